package tcp

import "nsgo/sdk"

// DelayedSink acknowledges every second segment, or one that has waited long enough (RFC 5681 section 4.2).
type DelayedSink struct {
	Sink
	interval float64 `ns:"interval_=100ms,time,min=0" help:"longest wait for a second segment"`

	// held is the segment whose ACK is owed, while the timer runs.
	held  arrival
	timer *sdk.Timer
}

// Init makes the timer.
func (d *DelayedSink) Init(args []sdk.Word) error {
	d.timer = d.NewTimer(func() { d.acknowledge(&d.held) })
	return d.Sink.Init(args)
}

// Reset begins a new incarnation of the connection.
func (d *DelayedSink) Reset() {
	d.timer.Stop()
	d.Sink.Reset()
}

// Receive takes a segment.
func (d *DelayedSink) Receive(p *sdk.Packet) {
	var segment arrival
	switch {
	case !d.take(p, &segment):
	case d.timer.Pending():
		d.timer.Stop()
		segment.signals |= d.held.signals
		d.acknowledge(&segment)
	case d.mayDelay(segment.sequence):
		d.held = segment
		d.timer.Reset(d.interval)
	default:
		d.acknowledge(&segment)
	}
}

func (d *DelayedSink) mayDelay(sequence int) bool {
	urgent := d.ackGapsAtOnce && d.received.hasGap() || d.ackSynAtOnce && sequence == 0
	return sequence == d.received.lastInOrder() && !urgent
}

// Flush sends the ACK that is owed, if there is one.
func (d *DelayedSink) Flush() {
	if d.timer.Pending() {
		d.timer.Stop()
		d.acknowledge(&d.held)
	}
}
