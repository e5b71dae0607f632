package linux

import (
	"slices"

	"nsgo/plugins/tcp"
)

// reordering is how far a segment may fall behind later ones before it is taken as lost.
const reordering = 4

type holeState uint8

const (
	awaited holeState = iota
	lost
	resent
)

// hole is a segment on the scoreboard that has not been SACKed.
type hole struct {
	sequence int
	state    holeState
	// For a resent segment: its place among the retransmissions, and the first segment then unsent.
	turn, frontier int
}

// scoreboard finds losses by forward acknowledgment (Mathis and Mahdavi, 1996), lost retransmissions too.
// It covers the segments from first up to end; those that are not holes have been SACKed.
type scoreboard struct {
	first, end int
	holes      []hole
	storage    []hole
	lost       int
	// forward is the highest segment SACKed.
	forward int
	// turns counts retransmissions, and deliveredTurn is the latest that is known to have arrived.
	turns, deliveredTurn int
	// cursor is the index in holes from which to look for one to resend.
	cursor int
}

// findings is what one ACK has shown.
type findings struct {
	sacked, lost bool
	// ambiguous is set if it covers a segment that was sent twice.
	ambiguous bool
}

func (b *scoreboard) clear() {
	*b = scoreboard{holes: b.storage[:0], storage: b.storage, deliveredTurn: -1}
}

// departed is the number of segments known to have left the network.
func (b *scoreboard) departed() int { return b.end - b.first - len(b.holes) + b.lost }

// extend makes the board reach up to end, from first if it is empty.
func (b *scoreboard) extend(first, end int) {
	if b.first == b.end {
		b.first, b.end = first, first
	}
	for ; b.end < end; b.end++ {
		if len(b.holes) == cap(b.holes) {
			b.storage = slices.Grow(b.storage[:0], 2*len(b.holes)+1)
			b.holes = append(b.storage, b.holes...)
		}
		b.holes = append(b.holes, hole{sequence: b.end})
	}
}

func (b *scoreboard) update(ack int, blocks []tcp.Block) (found findings) {
	if b.first == b.end && len(blocks) == 0 {
		return found
	}
	reviewAll := b.slide(ack+1, &found)
	// sackEnd is the end of the highest block; blocks below the ACK are D-SACKs (RFC 2883).
	highest, sackEnd := -1, 0
	for _, block := range blocks {
		if start := int(block.Start); start >= ack && start >= highest {
			highest, sackEnd = start, int(block.End)
		}
	}
	if sackEnd-1 > b.forward {
		b.forward, reviewAll = sackEnd-1, true
	}
	if reviewAll || highest >= 0 {
		b.extend(ack+1, b.forward+1)
		b.review(ack, blocks, reviewAll, &found)
	}
	return found
}

// slide forgets the segments below first, and reports whether a later retransmission is now known to have arrived.
func (b *scoreboard) slide(first int, found *findings) (progress bool) {
	for len(b.holes) > 0 && b.holes[0].sequence < first {
		switch h := b.holes[0]; h.state {
		case lost:
			b.lost--
		case resent:
			found.ambiguous = true
			if h.turn > b.deliveredTurn {
				b.deliveredTurn, progress = h.turn, true
			}
		}
		b.holes, b.cursor = b.holes[1:], max(b.cursor-1, 0)
	}
	if b.first = first; first >= b.end {
		b.clear()
		return false
	}
	return progress
}

// review fills the holes that blocks cover and judges the rest. Unless the ACK
// has news for all, ns-2 stops at the first hole past the blocks, and resends only if it met a lost one.
func (b *scoreboard) review(ack int, blocks []tcp.Block, all bool, found *findings) {
	kept, seen, lostSeen := 0, 0, false
	for ahead := true; seen < len(b.holes) && (ahead || all); seen++ {
		h := b.holes[seen]
		var covered bool
		if covered, ahead = locate(h.sequence, ack, blocks); covered {
			all = b.fill(h, found) || all
			continue
		}
		if b.overdue(h) {
			h.state, found.lost = lost, true
			b.lost++
		}
		lostSeen = lostSeen || h.state == lost
		b.holes[kept] = h
		kept++
	}
	b.holes, b.cursor = slices.Delete(b.holes, kept, seen), 0
	if !lostSeen {
		b.cursor = len(b.holes)
	}
}

// locate reports whether a block covers a segment, and whether one ends after it.
func locate(sequence, ack int, blocks []tcp.Block) (covered, ahead bool) {
	for _, block := range blocks {
		if int(block.Start) >= ack && sequence < int(block.End) {
			covered, ahead = covered || sequence >= int(block.Start), true
		}
	}
	return covered, ahead
}

// fill notes that a hole has been SACKed, and reports whether it had been resent.
func (b *scoreboard) fill(h hole, found *findings) bool {
	found.sacked = true
	switch h.state {
	case lost:
		b.lost--
	case resent:
		b.deliveredTurn, found.ambiguous = h.turn, true
	}
	return h.state == resent
}

func (b *scoreboard) overdue(h hole) bool {
	switch h.state {
	case awaited:
		return h.sequence+reordering <= b.forward
	case resent:
		return h.frontier <= b.forward || h.turn+reordering < b.deliveredTurn
	}
	return false
}

// loseAll takes every segment from first up to end as lost, unless it has been SACKed.
func (b *scoreboard) loseAll(first, end int) {
	b.extend(first, end)
	for i := range b.holes {
		b.holes[i].state = lost
	}
	b.lost, b.cursor, b.turns, b.deliveredTurn = len(b.holes), 0, 0, -1
}

// takeLost returns the next segment to resend. frontier is the first segment not yet sent.
func (b *scoreboard) takeLost(frontier int) (sequence int, found bool) {
	for ; b.lost > 0 && b.cursor < len(b.holes); b.cursor++ {
		if h := &b.holes[b.cursor]; h.state == lost {
			h.state, h.turn, h.frontier = resent, b.turns, frontier
			b.turns++
			b.lost--
			return h.sequence, true
		}
	}
	return 0, false
}
