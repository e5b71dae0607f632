package library

import (
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi/units"
)

// randomVariableClasses declares the distributions of manual section 25.2.
func randomVariableClasses(l *linkage.Linkage) []*linkage.Class {
	weibull := distributionClass[core.Weibull](l, "Weibull", "the Weibull distribution")
	weibull.Init = initWeibull
	empirical := distributionClass[core.Empirical](l, "Empirical", "a distribution given by a table")
	empirical.Commands = []linkage.Method{{Name: "loadCDF", Args: "file", Run: loadCDF}}
	return []*linkage.Class{
		{
			Name: "RandomVariable", Help: "the base of the distributions",
			Commands: []linkage.Method{
				{Name: "value", Run: func(v *core.RandomVariable) string { return variateText(v.Value()) }},
				{Name: "use-rng", Args: "rng", Run: func(v *core.RandomVariable, rng *core.RNG) { v.RNG = rng }},
			},
			Methods: []linkage.Method{{Name: "test", Args: "count", Run: func(self linkage.Object, count int) {
				for range count {
					l.Call("puts", self.Do("value"))
				}
			}}},
		},
		distributionClass[core.Constant](l, "Constant", "always one value"),
		distributionClass[core.Uniform](l, "Uniform", "the uniform distribution"),
		distributionClass[core.Exponential](l, "Exponential", "the exponential distribution"),
		distributionClass[core.Erlang](l, "Erlang", "a sum of exponential variates"),
		distributionClass[core.Gamma](l, "Gamma", "the gamma distribution"),
		distributionClass[core.Pareto](l, "Pareto", "the Pareto distribution"),
		distributionClass[core.ParetoII](l, "ParetoII", "the Pareto distribution that starts at zero"),
		distributionClass[core.Normal](l, "Normal", "the normal distribution"),
		distributionClass[core.LogNormal](l, "LogNormal", "the distribution whose logarithm is normal"),
		distributionClass[core.HyperExponential](l, "HyperExponential", "a mixture of two exponential distributions"),
		weibull, empirical,
		{
			Name: "RandomVariable/TraceDriven", Help: "gives the lines of the file filename_ in turn",
			Methods: []linkage.Method{{Name: "value", Run: nextRecordedValue}},
		},
	}
}

func distributionClass[T any, P interface {
	*T
	core.Distribution
	Start(core.Distribution, *core.RNG)
}](l *linkage.Linkage, name, help string) *linkage.Class {
	return &linkage.Class{Name: "RandomVariable/" + name, Help: help, New: func() any {
		variable := P(new(T))
		variable.Start(variable, l.Sim.Streams.Default)
		return variable
	}}
}

// variateText keeps seven digits: all that a script sees of a variate in ns-2.
func variateText(value float64) string { return string(units.Appendf(nil, "%6e", value)) }

func initWeibull(d *core.Weibull, args ...linkage.Value) {
	if len(args) >= 2 {
		d.Shape, d.Scale = args[0].Float(), args[1].Float()
	}
	if len(args) >= 3 {
		d.RNG = linkage.As[*core.RNG](args[2].Object())
	}
}

// loadCDF reads lines of a value, a count that is not used, and a cumulative probability.
func loadCDF(self linkage.Object, path string) {
	text := readText(self.Linkage(), path)
	var table []core.Quantile
	for i, line := range strings.Split(text, "\n") {
		switch fields := strings.Fields(line); {
		case len(fields) >= 3:
			table = append(table, core.Quantile{Value: units.Real(fields[0]), Probability: units.Real(fields[2])})
		case len(fields) > 0:
			linkage.Failf("%s:%d: a line of a CDF file needs a value, a count and a cumulative probability", path, i+1)
		}
	}
	if len(table) == 0 {
		linkage.Failf("the CDF file %s is empty", path)
	}
	linkage.As[*core.Empirical](self).Table = table
}

func nextRecordedValue(self linkage.Object) linkage.Value {
	l := self.Linkage()
	if !self.Has("file_") {
		self.Set("file_", l.Call("open", self.Get("filename_")))
	}
	if l.Call("eof", self.Get("file_")).Bool() {
		linkage.Failf("%s has used all the values in %s", self, self.Get("filename_"))
	}
	return l.Call("gets", self.Get("file_"))
}
