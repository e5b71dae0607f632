package libm

import "math"

// Mod is math.Mod, but several times faster for positive numbers.
func Mod(x, y float64) float64 {
	if math.Abs(x) < y {
		return x
	}
	const exactWholes = 1 << 52
	quotient := math.Floor(x / y)
	if !(x > 0 && y > 0 && quotient < exactWholes && isFinite(y)) {
		return math.Mod(x, y)
	}
	// A remainder always fits a float64, so one rounding loses nothing.
	if remainder := math.FMA(-quotient, y, x); remainder >= 0 {
		return remainder
	}
	return math.FMA(1-quotient, y, x) // the division rounded up to a whole number
}
