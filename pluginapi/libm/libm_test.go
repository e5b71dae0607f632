package libm

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestResultsAreCorrectlyRounded(t *testing.T) {
	p := ample
	for _, c := range []struct {
		name      string
		low, high float64
		got       func(float64) float64
		want      func(float64) *big.Float
	}{
		{"log", 0, 3, Log, p.log},
		{"log near 1", 0.999, 1.001, Log, p.log},
		{"log10", 0, 1e6, Log10, func(x float64) *big.Float { return p.quo(p.log(x), p.log(10)) }},
		{"exp", -700, 700, Exp, func(x float64) *big.Float { return p.exp(p.of(x)) }},
		{"subnormal exp", -746, -706, Exp, func(x float64) *big.Float { return p.exp(p.of(x)) }},
		{"pow", 0, 9, func(x float64) float64 { return Pow(x, -41.3) }, func(x float64) *big.Float { return p.exp(p.mul(p.of(-41.3), p.log(x))) }},
		{"sin", -20, 20, Sin, p.sin},
		{"cos", -20, 20, Cos, p.cos},
		{"tan", -20, 20, Tan, func(x float64) *big.Float { return p.quo(p.sin(x), p.cos(x)) }},
		{"atan", -5, 5, Atan, func(x float64) *big.Float { return p.atan(p.of(x)) }},
		{"atan2", -9, 0, func(x float64) float64 { return Atan2(3, x) }, func(x float64) *big.Float { return p.sub(p.halfPi(), p.atan(p.quo(p.of(x), p.of(3)))) }},
		{"asin", -1, 1, Asin, p.asin},
		{"acos", -1, 1, Acos, func(x float64) *big.Float { return p.sub(p.halfPi(), p.asin(x)) }},
	} {
		source := rand.New(rand.NewPCG(1, 2))
		for range 500 {
			x := c.low + (c.high-c.low)*source.Float64()
			if want, _ := c.want(x).Float64(); c.got(x) != want {
				t.Errorf("%s of %v = %v, want %v", c.name, x, c.got(x), want)
			}
		}
	}
}

func TestSpecialValues(t *testing.T) {
	inf, nan := math.Inf(1), math.NaN()
	for i, c := range [][2]float64{
		{Log(1), 0}, {Log(0), -inf}, {Log(-1), nan}, {Log(inf), inf}, {Log(5e-324), -744.4400719213812},
		{Log10(1000), 3}, {Log10(1e-5), -5},
		{Exp(0), 1}, {Exp(710), inf}, {Exp(-inf), 0}, {Exp(nan), nan}, {Exp(-745), 5e-324},
		{Pow(2, 10), 1024}, {Pow(10, 22), 1e22}, {Pow(-2, 3), -8}, {Pow(-2, -4), 0.0625}, {Pow(-1, 1e300), 1},
		{Pow(-8, 0.5), nan}, {Pow(9, 0.5), 3}, {Pow(0, -1), inf}, {Pow(1e300, 1e308), inf}, {Pow(2, -1074), 5e-324},
		{Sin(math.Pi), 1.2246467991473532e-16}, {Sin(1e22), -0.8522008497671888}, {Cos(-1e22), 0.523214785395139},
		{Cos(0), 1}, {Tan(inf), nan}, {Atan(inf), math.Pi / 2}, {Atan2(-1, -1e300), -math.Pi}, {Atan2(0, -1), math.Pi},
		{Asin(-1), -math.Pi / 2}, {Acos(-1), math.Pi}, {Acos(1), 0}, {Acos(0), math.Pi / 2}, {Asin(2), nan},
	} {
		if c[0] != c[1] && (!math.IsNaN(c[0]) || !math.IsNaN(c[1])) {
			t.Errorf("case %d gives %v, want %v", i, c[0], c[1])
		}
	}
}

func BenchmarkLog(b *testing.B) {
	for x := 0.1; b.Loop(); x += 1e-9 {
		Log(x)
	}
}

func BenchmarkPow(b *testing.B) {
	for x := 0.1; b.Loop(); x += 1e-9 {
		Pow(x, 0.667)
	}
}
