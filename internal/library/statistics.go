package library

import (
	"errors"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi/units"
)

// statisticsClasses declares Integrator and Samples (manual section 25.3).
func statisticsClasses() []*linkage.Class {
	return []*linkage.Class{{
		Name: "Integrator", Help: "sums the area under a step function",
		New: func() any { return &core.Integrator{} },
		Commands: []linkage.Method{
			{Name: "newpoint", Args: "x y", Run: (*core.Integrator).Add},
			{Name: "reset", Run: func(i *core.Integrator) { *i = core.Integrator{} }},
		},
	}, {
		Name: "Samples", Help: "keeps the mean and variance of a set of numbers",
		New: func() any { return &core.Samples{} },
		Commands: []linkage.Method{
			{Name: "newpoint", Args: "value", Run: (*core.Samples).Add},
			{Name: "cnt", Run: func(s *core.Samples) int { return s.Count }},
			{Name: "mean", Run: sampleMean},
			{Name: "variance", Run: sampleVariance},
			{Name: "reset", Run: func(s *core.Samples) { *s = core.Samples{} }},
		},
	}}
}

func sampleMean(s *core.Samples) (string, error) {
	if s.Count == 0 {
		return "", errors.New("tried to take mean with no sample points")
	}
	return units.General(s.Mean()), nil
}

func sampleVariance(s *core.Samples) (string, error) {
	switch s.Count {
	case 0:
		return "", errors.New("tried to take variance with no sample points")
	case 1:
		return "0.0", nil
	}
	return units.General(s.Variance()), nil
}
