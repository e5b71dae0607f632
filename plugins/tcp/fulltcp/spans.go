package fulltcp

import (
	"slices"
	"sort"
)

// span is the bytes from start up to, but not including, end.
type span struct {
	start, end int
	// final is set if a FIN came with them.
	final bool
	// born orders spans by when they were first seen.
	born int
}

// spans is a set of bytes: a receiver's data out of order, or what a sender knows of it.
type spans struct {
	list  []span // in order, with gaps between them
	added int
}

func (s *spans) empty() bool { return len(s.list) == 0 }

func (s *spans) clear() { s.list = s.list[:0] }

// reaching returns the index of the first span that ends at or after sequence.
func (s *spans) reaching(sequence int) int {
	return sort.Search(len(s.list), func(i int) bool { return s.list[i].end >= sequence })
}

// add returns the span that holds fresh afterwards. As in ns-2, a span that
// grows keeps its age, and one that is joined from below loses its FIN.
func (s *spans) add(fresh span) span {
	s.added++
	fresh.born = s.added
	merged, extends := fresh, false
	first := s.reaching(fresh.start)
	last := first
	for ; last < len(s.list) && s.list[last].start <= fresh.end; last++ {
		old := s.list[last]
		merged.start, merged.end = min(merged.start, old.start), max(merged.end, old.end)
		switch {
		case fresh.swallows(old):
			merged.final = merged.final || old.final
		case !extends:
			merged.born, merged.final, extends = old.born, merged.final || old.final, true
		}
	}
	s.list = slices.Replace(s.list, first, last, merged)
	return merged
}

// swallows reports whether s holds all of other, and more. A bare FIN at either edge only touches it.
func (s span) swallows(other span) bool {
	same := s.start == other.start && s.end == other.end
	return !same && s.start <= other.start && other.end <= s.end && other.start < s.end && s.start < other.end
}

// removeBelow forgets the bytes before sequence, and reports whether a FIN was among them.
func (s *spans) removeBelow(sequence int) (final bool) {
	gone := s.reaching(sequence + 1)
	for _, old := range s.list[:gone] {
		final = final || old.final
	}
	s.list = slices.Delete(s.list, 0, gone)
	if !s.empty() {
		s.list[0].start = max(s.list[0].start, sequence)
	}
	return final
}

// holeFrom returns the first missing byte at or after sequence, and the spans
// above it. It finds none if sequence lies beyond all spans.
func (s *spans) holeFrom(sequence int) (hole int, above []span, found bool) {
	rest := s.list[s.reaching(sequence):]
	switch {
	case len(rest) == 0:
		return 0, nil, false
	case rest[0].start > sequence:
		return sequence, rest, true
	}
	return rest[0].end, rest[1:], true
}

// youngestBefore returns the last span to appear before the one that was born then.
func (s *spans) youngestBefore(born int) (youngest span) {
	for _, candidate := range s.list {
		if candidate.born < born && candidate.born > youngest.born {
			youngest = candidate
		}
	}
	return youngest
}

func bytesOf(list []span) (total int) {
	for _, s := range list {
		total += s.end - s.start
	}
	return total
}
