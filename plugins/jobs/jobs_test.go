package jobs

import "testing"

func TestWeightsEvenOutDelaysInProportion(t *testing.T) {
	ratios, delays := []float64{2, none, 3, 1}, map[int]float64{0: 1, 2: 2, 3: 6}
	for class, delay := range delays {
		if got := weightOf(class, ratios) * delay; got != 12 {
			t.Errorf("class %d has a weighted delay of %g, want 12", class+1, got)
		}
	}
}

func TestSurplusGoesFromTheLastClassesToTheFirst(t *testing.T) {
	for _, c := range []struct{ surplus, want [classCount]float64 }{
		{[classCount]float64{-30, 20, 20, 20}, [classCount]float64{130, 100, 90, 80}},
		{[classCount]float64{-30, -30, 0, 40}, [classCount]float64{130, 110, 100, 60}},
		{[classCount]float64{10, 0, 0, -30}, [classCount]float64{90, 100, 100, 110}},
	} {
		var plans [classCount]plan
		for i := range plans {
			plans[i] = plan{granted: 100, surplus: c.surplus[i]}
		}
		moveSurplus(&plans)
		for i, p := range plans {
			if p.granted != c.want[i] {
				t.Errorf("with surpluses %v class %d gets %g, want %g", c.surplus, i+1, p.granted, c.want[i])
			}
		}
	}
}
