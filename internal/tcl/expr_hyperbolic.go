package tcl

import (
	"math"

	"nsgo/pluginapi/libm"
)

// These go through e^x - 1 as C libraries do. Go's own versions often round the last digit differently.

// negligibleAbove is where e^-x no longer counts beside e^x.
const negligibleAbove = 22

func sinh(x float64) float64 {
	size := math.Abs(x)
	switch t := math.Expm1(size); {
	case size < 1:
		return math.Copysign((2*t-t*t/(t+1))/2, x)
	case size < negligibleAbove:
		return math.Copysign((t+t/(t+1))/2, x)
	}
	return math.Copysign(libm.Exp(size)/2, x)
}

func cosh(x float64) float64 {
	if x = math.Abs(x); x < math.Ln2/2 {
		t := math.Expm1(x)
		return 1 + t*t/(2*(1+t))
	}
	e := libm.Exp(x)
	return e/2 + 0.5/e
}

func tanh(x float64) float64 {
	size := math.Abs(x)
	if size >= 1 {
		return math.Copysign(1-2/(math.Expm1(2*size)+2), x)
	}
	t := math.Expm1(-2 * size)
	return math.Copysign(t/(t+2), x)
}
