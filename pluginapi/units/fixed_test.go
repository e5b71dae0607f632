package units

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestFastFormatsAgreeWithStrconv(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for i := range 50000 {
		whole := int(int64(source.Uint64()) >> source.IntN(64))
		if got := string(AppendInt(nil, whole)); got != strconv.Itoa(whole) {
			t.Fatalf("%d prints as %s", whole, got)
		}
		decimals := i % 12
		value := (source.Float64() - 0.1) * math.Pow10(source.IntN(20)-8)
		if i%5 == 0 { // on a tie, or as near as a float64 gets
			value = (float64(source.IntN(1000)) + 0.5) / math.Pow10(decimals)
		}
		if got, want := string(AppendFixed(nil, value, decimals)), strconv.FormatFloat(value, 'f', decimals, 64); got != want {
			t.Fatalf("%v prints as %s, want %s", value, got, want)
		}
		rounded := math.Floor(float64(value*1e6)+0.5) / 1e6
		if got, want := string(AppendRoundedTime(nil, value)), strconv.FormatFloat(rounded, 'g', 15, 64); got != want {
			t.Fatalf("the time %v prints as %s, want %s", value, got, want)
		}
	}
}
