package libm

import (
	"math"
	"math/big"
)

// Below tiny, sin x, tan x and their inverses all round to x.
const tiny = 0x1p-30

// reduce returns x less its nearest multiple of π/2, and which quadrant that is.
func reduce(x float64) (rest wide, quadrant int) {
	const modest = 1 << 30
	if math.Abs(x) > modest {
		return reduceHuge(x)
	}
	turns := nearest(x * (2 / math.Pi))
	first := exactProduct(turns, halfPiHi)
	rest = exactSum(x-first.hi, -first.lo).minus(exactProduct(turns, halfPiLo)).plusFloat(-float64(turns * halfPiRest))
	return rest, int(turns) & 3
}

func reduceHuge(x float64) (rest wide, quadrant int) {
	const bits = 1280
	number := func() *big.Float { return new(big.Float).SetPrec(bits) }
	halfPi, _ := number().SetString(halfPiDigits)
	quotient := number().Quo(big.NewFloat(x), halfPi)
	turns, _ := quotient.Add(quotient, big.NewFloat(math.Copysign(0.5, x))).Int(nil)
	left := number().Sub(big.NewFloat(x), number().Mul(number().SetInt(turns), halfPi))
	rest.hi, _ = left.Float64()
	rest.lo, _ = left.Sub(left, big.NewFloat(rest.hi)).Float64()
	return rest, int(turns.And(turns, big.NewInt(3)).Int64())
}

func wideSinCos(x float64) (sin, cos wide) {
	angle, quadrant := reduce(x)
	step := nearest(angle.hi * steps)
	r := angle.plusFloat(-float64(step / steps))
	square := r.times(r)
	sixth := wide{thirdHi, thirdLo}.scaled(0.5)
	sinTail := float64(square.hi * polynomial(square.hi, -1.0/120, 1.0/5040, -1.0/362880))
	sinR := r.minus(r.times(square).times(sixth.plusFloat(sinTail)))
	cosTail := float64(square.hi * square.hi * polynomial(square.hi, 1.0/24, -1.0/720, 1.0/40320))
	cosR := square.scaled(-0.5).plusFloat(cosTail).plusFloat(1)

	index := int(math.Abs(step))
	sinStep, cosStep := sinTable[index].scaled(math.Copysign(1, step)), cosTable[index]
	sin, cos = sinStep.times(cosR).plus(cosStep.times(sinR)), cosStep.times(cosR).minus(sinStep.times(sinR))
	for range quadrant {
		sin, cos = cos, sin.negated()
	}
	return sin, cos
}

// Sin returns the sine of x radians.
func Sin(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	} else if !isFinite(x) {
		return math.NaN()
	}
	sin, _ := wideSinCos(x)
	return sin.hi
}

// Cos returns the cosine of x radians.
func Cos(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	_, cos := wideSinCos(x)
	return cos.hi
}

// Tan returns the tangent of x radians.
func Tan(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	} else if !isFinite(x) {
		return math.NaN()
	}
	sin, cos := wideSinCos(x)
	return sin.over(cos).hi
}

// angleOf is the angle of the point (x, y), where y is not negative.
func angleOf(y, x wide) wide {
	halfPi := wide{halfPiHi, halfPiLo}
	switch {
	case x.hi < 0:
		return halfPi.scaled(2).minus(angleOf(y, x.negated()))
	case y.hi > x.hi:
		return halfPi.minus(angleOf(x, y))
	}
	slope := y.over(x)
	step := nearest(slope.hi * steps)
	centre := float64(step / steps)
	r := slope.plusFloat(-centre).over(slope.timesFloat(centre).plusFloat(1))
	return atanTable[int(step)].plus(oddSeries(r, r.times(r).negated()))
}

// Atan2 returns the angle of the point (x, y), from -π to π.
func Atan2(y, x float64) float64 {
	if x == 0 || y == 0 || !isFinite(x) || !isFinite(y) {
		return math.Atan2(y, x) // a constant
	}
	if slope := y / x; x > 0 && math.Abs(slope) < tiny*tiny {
		return slope
	}
	_, exponent := math.Frexp(max(math.Abs(x), math.Abs(y)))
	angle := angleOf(wide{hi: math.Ldexp(math.Abs(y), -exponent)}, wide{hi: math.Ldexp(x, -exponent)})
	return math.Copysign(angle.hi, y)
}

// Atan returns the arctangent of x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// otherSide is √(1-x²).
func otherSide(x float64) wide { return exactSum(1, x).times(exactSum(1, -x)).root() }

// Asin returns the arcsine of x.
func Asin(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	} else if !(math.Abs(x) <= 1) {
		return math.NaN()
	}
	return math.Copysign(angleOf(wide{hi: math.Abs(x)}, otherSide(x)).hi, x)
}

// Acos returns the arccosine of x.
func Acos(x float64) float64 {
	if !(math.Abs(x) <= 1) {
		return math.NaN()
	}
	return angleOf(otherSide(x), wide{hi: x}).hi
}
