// Package codel is version 2 of the CoDel queue. It marks a packet that can
// take a mark (RFC 3168), where version 1 drops it.
package codel

import (
	first "example.com/codel"
	"nsgo/sdk"
)

// Plugin describes version 2.0.0.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "codel", Version: "2.0.0", Help: "the Controlled Delay queue, with ECN",
		Classes: []*sdk.Class{{
			Name: "Queue/CoDel", Help: "marks or drops at the head while packets wait too long",
			New: func() sdk.Instance { return &Queue{} },
		}},
	}
}

// Queue is version 1's, with marking.
type Queue struct {
	first.Queue
	Marks int `ns:"marks_=0" help:"packets marked so far"`
}

// Init has packets marked in place of dropped.
func (q *Queue) Init([]sdk.Word) error {
	q.Spare = q.mark
	return nil
}

func (q *Queue) mark(p *sdk.Packet) bool {
	if !p.Flags.Has(sdk.ECNCapable) {
		return false
	}
	p.Flags.Set(sdk.CongestionExperienced, true)
	q.Marks++
	return true
}
