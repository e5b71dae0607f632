// Package runaway notices a packet that goes round a loop of objects with no
// delay in it, before the calls overflow the stack.
package runaway

import (
	"runtime"

	"nsgo/pluginapi/agenda"
)

const (
	passesPerLook = 1 << 12
	mostFrames    = 100_000
)

// Advice is the message for an object on such a loop.
const Advice = "a packet comes back to it without end and with no delay; its target, or a route, leads back to itself"

// Watch counts the packets that pass one object. The packet path is too hot to
// track its own depth, so the stack is measured when very many pass in one event.
type Watch struct {
	passes   uint16
	lookedIn uint16 // the low bits of an event's rank
}

// Looping notes a packet, and reports whether calls have nested too deep to end.
func (w *Watch) Looping(now *agenda.Instant) bool {
	w.passes++
	return w.passes%passesPerLook == 0 && w.look(uint16(now.Rank))
}

func (w *Watch) look(event uint16) bool {
	sameEvent := event == w.lookedIn
	w.lookedIn = event
	var frame [1]uintptr
	return sameEvent && runtime.Callers(mostFrames, frame[:]) > 0
}
