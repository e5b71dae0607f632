package linux

import "math"

const noDelay = math.MaxInt32

// delays are the round trips that a delay-based algorithm has seen, in microseconds.
type delays struct {
	// base is the shortest of all, and least the shortest of the latest samples.
	base, least int
	samples     int
}

func (d *delays) add(microseconds int) {
	microseconds++ // never 0
	d.base, d.least = min(d.base, microseconds), min(d.least, microseconds)
	d.samples++
}

// trusted reports whether there are enough samples for one to be free of an ACK's delay.
func (d *delays) trusted() bool { return d.samples > 2 }

// fit is the half segments of a window that the path holds with no queue.
func (d *delays) fit(window int) int { return 2 * window * d.base / d.least }

// backlog is the half segments of a window that wait in queues: Diff of the Vegas paper.
func (d *delays) backlog(window int) int { return 2*window - d.fit(window) }

// rounds gathers delays one round trip at a time.
type rounds struct {
	delays
	// The round is of the segments from first up to end, and window is the window that it began with.
	first, end, window int
	suspended          bool
}

func (r *rounds) Start(f *Flow) {
	r.base = noDelay
	r.EnterPhase(f, Open)
}

func (r *rounds) EnterPhase(f *Flow, next Phase) {
	if r.suspended = next != Open; !r.suspended {
		r.end, r.least, r.samples = f.Next, noDelay, 0
	}
}

// round is a round trip that has ended.
type round struct {
	delays
	segments, window int
}

func (r *rounds) isOver(f *Flow) bool { return f.Acknowledged > r.end }

// next begins a round and returns the last.
func (r *rounds) next(f *Flow) round {
	last := round{delays: r.delays, segments: r.end - r.first, window: r.window}
	r.first, r.end, r.window, r.least, r.samples = r.end, f.Next, f.Window, noDelay, 0
	return last
}
