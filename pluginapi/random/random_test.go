package random

import (
	"fmt"
	"testing"
)

// The expected values in this file are what ns-2.35 prints after `$rng seed 12345`.

type testSource struct {
	Seed
	spare Spare
}

func (s *testSource) Spare() *Spare { return &s.spare }

func seeded() (*testSource, Stream) {
	source := &testSource{Seed: SeedOf(12345)}
	return source, Stream{source}
}

func TestIntegers(t *testing.T) {
	source, s := seeded()
	if got, want := [3]int{s.Int(), s.Int(), s.Int()}, [3]int{272754307, 684032738, 663971912}; got != want {
		t.Errorf("Int gives %v, want %v", got, want)
	}
	if want := (Seed{3023790853, 3023790853, 3385359573, 2478282264, 1655725443, 2057415812}); source.Seed != want {
		t.Errorf("the state is then %v, want %v", source.Seed, want)
	}
	_, s = seeded()
	if got, want := [3]int{s.Intn(10), s.Intn(10), s.Intn(1000)}, [3]int{7, 8, 912}; got != want {
		t.Errorf("Intn gives %v, want %v", got, want)
	}
}

func TestJumps(t *testing.T) {
	if got, want := SeedOf(12345).NextStream(), (Seed{3692455944, 1366884236, 2968912127, 335948734, 4161675175, 475798818}); got != want {
		t.Errorf("the next stream starts at %v, want %v", got, want)
	}
	if got, want := SeedOf(12345).NextSubstream(), (Seed{870504860, 2641697727, 884013853, 339352413, 2374306706, 3651603887}); got != want {
		t.Errorf("the next substream starts at %v, want %v", got, want)
	}
}

func TestPredefinedSeeds(t *testing.T) {
	for index, want := range map[int]uint32{0: 1973272912, 1: 188312339, PredefinedSeeds - 1: 513791680} {
		if got := PredefinedSeed(index); got != want {
			t.Errorf("seed %d is %d, want %d", index, got, want)
		}
	}
}

func TestDistributions(t *testing.T) {
	for _, c := range []struct {
		name string
		draw func(Stream) float64
		want string
	}{
		{"uniform", func(s Stream) float64 { return s.Uniform(-3, 9) }, "-1.475867e+00 8.223308e-01 7.102322e-01 6.910162e+00"},
		{"exponential", func(s Stream) float64 { return s.Exponential(2) }, "4.126961e+00 2.288093e+00 2.347624e+00 3.826918e-01"},
		{"pareto", func(s Stream) float64 { return s.Pareto(1, 1.5) }, "3.957663e+00 2.144052e+00 2.187023e+00 1.136058e+00"},
		{"pareto II", func(s Stream) float64 { return s.ParetoII(2, 1.5) }, "5.915326e+00 2.288104e+00 2.374047e+00 2.721150e-01"},
		{"normal", func(s Stream) float64 { return s.Normal(7, 3) }, "4.667946e+00 5.865372e+00 5.393472e+00 9.743416e+00"},
		{"log-normal", func(s Stream) float64 { return s.LogNormal(1, 0.5) }, "1.842870e+00 2.249922e+00 2.079745e+00 4.294074e+00"},
		{"weibull", func(s Stream) float64 { return s.Weibull(2, 0.7) }, "5.629361e+00 2.423934e+00 2.514529e+00 1.883898e-01"},
		{"gamma", func(s Stream) float64 { return s.Gamma(3, 2.5) }, "3.636127e+00 4.968832e+00 1.851523e+00 7.333418e+00"},
	} {
		_, s := seeded()
		if got := fmt.Sprintf("%e %e %e %e", c.draw(s), c.draw(s), c.draw(s), c.draw(s)); got != c.want {
			t.Errorf("%s gives %s, want %s", c.name, got, c.want)
		}
	}
}
