package nam

import (
	"iter"
	"math"
	"sort"
)

// Kind says what a packet does during a Span.
type Kind uint8

// The viewer's spans.js has the same list.
const (
	void Kind = iota
	Queued
	Crossing
	// Lost is a crossing that a drop ends early.
	Lost
	Dropped
	// Flying is a wireless packet on its way to a node that received it.
	Flying
	// A wireless send has no end; its kind is the layer that traced it.
	SentByAgent
	SentByRouter
	SentByMAC
)

// None stands for no node, and for no sequence number.
const None = -1

// Span is a stretch of one packet's life.
type Span struct {
	Start, End float64
	From, To   int32
	// Via is the LAN that carries the packet, or None.
	Via                int32
	ID, Sequence, Size int32
	// Stream is an index into Trace.Streams.
	Stream int32
	Kind   Kind
}

const blockSize = 4096

// block holds spans in the order of the file, which is near enough that of time to skip most blocks in a search.
type block struct {
	spans      []Span
	start, end float64
}

func (b *block) measure() {
	b.start, b.end = math.Inf(1), math.Inf(-1)
	for i := range b.spans {
		b.start, b.end = min(b.start, b.spans[i].Start), max(b.end, b.spans[i].End)
	}
}

// add returns a pointer that stays valid.
func (t *Trace) add(span Span) *Span {
	if len(t.blocks) == 0 || len(t.blocks[len(t.blocks)-1].spans) == blockSize {
		if len(t.blocks) > 0 && t.End > t.Windows[len(t.Windows)-1] {
			t.Windows = append(t.Windows, t.End)
		}
		t.blocks = append(t.blocks, &block{spans: make([]Span, 0, blockSize)})
	}
	last := t.blocks[len(t.blocks)-1]
	last.spans = append(last.spans, span)
	return &last.spans[len(last.spans)-1]
}

// Between yields the spans that last into the time from start up to end.
func (t *Trace) Between(start, end float64) iter.Seq[*Span] {
	return func(yield func(*Span) bool) {
		for _, block := range t.blocks {
			if block.start >= end || block.end < start {
				continue
			}
			for i := range block.spans {
				if span := &block.spans[i]; span.Kind != void && span.Start < end && span.End >= start && !yield(span) {
					return
				}
			}
		}
	}
}

// All yields every span.
func (t *Trace) All() iter.Seq[*Span] { return t.Between(0, math.Inf(1)) }

// Window returns the spans that last into one of Windows, in order of their start.
func (t *Trace) Window(index int) []*Span {
	end := math.Inf(1)
	if index+1 < len(t.Windows) {
		end = t.Windows[index+1]
	}
	var spans []*Span
	for span := range t.Between(t.Windows[index], end) {
		spans = append(spans, span)
	}
	sort.SliceStable(spans, func(i, j int) bool { return spans[i].Start < spans[j].Start })
	return spans
}
