package chart

import (
	"bytes"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func written(t *testing.T, c *Chart, name string) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := c.Write(path); err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestTicksAreRoundAndInRange(t *testing.T) {
	var names []string
	for _, mark := range (&axis{low: -0.3, high: 1.1}).ticks() {
		names = append(names, mark.name)
	}
	if want := []string{"-0.2", "0", "0.2", "0.4", "0.6", "0.8", "1"}; !slices.Equal(names, want) {
		t.Errorf("the ticks are %v, want %v", names, want)
	}
}

func TestAStepHoldsUntilTheNextPoint(t *testing.T) {
	svg := written(t, &Chart{Series: []*Series{{Steps: true, Points: []Point{{0, 1}, {4, 2}}}}}, "steps.svg")
	path := regexp.MustCompile(`stroke="#0072b2".* d="M (.+),(.+) (.+),(.+) (.+),(.+)"`).FindStringSubmatch(string(svg))
	if path == nil || path[2] != path[4] || path[3] != path[5] || path[1] == path[3] || path[4] == path[6] {
		t.Errorf("the line does not go along and then step: %q", path)
	}
}

func TestOnePointIsADotInTheMiddle(t *testing.T) {
	picture, err := png.Decode(bytes.NewReader(written(t, &Chart{Series: []*Series{{Points: []Point{{3, 0}}, Margins: []float64{1}}}}, "dot.png")))
	if err != nil {
		t.Fatal(err)
	}
	coloured := 0
	for y := range height {
		for x := range width {
			if picture.At(x, y) != colourOf(0) {
				continue
			}
			if coloured++; math.Abs(float64(x-width/2)) > width/20 {
				t.Fatalf("the series reaches %d, %d", x, y)
			}
		}
	}
	if coloured < 30 {
		t.Errorf("%d pixels have the colour of the series", coloured)
	}
}

func TestWhatCannotBeDrawnIsRefused(t *testing.T) {
	for want, points := range map[string][]Point{"nothing to plot": nil, "too large": {{-1e308, 0}, {1e308, 0}}} {
		err := (&Chart{Series: []*Series{{Points: points}}}).Write(filepath.Join(t.TempDir(), "no.svg"))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives %v, want %q", points, err, want)
		}
	}
}
