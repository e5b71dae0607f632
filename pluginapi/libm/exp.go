package libm

import "math"

// The logarithms in the table are those of firstLog/steps and up.
const firstLog = 45

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func wideLog(x float64) wide {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = fraction+fraction, exponent-1
	}
	step := nearest(fraction * steps)
	centre := float64(step / steps)
	ratio := wide{hi: fraction - centre}.over(exactSum(fraction, centre))
	coarse := wide{ln2Hi, ln2Lo}.timesFloat(float64(exponent)).plus(logTable[int(step)-firstLog])
	return coarse.plus(oddSeries(ratio, ratio.times(ratio)).scaled(2))
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !(x > 0 && isFinite(x)) {
		return math.Log(x)
	}
	return wideLog(x).hi
}

// Log10 returns the decimal logarithm of x.
func Log10(x float64) float64 {
	if !(x > 0 && isFinite(x)) {
		return math.Log(x)
	}
	return wideLog(x).times(wide{log10EHi, log10ELo}).hi
}

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if math.IsNaN(x) {
		return x
	}
	return roundedExp(wide{hi: x})
}

// expLimit is beyond the logarithm of any float64.
const expLimit = 750

func roundedExp(x wide) float64 {
	switch {
	case x.hi > expLimit:
		return math.Inf(1)
	case x.hi < -expLimit:
		return 0
	}
	step := nearest(x.hi * (steps / math.Ln2))
	r := x.minus(wide{ln2Hi, ln2Lo}.timesFloat(step / steps))
	square := r.times(r)
	tail := float64(square.hi * r.hi * polynomial(r.hi, 1.0/6, 1.0/24, 1.0/120, 1.0/720, 1.0/5040, 1.0/40320))
	base := expTable[int(step)&(steps-1)]
	result := base.plus(base.times(r.plus(square.scaled(0.5)).plusFloat(tail)))
	return roundScaled(result, int(math.Floor(step/steps)))
}

// roundScaled returns a·2^exponent, rounded once even if it is subnormal.
func roundScaled(a wide, exponent int) float64 {
	const leastExponent, leastNormal = -1022, 0x1p-1022
	if exponent <= leastExponent {
		if part := a.scaled(math.Ldexp(1, exponent-leastExponent)); part.hi < 1 {
			return (part.plusFloat(1).hi - 1) * leastNormal
		}
	}
	return math.Ldexp(a.hi, exponent)
}

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	switch {
	case x == 0 || x == 1 || y == 0 || !isFinite(x) || !isFinite(y):
		return math.Pow(x, y) // these need no rounding
	case y == 2:
		return float64(x * x)
	case x < 0 && y != math.Trunc(y):
		return math.NaN()
	case x < 0 && math.Mod(y, 2) != 0:
		return -Pow(-x, y)
	}
	logarithm := wideLog(math.Abs(x))
	if rough := float64(logarithm.hi * y); math.Abs(rough) > expLimit {
		return roundedExp(wide{hi: rough})
	}
	return roundedExp(logarithm.timesFloat(y))
}
