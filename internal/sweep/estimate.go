package sweep

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// estimate is what some replications say of a metric's mean. What they cannot say is NaN.
type estimate struct {
	count           int
	mean, deviation float64
	margin          float64 // half the width of the 95% confidence interval
}

func estimateOf(values []float64) estimate {
	e := estimate{len(values), math.NaN(), math.NaN(), math.NaN()}
	if len(values) == 0 {
		return e
	}
	// Measuring from the first value keeps equal values exactly equal to their mean.
	count, offset, squares := float64(len(values)), 0.0, 0.0
	for _, value := range values {
		offset += value - values[0]
	}
	e.mean = values[0] + offset/count
	for _, value := range values {
		squares += float64((value - e.mean) * (value - e.mean))
	}
	if len(values) > 1 {
		e.deviation = math.Sqrt(squares / (count - 1))
		e.margin = studentT(count-1) * e.deviation / math.Sqrt(count)
	}
	return e
}

// studentT is the value that Student's t exceeds, either way, with probability 5%.
func studentT(degrees float64) float64 {
	x := mathext.InvRegIncBeta(degrees/2, 0.5, 0.05)
	return math.Sqrt(degrees * (1 - x) / x)
}
