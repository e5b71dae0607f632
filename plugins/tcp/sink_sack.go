package tcp

import (
	"slices"

	"nsgo/sdk"
)

// sackReporter chooses the SACK blocks of each ACK (RFC 2018 section 4; RFC 2883).
type sackReporter struct {
	limit            int  `ns:"maxSackBlocks_=3,min=0" help:"Sack1: most SACK blocks in an ACK, up to 3"`
	reportDuplicates bool `ns:"generateDSacks_=false" help:"Sack1: report duplicate segments with D-SACK (RFC 2883)"`
	// recent are the blocks last reported first, the newest first.
	recent []Block
}

const (
	sackBlockBytes = 8
	sinkMaxBlocks  = MaxSackBlocks - 1 // the timestamp option takes the room of one
)

func (r *sackReporter) forget() { r.recent = r.recent[:0] }

// report adds the blocks to the ACK for a segment.
func (r *sackReporter) report(s *Sink, ack *sdk.Packet, sequence int) {
	received := &s.received
	if !received.hasGap() && len(r.recent) > 0 {
		r.forget() // and ns-2 sends no D-SACK with this ACK
		return
	}
	if r.limit == 0 || !received.hasGap() && !received.lastWasDuplicate {
		return
	}
	if r.limit > sinkMaxBlocks {
		s.Warnf("maxSackBlocks_ is %d, but an ACK holds only %d blocks", r.limit, sinkMaxBlocks)
		r.limit = sinkMaxBlocks
	}
	room := r.limit
	add := func(block Block) {
		AddSackBlock(ack, block)
		ack.Size += sackBlockBytes
		room--
	}

	if r.reportDuplicates && received.lastWasDuplicate {
		add(Block{int32(sequence), int32(sequence + 1)})
		if room == 0 {
			s.Warnf("D-SACK leaves no room for other blocks; set maxSackBlocks_ to 2 or more")
			return
		}
	}
	newest, outOfOrder := received.blockAround(sequence), sequence > received.lastInOrder()
	if outOfOrder {
		add(newest)
	}
	for i := 0; i < len(r.recent) && room > 0; {
		if newest.covers(r.recent[i]) {
			r.recent = slices.Delete(r.recent, i, i+1)
		} else {
			add(r.recent[i])
			i++
		}
	}
	if outOfOrder {
		r.recent = slices.Insert(r.recent[:min(len(r.recent), r.limit-1)], 0, newest)
	}
}
