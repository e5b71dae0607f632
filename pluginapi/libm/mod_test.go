package libm

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestModIsExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y := rapid.OneOf(rapid.Float64(), rapid.SampledFrom([]float64{0.01, 0.1, 0, math.Inf(1)})).Draw(t, "y")
		multiple := y * float64(rapid.IntRange(0, 1e6).Draw(t, "times"))
		for _, x := range []float64{rapid.Float64().Draw(t, "x"), multiple, math.Nextafter(multiple, 0), math.Nextafter(multiple, math.Inf(1))} {
			if got, want := Mod(x, y), math.Mod(x, y); math.Float64bits(got) != math.Float64bits(want) {
				t.Fatalf("Mod(%g, %g) is %g, want %g", x, y, got, want)
			}
		}
	})
}
