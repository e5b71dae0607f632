package satellite

import (
	"slices"
	"testing"
)

func TestOfEqualPathsTheOneThroughTheLowerNodeWins(t *testing.T) {
	// Node 0 reaches 3 through 2 or 1, and nothing reaches 4.
	g := &graph{arcs: [][]arc{{{to: 2}, {to: 1}}, {{to: 3}}, {{to: 3}}, {}, {{to: 0}}}}
	var s search
	if got, want := s.run(g, metric{}, 0, everywhere), []int32{noArc, 1, 0, 1, noArc}; !slices.Equal(got, want) {
		t.Errorf("first hops are %v, want %v", got, want)
	}
}
