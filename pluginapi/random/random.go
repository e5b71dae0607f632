// Package random is L'Ecuyer's MRG32k3a generator and the distributions that
// ns-2 draws from it (manual chapter 25).
package random

import (
	"math"

	"nsgo/pluginapi/libm"
)

const (
	modulus1 = 4294967087
	modulus2 = 4294944443
	norm     = 1.0 / (modulus1 + 1)
)

// Seed is the state of one MRG32k3a stream.
type Seed [6]uint32

// Next advances the stream and returns a number in (0, 1).
func (s *Seed) Next() float64 {
	// Negative terms are taken from a multiple of the modulus, so that the remainders are unsigned.
	const wrap1, wrap2 = 2 * modulus1, 2 * modulus2
	p1 := (1403580*uint64(s[1]) + 810728*(wrap1-uint64(s[0]))) % modulus1
	p2 := (527612*uint64(s[5]) + 1370589*(wrap2-uint64(s[3]))) % modulus2
	s[0], s[1], s[2], s[3], s[4], s[5] = s[1], s[2], uint32(p1), s[4], s[5], uint32(p2)
	difference := int64(p1) - int64(p2)
	if difference <= 0 {
		difference += modulus1
	}
	return float64(difference) * norm
}

// Spare is the second result of the polar method. ns-2 keeps one for all streams together.
type Spare struct {
	Normal float64
	Held   bool
}

// State is the default stream, with the spare that every stream shares.
type State struct {
	Seed  Seed
	Spare Spare
}

// Source gives numbers in (0, 1).
type Source interface {
	Next() float64
	// Spare returns the simulation's one spare normal variate.
	Spare() *Spare
}

// Stream draws from distributions.
type Stream struct {
	Source
}

// Int returns a number from 0 to 2^31-1.
func (s Stream) Int() int { return int(s.Next() * (1 << 31)) }

// Intn returns a number from 0 to n-1.
func (s Stream) Intn(n int) int { return s.Int() % int(uint32(n)) }

// Uniform returns a number between low and high.
func (s Stream) Uniform(low, high float64) float64 { return low + float64((high-low)*s.Next()) }

// Exponential returns an exponential variate.
func (s Stream) Exponential(mean float64) float64 { return float64(mean * -libm.Log(s.Next())) }

// Pareto returns a Pareto variate that is at least scale.
func (s Stream) Pareto(scale, shape float64) float64 {
	return float64(scale * (1 / libm.Pow(s.Next(), 1/shape)))
}

// ParetoII returns a Pareto variate that starts at zero.
func (s Stream) ParetoII(scale, shape float64) float64 {
	return float64(scale * (1/libm.Pow(s.Next(), 1/shape) - 1))
}

// Normal returns a normal variate, by the polar method.
func (s Stream) Normal(mean, deviation float64) float64 {
	if deviation == 0 {
		return mean
	}
	if spare := s.Spare(); spare.Held {
		spare.Held = false
		return float64(spare.Normal*deviation) + mean
	}
	for {
		x := float64(2*s.Next()) - 1
		y := float64(2*s.Next()) - 1
		if square := float64(x*x) + float64(y*y); square < 1 {
			factor := math.Sqrt(-2 * libm.Log(square) / square)
			*s.Spare() = Spare{Normal: y * factor, Held: true}
			return float64(x*factor*deviation) + mean
		}
	}
}

// LogNormal returns e to the power of a normal variate.
func (s Stream) LogNormal(mean, deviation float64) float64 {
	return libm.Exp(s.Normal(mean, deviation))
}

// Weibull returns a Weibull variate.
func (s Stream) Weibull(scale, shape float64) float64 {
	return float64(libm.Pow(-libm.Log(s.Next()), 1/shape) * scale)
}

// Gamma returns a gamma variate whose shape is at least 1, by the method of
// Marsaglia and Tsang (ACM TOMS 26, 2000).
func (s Stream) Gamma(scale, shape float64) float64 {
	const third, squeeze = 1.0 / 3, 0.0331
	d := shape - third
	c := third / math.Sqrt(d)
	for {
		x := s.Normal(0, 1)
		v := 1 + float64(c*x)
		if v <= 0 {
			continue
		}
		v = float64(v * v * v)
		u := s.Next()
		if u < 1-float64(squeeze*x*x*x*x) || libm.Log(u) < float64(0.5*x*x)+float64(d*(1-v+libm.Log(v))) {
			return float64(scale * d * v)
		}
	}
}
