// Package runaway notices a packet that goes round a loop of objects with no
// delay in it, before the calls overflow the stack.
package runaway

import "runtime"

const (
	passesPerLook = 1 << 13
	mostFrames    = 100_000
)

// Advice is the message for an object on such a loop.
const Advice = "a packet comes back to it without end and with no delay; its target, or a route, leads back to itself"

// Watch counts the packets that pass one object. The packet path is too hot to
// track its own depth, so the stack is measured now and then.
type Watch struct {
	passes uint16
}

// Looping notes a packet, and reports whether calls have nested too deep to end.
func (w *Watch) Looping() bool {
	w.passes++
	return w.passes%passesPerLook == 0 && stackIsDeep()
}

func stackIsDeep() bool {
	var frame [1]uintptr
	return runtime.Callers(mostFrames, frame[:]) > 0
}
