package wireless

import (
	"errors"
	"fmt"

	"nsgo/sdk"
)

// Topography is the flat ground on which nodes move.
type Topography struct {
	sdk.Object
	width, height float64
}

// TopographyClass is Topography.
func TopographyClass() *sdk.Class {
	flatten := func(t *Topography, width, height int) {
		if t.width, t.height = float64(width), float64(height); width <= 0 || height <= 0 {
			t.Warnf("load_flatgrid %d %d leaves no ground to move on; give the width and height in metres", width, height)
		}
	}
	return &sdk.Class{
		Name: "Topography", Help: "the ground on which nodes move",
		New: func() sdk.Instance { return &Topography{} },
		Commands: []sdk.Command{
			{Name: "load_flatgrid", Args: "width height", Help: "make it flat, and so many whole metres each way", Run: flatten},
			{Name: "load_flatgrid", Args: "width height resolution", Help: "the same: flat ground needs no grid", Run: func(t *Topography, width, height, _ int) {
				flatten(t, width, height)
			}},
			{Name: "channel", Args: "channel", Help: "accepted from older scripts; a node tells its own channels when it moves", Run: func(*Topography, *Channel) {}},
		},
	}
}

// check refuses the edge as well, as ns-2 does.
func (t *Topography) check(x, y float64) error {
	switch {
	case t.width <= 0 || t.height <= 0:
		return errors.New("the topography has no size; add `$topo load_flatgrid WIDTH HEIGHT`")
	case !(x > 0 && x < t.width):
		return fmt.Errorf("x = %g is outside the topography, where it must be above 0 and below %g", x, t.width)
	case !(y > 0 && y < t.height):
		return fmt.Errorf("y = %g is outside the topography, where it must be above 0 and below %g", y, t.height)
	}
	return nil
}
