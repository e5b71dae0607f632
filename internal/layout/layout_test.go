package layout

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"
)

func TestChainIsLevelAndRunsRightwards(t *testing.T) {
	points := Place(4, []Edge{{From: 0, To: 1}, {From: 1, To: 2}, {From: 2, To: 3}})
	for i := range 3 {
		if step := points[i+1] - points[i]; cmplx.Abs(step-1) > 0.25 {
			t.Errorf("edge %d is %v", i, step)
		}
	}
}

func TestRingIsRoundAndRepeatable(t *testing.T) {
	var edges []Edge
	for i := range 12 {
		edges = append(edges, Edge{From: i, To: (i + 1) % 12})
	}
	points := Place(12, edges)
	for i, p := range points {
		if math.Abs(cmplx.Abs(p)/cmplx.Abs(points[0])-1) > 0.1 {
			t.Errorf("node %d is at %v and node 0 at %v", i, p, points[0])
		}
	}
	if !slices.Equal(points, Place(12, edges)) {
		t.Error("two layouts differ")
	}
}

func TestOffsetsHoldAmongFreeNodes(t *testing.T) {
	points := Place(6, []Edge{{0, 1, 1i}, {2, 1, -1}, {1, 3, 1}, {From: 3, To: 4}})
	if cmplx.Abs(points[1]-points[0]-1i) > 1e-9 || cmplx.Abs(points[2]-points[1]-1) > 1e-9 {
		t.Errorf("the offsets are lost: %v", points)
	}
	for i, p := range points {
		for j, q := range points[:i] {
			if cmplx.Abs(p-q) < 0.3 {
				t.Errorf("nodes %d and %d overlap", i, j)
			}
		}
	}
}
