package tcp

import "slices"

// Scoreboard is a sender's record of what the receiver holds beyond its
// cumulative ACK (RFC 6675 section 3). The zero Scoreboard is empty.
type Scoreboard struct {
	blocks []Block // in order, with gaps between them
	total  int
	// floor is the first sequence number that may be missing.
	floor int32
	// resendFrom is one past HighRxt.
	resendFrom int32
}

// Clear forgets the blocks and the retransmissions.
func (b *Scoreboard) Clear() { b.blocks, b.total, b.resendFrom = b.blocks[:0], 0, 0 }

// Update takes the last number received in order and an ACK's blocks, and reports whether they tell anything new.
func (b *Scoreboard) Update(ack int, sacks []Block) (changed bool) {
	before := b.total
	if int(b.floor) <= ack {
		changed = len(b.blocks) > 0
		b.dropBelow(int32(ack + 1))
	}
	for _, block := range sacks {
		b.add(block)
	}
	return changed || b.total != before
}

func (b *Scoreboard) dropBelow(floor int32) {
	b.floor = floor
	kept := b.blocks[:0]
	for _, block := range b.blocks {
		b.total -= block.size()
		if block.Start = max(block.Start, floor); block.size() > 0 {
			kept = append(kept, block)
			b.total += block.size()
		}
	}
	b.blocks = kept
}

func (b Block) size() int { return int(b.End - b.Start) }

func (b Block) covers(other Block) bool { return b.Start <= other.Start && other.End <= b.End }

func (b *Scoreboard) add(added Block) {
	first := b.firstReaching(added.Start)
	end := first
	for ; end < len(b.blocks) && b.blocks[end].Start <= added.End; end++ {
		touched := b.blocks[end]
		if touched == added {
			return
		}
		added = Block{min(added.Start, touched.Start), max(added.End, touched.End)}
		b.total -= touched.size()
	}
	b.blocks = slices.Replace(b.blocks, first, end, added)
	b.total += added.size()
	// As in ns-2, a block below the cumulative ACK, such as a D-SACK, lowers the floor until the next update.
	if added.Start <= b.floor {
		b.floor = added.End
	}
}

// firstReaching is the index of the first block that ends at sequence or later.
func (b *Scoreboard) firstReaching(sequence int32) int {
	i, _ := slices.BinarySearchFunc(b.blocks, sequence, func(block Block, sequence int32) int { return int(block.End) - int(sequence) })
	return i
}

// NextMissing returns the first number, from sequence on, that has not been
// SACKed. It is lost if something above it has been.
func (b *Scoreboard) NextMissing(sequence int) (missing int, lost bool) {
	i := b.firstReaching(int32(sequence))
	if i < len(b.blocks) && int(b.blocks[i].Start) <= sequence {
		sequence = int(b.blocks[i].End)
		i++
	}
	return sequence, i < len(b.blocks)
}

// NextLost returns the first lost segment that has not been retransmitted (NextSeg, rule 1).
func (b *Scoreboard) NextLost() (sequence int, found bool) {
	b.resendFrom = max(b.resendFrom, b.floor)
	// ns-2 leaves the loss of segment 0 to fast retransmit and the timer.
	if sequence, found = b.NextMissing(int(b.resendFrom)); !found || sequence == 0 {
		return 0, false
	}
	b.resendFrom = int32(sequence)
	return sequence, true
}

// Resent notes a retransmission.
func (b *Scoreboard) Resent(sequence int) { b.resendFrom = max(b.resendFrom, int32(sequence+1)) }
