package linux

import "math/bits"

// Results depend on the errors of these roots, so they are as rough as those of Linux.

// cubeRootGuesses are about 64 times the cube roots of 0 to 63.
var cubeRootGuesses = [64]uint64{
	10, 64, 64, 64, 128, 128, 128, 128, 133, 139, 144, 148, 153, 157, 161, 166,
	167, 171, 174, 178, 180, 183, 186, 189, 191, 195, 197, 200, 202, 204, 207, 209,
	210, 212, 214, 216, 219, 221, 223, 225, 227, 229, 231, 232, 234, 235, 237, 239,
	241, 242, 244, 246, 247, 249, 250, 252, 254, 255, 256, 258, 260, 261, 262, 264,
}

// cubeRoot improves a guess from the leading bits of n by one step of Newton's method. n is 0 or large.
func cubeRoot(n uint64) uint64 {
	if n == 0 {
		return 0
	}
	scale := bits.Len64(n)*84/256 - 1 // a little under a third of its length
	guess := cubeRootGuesses[n>>(3*scale)&63] << scale / 64
	return (2*guess + quotient(n, guess*(guess-1))) * 341 / 1024
}

// fourthRoot uses Newton's method until a step is at most 1.
func fourthRoot(n uint64) uint64 {
	for guess := uint64(1) << (bits.Len64(n) / 4); ; {
		better := (3*guess + quotient(n, guess*guess*guess)) / 4
		if max(better, guess)-min(better, guess) <= 1 {
			return better
		}
		guess = better
	}
}

// quotient divides by only the leading 32 bits of divisor.
func quotient(dividend, divisor uint64) uint64 {
	excess := bits.Len64(divisor >> 32)
	return dividend >> excess / (divisor >> excess)
}
