package tcp

// fackBoard is a scoreboard with an entry for each segment, so that it can
// count retransmissions in flight and notice when one is lost.
type fackBoard struct {
	segments ring[fackEntry]
}

type fackEntry struct {
	sacked, resent bool
	// nextWhenResent is the first new segment sent after the retransmission.
	nextWhenResent int32
}

func (b *fackBoard) clear() { b.segments.restartAt(0) }

// update takes an ACK, and returns the number of retransmissions that it shows to have arrived.
func (b *fackBoard) update(ack int, sacks []Block) (arrived int) {
	segments := &b.segments
	for sequence := segments.first; sequence < min(ack+1, segments.end); sequence++ {
		if segments.get(sequence).resent {
			arrived++
		}
	}
	segments.forgetBelow(ack + 1)
	if segments.isEmpty() && len(sacks) > 0 {
		segments.restartAt(ack + 1)
		segments.extendTo(ack + 2)
	}
	for _, block := range sacks {
		for sequence := max(int(block.Start), segments.first); sequence < int(block.End); sequence++ {
			if segments.get(sequence).resent {
				arrived++
			}
			segments.set(sequence, fackEntry{sacked: true})
		}
	}
	return arrived
}

// findLostResends reports whether something sent after a retransmission has arrived without it.
func (b *fackBoard) findLostResends(sacks []Block) (found bool) {
	for _, block := range sacks {
		for sequence := b.segments.first; sequence < int(block.End); sequence++ {
			if entry := b.segments.slot(sequence); entry.resent && entry.nextWhenResent < block.End {
				entry.resent, found = false, true
			}
		}
	}
	return found
}

func (b *fackBoard) nextLost() (sequence int, found bool) {
	for sequence = b.segments.first; sequence < b.segments.end; sequence++ {
		if entry := b.segments.slot(sequence); !entry.sacked && !entry.resent {
			return sequence, true
		}
	}
	return 0, false
}

func (b *fackBoard) resent(sequence, next int) {
	if b.segments.holds(sequence) {
		entry := b.segments.slot(sequence)
		entry.resent, entry.nextWhenResent = true, int32(next)
	}
}
