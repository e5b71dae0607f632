package fulltcp

import (
	"math"

	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// sackOption writes and reads the SACK option (RFC 2018).
type sackOption struct {
	maxBlocks  int `ns:"max_sack_blocks_=3,min=0,max=4" help:"most blocks in a SACK option; 0 also ignores the peer's"`
	optionSize int `ns:"sack_option_size_=2" help:"bytes of a SACK option before its blocks"`
	blockSize  int `ns:"sack_block_size_=8" help:"bytes of a SACK block"`

	// received is the scoreboard: what the peer has above SND.UNA.
	received spans
	// tidied is where the scoreboard was last cut off, or the end of a span that begins there.
	tidied int
}

// addOption reports the newest spans of early data in p, and returns the bytes that it takes.
func (s *Sack) addOption(p *sdk.Packet) int {
	if s.early.empty() {
		return 0
	}
	blocks, newest := min(s.maxBlocks, len(s.early.list)), span{born: math.MaxInt}
	for range blocks {
		newest = s.early.youngestBefore(newest.born)
		tcp.AddSackBlock(p, tcp.Block{Start: int32(newest.start), End: int32(newest.end)})
	}
	return s.optionSize + blocks*s.blockSize
}

// record puts a segment's blocks on the scoreboard. A FIN out of order shows as an empty block.
func (o *sackOption) record(in *arrival) {
	if o.maxBlocks == 0 {
		return
	}
	for _, block := range in.sacks[:in.sackCount] {
		if block.start > block.end || block.start == block.end && !in.bits.has(fin) {
			continue
		}
		if run := o.received.add(block); run.start <= o.tidied {
			o.tidied = run.end
		}
	}
}

func (o *sackOption) tidy(acknowledged int) {
	if !o.received.empty() && o.tidied < acknowledged {
		o.tidied = acknowledged
		o.received.removeBelow(acknowledged)
	}
}
