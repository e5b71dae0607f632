package stats

import (
	"strings"
)

// Kind says whether a flow counts towards the total.
type Kind string

// The kinds of flow. Only Data counts.
const (
	Data  Kind = "data"
	Ack   Kind = "ack"
	Group Kind = "group" // multicast or broadcast
)

const tcpHeaderBytes = 40

// flow is the packets of one type and flow ID from one agent to another.
type flow struct {
	id, src, dst, packetType string
	kind                     Kind
	dstNode                  string
	lastUID                  int
	endsWireless             bool
	seen                     recent

	tally
	firstSent, lastReceived float64
	lastDelay               float64
	delays                  delays
	intervals               map[int]*tally
}

// tally is what a flow did, in all or in one interval.
type tally struct {
	sent, received, dropped int
	bytes, usefulBytes      int
	delaySum                float64
	steps                   int // from one packet's delay to the next
	stepSum                 float64
}

func (t *tally) merge(other *tally) {
	t.sent, t.received, t.dropped = t.sent+other.sent, t.received+other.received, t.dropped+other.dropped
	t.bytes, t.usefulBytes, t.delaySum = t.bytes+other.bytes, t.usefulBytes+other.usefulBytes, t.delaySum+other.delaySum
	t.steps, t.stepSum = t.steps+other.steps, t.stepSum+other.stepSum
}

func nodeOf(address string) string { return address[:max(strings.LastIndexByte(address, '.'), 0)] }

func newFlow(id, src, dst, packetType string, now float64) *flow {
	f := &flow{id: id, src: src, dst: dst, packetType: packetType, kind: Data, dstNode: nodeOf(dst), lastUID: -1, firstSent: now}
	if strings.HasPrefix(dst, "-") {
		f.kind = Group
	} else if strings.HasSuffix(packetType, "Ctl") || packetType == "ack" {
		f.kind = Ack
	}
	return f
}

// count adds change to the flow's tally, and to that of its interval.
func (f *flow) count(interval int, change tally) {
	f.merge(&change)
	if interval < 0 {
		return
	}
	if f.intervals == nil {
		f.intervals = map[int]*tally{}
	}
	if f.intervals[interval] == nil {
		f.intervals[interval] = &tally{}
	}
	f.intervals[interval].merge(&change)
}

// newBytesIn is the part of an arriving packet that is new to the application.
func (f *flow) newBytesIn(p *packet) int {
	switch {
	case f.kind == Ack:
		return 0
	case f.packetType != "tcp":
		return p.size
	case p.size > tcpHeaderBytes && f.seen.add(p.sequence):
		return p.size - tcpHeaderBytes
	}
	return 0
}
