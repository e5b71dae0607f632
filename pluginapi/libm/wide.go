// Package libm has elementary functions that give the same bits on every
// platform. Each works with about 100 bits (Dekker, "A floating-point technique
// for extending the available precision", 1971) and rounds once, so its result
// is the correctly rounded one in all but about one case in a million.
//
// Go's math package often differs from C's in the last bit, which is enough to
// reorder events. glibc's results are nearly always the correctly rounded ones.
package libm

import "math"

// wide is the exact sum of two float64s, of which hi is the rounded value.
type wide struct{ hi, lo float64 }

func exactSum(a, b float64) wide {
	sum := a + b
	fromB := sum - a
	return wide{sum, (a - (sum - fromB)) + (b - fromB)}
}

// orderedSum is exactSum for an a that is no smaller than b.
func orderedSum(a, b float64) wide {
	sum := a + b
	return wide{sum, b - (sum - a)}
}

func exactProduct(a, b float64) wide {
	product := float64(a * b)
	return wide{product, math.FMA(a, b, -product)}
}

func (a wide) negated() wide { return wide{-a.hi, -a.lo} }

// scaled multiplies by a power of two.
func (a wide) scaled(power float64) wide { return wide{float64(a.hi * power), float64(a.lo * power)} }

func (a wide) plus(b wide) wide {
	sum := exactSum(a.hi, b.hi)
	return orderedSum(sum.hi, sum.lo+(a.lo+b.lo))
}

func (a wide) plusFloat(b float64) wide {
	sum := exactSum(a.hi, b)
	return orderedSum(sum.hi, sum.lo+a.lo)
}

func (a wide) minus(b wide) wide { return a.plus(b.negated()) }

func (a wide) times(b wide) wide {
	product := exactProduct(a.hi, b.hi)
	return orderedSum(product.hi, product.lo+(float64(a.hi*b.lo)+float64(a.lo*b.hi)))
}

func (a wide) timesFloat(b float64) wide {
	product := exactProduct(a.hi, b)
	return orderedSum(product.hi, product.lo+float64(a.lo*b))
}

func (a wide) over(b wide) wide {
	quotient := a.hi / b.hi
	rest := math.FMA(-quotient, b.hi, a.hi) + (a.lo - float64(quotient*b.lo))
	return orderedSum(quotient, rest/b.hi)
}

func (a wide) root() wide {
	root := math.Sqrt(a.hi)
	if root == 0 {
		return wide{}
	}
	return orderedSum(root, (math.FMA(-root, root, a.hi)+a.lo)/(root+root))
}

// polynomial is c[0] + c[1]x + c[2]x² + ...
func polynomial(x float64, c ...float64) (sum float64) {
	for i := len(c) - 1; i >= 0; i-- {
		sum = c[i] + float64(x*sum)
	}
	return sum
}

// oddSeries is x + x·q/3 + x·q²/5 + ...: atanh x if q is x², and atan x if q is -x². It needs |x| < 1/100.
func oddSeries(x, q wide) wide {
	tail := float64(q.hi * polynomial(q.hi, 1.0/5, 1.0/7, 1.0/9, 1.0/11))
	return x.plus(x.times(q).times(wide{thirdHi, thirdLo}.plusFloat(tail)))
}

// steps is the number of table entries to a unit.
const steps = 64

// nearest rounds a number of modest size to a whole one.
func nearest(x float64) float64 {
	const noFraction = 3 << 51
	return (float64(x) + noFraction) - noFraction
}
