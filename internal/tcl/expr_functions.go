package tcl

import (
	"fmt"
	"math"
	"math/big"

	"nsgo/pluginapi/libm"
)

// function is a built-in math function. Its arguments are numbers, except for bool's.
type function struct {
	least, most int
	apply       func(in *Interp, x, y operand) (operand, error)
}

func realFunction(f func(float64) float64) function {
	return function{1, 1, func(_ *Interp, x, _ operand) (operand, error) { return floatOperand(f(x.float())) }}
}

func realFunctionOfTwo(f func(x, y float64) float64) function {
	return function{2, 2, func(_ *Interp, x, y operand) (operand, error) { return floatOperand(f(x.float(), y.float())) }}
}

func roundingFunction(round func(float64) float64, wraps bool) function {
	return function{1, 1, func(_ *Interp, x, _ operand) (operand, error) {
		x, err := toInteger(x, round)
		if err == nil && wraps && x.kind == kindBig {
			x = intOperand(lowBits(x.big()))
		}
		return x, err
	}}
}

func extremeFunction(wanted int) function {
	return function{1, unlimited, func(in *Interp, x, y operand) (operand, error) {
		if y.kind != kindUnknown && in.compare(y, x) == wanted {
			return y, nil
		}
		return x, nil
	}}
}

var functions = map[string]function{
	"acos": realFunction(libm.Acos), "asin": realFunction(libm.Asin), "atan": realFunction(libm.Atan),
	"cos": realFunction(libm.Cos), "sin": realFunction(libm.Sin), "tan": realFunction(libm.Tan),
	"cosh": realFunction(cosh), "sinh": realFunction(sinh), "tanh": realFunction(tanh),
	"exp": realFunction(libm.Exp), "log": realFunction(libm.Log), "log10": realFunction(libm.Log10),
	"ceil": realFunction(math.Ceil), "floor": realFunction(math.Floor), "sqrt": realFunction(math.Sqrt),
	"double": realFunction(func(x float64) float64 { return x }),
	"atan2":  realFunctionOfTwo(libm.Atan2), "fmod": realFunctionOfTwo(math.Mod),
	"hypot": realFunctionOfTwo(hypot), "pow": realFunctionOfTwo(libm.Pow),
	"entier": roundingFunction(math.Trunc, false), "round": roundingFunction(math.Round, false),
	"int": roundingFunction(math.Trunc, true), "wide": roundingFunction(math.Trunc, true),
	"max": extremeFunction(1), "min": extremeFunction(-1),
	"abs": {1, 1, abs}, "bool": {1, 1, toBool}, "isqrt": {1, 1, isqrt},
	"rand": {0, 0, rand}, "srand": {1, 1, srand},
}

// callExpression calls a built-in function, or else a command of ::tcl::mathfunc.
func callExpression(name string, args []expression) expression {
	f, builtIn := functions[name]
	if !builtIn {
		return scriptFunction(Str("tcl::mathfunc::"+name), args)
	}
	return func(in *Interp) (x operand, err error) {
		if len(args) == 0 && f.most == unlimited {
			return x, fmt.Errorf("not enough arguments to math function \"%s\"", name)
		}
		if len(args) < f.least {
			return x, fmt.Errorf("not enough arguments for math function \"%s\"", name)
		}
		if f.most != unlimited && len(args) > f.most {
			return x, fmt.Errorf("too many arguments for math function \"%s\"", name)
		}
		if len(args) < 2 {
			if len(args) == 1 {
				if x, err = in.argument(name, args[0]); err != nil {
					return x, err
				}
			}
			return f.apply(in, x, operand{})
		}
		x, err = in.argument(name, args[0])
		for i := 1; i < len(args) && err == nil; i++ {
			var y operand
			if y, err = in.argument(name, args[i]); err == nil {
				x, err = f.apply(in, x, y)
			}
		}
		return x, err
	}
}

func (in *Interp) argument(function string, arg expression) (operand, error) {
	o, err := arg(in)
	if err != nil || o.kind != kindText {
		return o, err
	}
	switch function {
	case "bool":
		return o, nil
	case "abs", "entier", "int", "isqrt", "round", "wide":
		return o, expectedWithOctalHint("number", o.value)
	}
	return o, expectedWithOctalHint("floating-point number", o.value)
}

func scriptFunction(command *Value, args []expression) expression {
	return func(in *Interp) (operand, error) {
		words := []*Value{command}
		for _, arg := range args {
			o, err := arg(in)
			if err != nil {
				return o, err
			}
			words = append(words, in.asWritten(o))
		}
		result, err := in.Call(words...)
		return operandOf(in.OrEmpty(result)), err
	}
}

func toInteger(x operand, round func(float64) float64) (operand, error) {
	if x.kind != kindFloat {
		return x, nil
	}
	switch f := round(x.float()); {
	case math.Abs(f) < 1<<63:
		return intOperand(int64(f)), nil
	case math.IsNaN(f):
		return x, errNotANumber
	case math.IsInf(f, 0):
		return x, errTooLarge
	default:
		n, _ := big.NewFloat(f).Int(nil)
		return bigOperand(n), nil
	}
}

func abs(in *Interp, x, _ operand) (operand, error) {
	if x.kind == kindFloat {
		return floatOperand(math.Abs(x.float()))
	}
	if in.compare(x, intOperand(0)) < 0 {
		return applyUnary('-', x)
	}
	return x, nil
}

func toBool(_ *Interp, x, _ operand) (operand, error) {
	truth, err := x.truth()
	return boolOperand(truth), err
}

func isqrt(_ *Interp, x, _ operand) (operand, error) {
	x, err := toInteger(x, math.Floor)
	if err != nil {
		return x, err
	}
	if x.big().Sign() < 0 {
		return x, message("square root of negative argument")
	}
	return bigOperand(new(big.Int).Sqrt(x.big())), nil
}

// hypot rounds once, as C's does and Go's does not.
func hypot(x, y float64) float64 {
	if rough := math.Hypot(x, y); math.IsInf(rough, 0) || math.IsNaN(rough) {
		return rough
	}
	const precision = 256
	square := func(f float64) *big.Float {
		return new(big.Float).SetPrec(precision).Mul(big.NewFloat(f), big.NewFloat(f))
	}
	sum := square(x)
	root, _ := sum.Sqrt(sum.Add(sum, square(y))).Float64()
	return root
}

// Tcl's rand is the minimal standard generator of Park and Miller.
const (
	randMultiplier = 16807
	randModulus    = 1<<31 - 1
	randZeroSeed   = 123459876

	// firstSeed replaces the clock that Tcl seeds from, so that a run repeats.
	firstSeed = 1043618065
)

// SeedRandom does what srand does, without drawing a number.
func (in *Interp) SeedRandom(seed int64) {
	if in.randomSeed = seed & randModulus; in.randomSeed == 0 || in.randomSeed == randModulus {
		in.randomSeed ^= randZeroSeed
	}
	if in.generator != nil {
		in.generator.next = in.generator.start(uint32(in.randomSeed))
	}
}

type generator struct {
	start func(seed uint32) func() float64
	next  func() float64
}

// ReplaceRandom makes rand draw from what start returns. It is called now, and again at each srand.
func (in *Interp) ReplaceRandom(start func(seed uint32) (next func() float64)) {
	in.generator = &generator{start: start}
	in.SeedRandom(in.randomSeed)
}

func rand(in *Interp, _, _ operand) (operand, error) {
	if in.generator != nil {
		return floatOperand(in.generator.next())
	}
	in.randomSeed = in.randomSeed * randMultiplier % randModulus
	return floatOperand(float64(in.randomSeed) * (1.0 / randModulus))
}

func srand(in *Interp, x, y operand) (operand, error) {
	if x.kind == kindFloat {
		return x, expected("integer", in.asWritten(x))
	}
	in.SeedRandom(lowBits(x.big()))
	return rand(in, x, y)
}
