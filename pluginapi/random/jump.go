package random

// SeedOf returns the state that a script's one-number seed stands for.
func SeedOf(number uint32) Seed { return Seed{number, number, number, number, number, number} }

// matrix is a power of the step of one of the generator's two recurrences.
type matrix [3][3]uint64

func (m matrix) apply(state []uint32, modulus uint64) {
	before := [3]uint32(state)
	for i, row := range m {
		sum := uint64(0)
		for j, factor := range row {
			sum += factor * uint64(before[j]) % modulus
		}
		state[i] = uint32(sum % modulus)
	}
}

func (m matrix) squared(modulus uint64) (square matrix) {
	for i := range m {
		for j := range m {
			for k := range m {
				square[i][j] = (square[i][j] + m[i][k]*m[k][j]%modulus) % modulus
			}
		}
	}
	return square
}

func (s Seed) jump(first, second matrix) Seed {
	first.apply(s[:3], modulus1)
	second.apply(s[3:], modulus2)
	return s
}

// NextStream returns the state 2^127 draws on.
func (s Seed) NextStream() Seed {
	return s.jump(
		matrix{{2427906178, 3580155704, 949770784}, {226153695, 1230515664, 3580155704}, {1988835001, 986791581, 1230515664}},
		matrix{{1464411153, 277697599, 1610723613}, {32183930, 1464411153, 1022607788}, {2824425944, 32183930, 2093834863}},
	)
}

// NextSubstream returns the state 2^76 draws on.
func (s Seed) NextSubstream() Seed { return s.SkipSubstreams(1) }

// SkipSubstreams returns the state count substreams on. A stream has 2^51.
func (s Seed) SkipSubstreams(count uint64) Seed {
	first := matrix{{82758667, 1871391091, 4127413238}, {3672831523, 69195019, 1871391091}, {3672091415, 3528743235, 69195019}}
	second := matrix{{1511326704, 3759209742, 1610795712}, {4292754251, 1511326704, 3889917532}, {3859662829, 4292754251, 3708466080}}
	for ; count > 0; count >>= 1 {
		if count&1 == 1 {
			s = s.jump(first, second)
		}
		if count > 1 {
			first, second = first.squared(modulus1), second.squared(modulus2)
		}
	}
	return s
}

// PredefinedSeeds is the number of seeds that PredefinedSeed knows.
const PredefinedSeeds = 64

// PredefinedSeed returns one of ns-2's ready-made seeds. They lie 2^25 steps
// apart in the cycle of Park and Miller's minimal standard generator.
func PredefinedSeed(index int) uint32 {
	const modulus, first, leap = 1<<31 - 1, 1973272912, 766698560 // leap is 16807^(2^25)
	seed := uint64(first)
	for range index {
		seed = seed * leap % modulus
	}
	return uint32(seed)
}
