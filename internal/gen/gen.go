// Package gen writes the files that go with a wireless script: node movement,
// traffic, and the receive threshold for a range (manual sections 16.1.8 and 18.4).
package gen

import (
	"fmt"
	"math"

	"nsgo/pluginapi/random"
)

// source is a stream that starts as `$rng seed N` does.
type source struct {
	random.Seed
	spare random.Spare
}

func (s *source) Spare() *random.Spare { return &s.spare }

func newStream(seed int) random.Stream {
	return random.Stream{Source: &source{Seed: random.SeedOf(uint32(seed))}}
}

// newStirredStream skips the first draws, which are close to 0 for every small seed.
func newStirredStream(seed int) random.Stream {
	stream := newStream(seed)
	for range len(random.Seed{}) {
		stream.Next()
	}
	return stream
}

func checkSeed(seed int) error {
	if seed < 1 || seed >= math.MaxInt32 {
		return fmt.Errorf("the seed is %d; give one from 1 to %d", seed, math.MaxInt32-1)
	}
	return nil
}

func checkPositive(what string, value float64) error {
	if !(value > 0) || math.IsInf(value, 0) {
		return fmt.Errorf("%s is %g; give a number above 0", what, value)
	}
	return nil
}

func checkNotNegative(what string, value float64) error {
	if !(value >= 0) || math.IsInf(value, 0) {
		return fmt.Errorf("%s is %g; give 0 or more", what, value)
	}
	return nil
}
