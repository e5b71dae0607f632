package chart

import (
	"fmt"
	"math"
)

// axis maps a range of values to a range of pixels.
type axis struct {
	low, high float64
	from, to  float64
}

func emptyAxis() axis { return axis{low: math.Inf(1), high: math.Inf(-1)} }

func (a *axis) cover(value float64) { a.low, a.high = min(a.low, value), max(a.high, value) }

// widen gives a range of one value some length.
func (a *axis) widen() {
	if a.low == a.high {
		half := max(1, math.Abs(a.low)/10)
		a.low, a.high = a.low-half, a.high+half
	}
}

func (a *axis) pixel(value float64) float64 {
	return a.from + (value-a.low)/(a.high-a.low)*(a.to-a.from)
}

type tick struct {
	value float64
	name  string
}

// ticks marks the axis at multiples of 1, 2 or 5.
func (a *axis) ticks() (ticks []tick) {
	const most = 10
	step := math.Pow(10, math.Floor(math.Log10((a.high-a.low)/most)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (a.high-a.low)/step > most {
			step *= factor
		}
	}
	for i := range most + 1 {
		if value := (math.Ceil(a.low/step) + float64(i)) * step; value <= a.high {
			ticks = append(ticks, tick{value, fmt.Sprintf("%.9g", value)})
		}
	}
	return ticks
}
