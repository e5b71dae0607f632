package library

import (
	"math"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/libm"
	"nsgo/pluginapi/random"
	"nsgo/pluginapi/units"
)

// installRandom declares RNG, $defaultRNG and the commands that draw from it (manual section 25.1).
func installRandom(l *linkage.Linkage) {
	l.Declare(&linkage.Class{
		Name: "RNG", Help: "a stream of random numbers",
		New:      func() any { return &core.RNG{} },
		Init:     func(r *core.RNG) { r.Start(l.Sim) },
		Commands: rngCommands(),
		Methods: []linkage.Method{
			{Name: "uniform", Args: "low high", Run: drawUniform},
			{Name: "integer", Args: "bound", Run: drawInteger},
			{Name: "exponential", Args: "?mean?", Run: drawExponential},
		},
	})
	defaultRNG := l.New("RNG")
	defaultRNG.Do("seed", 1)
	defaultRNG.Do("default")
	linkage.Check(l.Interp.SetVar("defaultRNG", l.Value(defaultRNG).Value))
	// Routing and link failures have a stream of their own, which starts as the default does.
	routingRNG := l.New("RNG")
	routingRNG.Do("seed", 1)
	linkage.Check(l.Interp.SetVar("rtglibRNG", l.Value(routingRNG).Value))
	for _, name := range []string{"uniform", "integer", "exponential"} {
		l.Proc(linkage.Method{Name: name, Run: func(_ *linkage.Linkage, args ...linkage.Value) linkage.Value {
			return defaultRNG.Do(name, linkage.Spread(args)...)
		}})
	}
	l.Proc(linkage.Method{Name: "ns-random", Args: "?seed?", Run: nsRandom})
}

func rngCommands() []linkage.Method {
	return []linkage.Method{
		{Name: "seed", Run: func(r *core.RNG) int { return int(r.State()[0]) }},
		{Name: "seed", Args: "number", Run: func(r *core.RNG, number int) { seedStream(r, number) }},
		{Name: "seed", Args: "raw|predef|heuristic number", Run: seedStreamFrom},
		{Name: "all-seeds", Run: func(r *core.RNG) (seeds []int) {
			for _, word := range r.State() {
				seeds = append(seeds, int(word))
			}
			return seeds
		}},
		{Name: "default", Run: (*core.RNG).MakeDefault},
		{Name: "next-substream", Run: (*core.RNG).NextSubstream},
		{Name: "reset-start-substream", Run: (*core.RNG).RestartSubstream},
		{Name: "next-random", Run: func(r *core.RNG) int { return r.Stream().Int() }},
		{Name: "normal", Args: "mean deviation", Run: func(r *core.RNG, mean, deviation float64) string {
			return units.General(r.Stream().Normal(mean, deviation))
		}},
		{Name: "lognormal", Args: "mean deviation", Run: func(r *core.RNG, mean, deviation float64) string {
			return units.General(r.Stream().LogNormal(mean, deviation))
		}},
		{Name: "test", Run: writeRandomSample},
		{Name: "testint", Args: "bound", Run: func(r *core.RNG, bound int) int {
			if bound == 0 {
				linkage.Failf("the bound of a random integer cannot be 0")
			}
			return r.Stream().Intn(bound)
		}},
		{Name: "testdouble", Args: "bound", Run: func(r *core.RNG, bound float64) string { return variateText(bound * r.Next()) }},
	}
}

// seedStream returns the seed that it used: 0 asks for a different one in every run.
func seedStream(r *core.RNG, number int) int {
	if number == 0 {
		number = r.HeuristicSeed()
	}
	if number < 0 || number >= math.MaxInt32 {
		linkage.Failf("%d cannot be a seed; give one from 1 to %d, or 0 for a different one in every run", number, math.MaxInt32-1)
	}
	r.Seed(uint32(number))
	return number
}

func seedStreamFrom(r *core.RNG, source string, number int) {
	switch source {
	case "raw":
		seedStream(r, number)
	case "heuristic":
		seedStream(r, 0)
	case "predef":
		if number < 0 || number >= random.PredefinedSeeds {
			linkage.Failf("there is no predefined seed %d; they are numbered from 0 to %d", number, random.PredefinedSeeds-1)
		}
		r.Seed(random.PredefinedSeed(number))
	default:
		linkage.Failf("%q is no source of seeds; use raw, predef or heuristic", source)
	}
}

func nsRandom(l *linkage.Linkage, seed ...int) int {
	if len(seed) > 0 {
		return seedStream(l.Sim.Streams.Default, seed[0])
	}
	return l.Sim.Streams.Default.Stream().Int()
}

// exprOperand reads an argument that ns-2 hands to expr, and so may be an expression.
func exprOperand(l *linkage.Linkage, arg linkage.Value) float64 {
	number, err := arg.Value.Float()
	if err != nil {
		number, err = l.Call("expr", arg).Value.Float()
	}
	linkage.Check(err)
	return number
}

func drawWhole(rng linkage.Object) float64 { return float64(linkage.As[*core.RNG](rng).Stream().Int()) }

func drawUniform(rng linkage.Object, from, to linkage.Value) *tcl.Value {
	l := rng.Linkage()
	low, high := exprOperand(l, from), exprOperand(l, to)
	return l.Interp.Float(low + float64((high-low)*(drawWhole(rng)/math.MaxInt32)))
}

func drawInteger(rng linkage.Object, arg linkage.Value) int64 {
	bound, err := arg.Value.Int()
	if err != nil {
		bound, err = rng.Linkage().Call("expr", arg).Value.Int()
	}
	linkage.Check(err)
	if bound == 0 {
		linkage.Failf("the bound of a random integer cannot be 0")
	}
	return int64(drawWhole(rng)) % bound
}

func drawExponential(rng linkage.Object, args ...linkage.Value) *tcl.Value {
	l := rng.Linkage()
	mean := 1.0
	if len(args) > 0 {
		mean = exprOperand(l, args[0])
	}
	return l.Interp.Float((0 - mean) * libm.Log((drawWhole(rng)+1)/(math.MaxInt32+1)))
}
