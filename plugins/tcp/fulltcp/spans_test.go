package fulltcp

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSpansHoldExactlyTheBytesAdded(t *testing.T) {
	const size = 40
	rapid.Check(t, func(t *rapid.T) {
		var set spans
		var want [size]bool
		for range rapid.IntRange(1, 12).Draw(t, "steps") {
			start := rapid.IntRange(0, size-1).Draw(t, "start")
			if rapid.IntRange(0, 5).Draw(t, "action") == 0 {
				set.removeBelow(start)
				clear(want[:start])
				continue
			}
			end := rapid.IntRange(start+1, min(start+9, size)).Draw(t, "end")
			set.add(span{start: start, end: end})
			for i := start; i < end; i++ {
				want[i] = true
			}
		}
		var got [size]bool
		for i, s := range set.list {
			if i > 0 && s.start <= set.list[i-1].end {
				t.Fatalf("no gap before span %d of %v", i, set.list)
			}
			for b := s.start; b < s.end; b++ {
				got[b] = true
			}
		}
		if got != want {
			t.Fatalf("spans %v, want the bytes %v", set.list, want)
		}
	})
}

func TestOnlyANewSpanComesFirstInTheSackOption(t *testing.T) {
	var set spans
	for _, s := range [][2]int{{10, 20}, {50, 60}, {30, 40}, {20, 25}, {45, 65}} {
		set.add(span{start: s[0], end: s[1]})
	}
	var starts []int
	for newest := (span{born: math.MaxInt}); len(starts) < len(set.list); {
		newest = set.youngestBefore(newest.born)
		starts = append(starts, newest.start)
	}
	if want := []int{45, 30, 10}; !slices.Equal(starts, want) {
		t.Errorf("blocks begin at %v, want %v", starts, want)
	}
}

func TestHoleFrom(t *testing.T) {
	set := spans{list: []span{{start: 10, end: 20}, {start: 30, end: 40}}}
	for _, c := range []struct{ from, hole, above int }{{5, 5, 2}, {10, 20, 1}, {20, 20, 1}, {25, 25, 1}, {35, 40, 0}} {
		if hole, above, found := set.holeFrom(c.from); !found || hole != c.hole || len(above) != c.above {
			t.Errorf("from %d: hole %d under %d spans, want %d under %d", c.from, hole, len(above), c.hole, c.above)
		}
	}
	if _, _, found := set.holeFrom(41); found {
		t.Error("there is a hole beyond the last span")
	}
}
