package aqm

import (
	"math"
	"testing"
)

func near(got, want float64) bool { return math.Abs(got-want) < 1e-12 }

func TestRamp(t *testing.T) {
	const low, high, maxChance = 5, 15, 0.1
	for _, c := range []struct {
		average float64
		gentle  bool
		want    float64
	}{{5, false, 0}, {10, false, 0.05}, {15, false, 1}, {15, true, 0.1}, {22.5, true, 0.55}, {40, true, 1}} {
		r := newRamp(low, high, maxChance, c.gentle)
		if got := r.chance(c.average, high, maxChance, c.gentle); !near(got, c.want) {
			t.Errorf("at %g, gentle %t, the chance is %g, want %g", c.average, c.gentle, got, c.want)
		}
	}
}

// With a chance of 1/8, the next drop falls on each of 8 packets alike: the first 8, or after a wait the next 8.
func TestGapsBetweenDropsAreUniform(t *testing.T) {
	for first, settings := range map[int]Settings{0: {}, 8: {Waits: true}} {
		survives := 1.0
		for count := range 20 {
			want := 0.0
			if count >= first && count < first+8 {
				want = 0.125
			}
			falls := survives * settings.spaced(0.125, tally{packets: count}, 1000)
			if survives -= falls; !near(falls, want) {
				t.Errorf("waiting %d, the drop falls after %d packets with a chance of %g, want %g", first, count, falls, want)
			}
		}
	}
}

func TestIdleTimeCountsAsEmptyArrivals(t *testing.T) {
	s := Settings{Weight: 0.5, packetRate: 100}
	if got := s.Averaged(64, 0, 0.035); got != 4 {
		t.Errorf("after 3 packet times and one arrival the average is %g, want 4", got)
	}
	// This would take hours if it went on once the average had reached zero.
	if got := s.Averaged(64, 6, 1e12); got != 3 {
		t.Errorf("after a long silence the average is %g, want 3", got)
	}
}
