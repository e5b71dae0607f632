// Package aqm provides active queue management (RFC 7567): queues that drop or
// mark packets before they are full, to tell senders of congestion early.
package aqm

import "nsgo/sdk"

const bitsPerByte = 8

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "aqm", Version: "1.0.0", Help: "queues that drop or mark early: RED, PI, REM and virtual queues",
		Classes: []*sdk.Class{REDClass(), PIClass(), REMClass(), AVQClass(), GKClass()},
	}
}

// mark sets Congestion Experienced if p's sender understands it (RFC 3168), and reports whether it did.
func mark(p *sdk.Packet) bool {
	capable := p.Flags.Has(sdk.ECNCapable)
	if capable {
		p.Flags |= sdk.CongestionExperienced
	}
	return capable
}

// bandwidthOf reads the bits a second of the wire that a queue feeds.
func bandwidthOf(queue *sdk.Object, wire sdk.Ref) float64 {
	bandwidth := wire.Get("bandwidth_").Float()
	if !(bandwidth > 0) {
		queue.Failf("its link's bandwidth is %g; give the link a bandwidth such as 1.5Mb", bandwidth)
	}
	return bandwidth
}
