package linux

// Algorithm is a congestion control. It may also be any of the interfaces below.
type Algorithm interface {
	// Grow opens the window for an ACK of new data, in slow start or after it. Fast recovery does not call it.
	Grow(f *Flow)
	// Threshold returns the slow-start threshold to use after a loss, an ECN echo or a timeout.
	Threshold(f *Flow) int
}

// Starter is an Algorithm with work to do at its first ACK.
type Starter interface {
	Start(f *Flow)
}

// Recoverer is an Algorithm whose window in fast recovery is not the new threshold.
type Recoverer interface {
	RecoveryWindow(f *Flow) int
}

// AckObserver is an Algorithm that sees each ACK, duplicates too, before Grow.
type AckObserver interface {
	ObserveAck(f *Flow, ack Ack)
}

// SampleObserver is an Algorithm that sees each sample of the retransmission timer's estimator.
type SampleObserver interface {
	ObserveSample(microseconds int)
}

// PhaseObserver is an Algorithm that is told before the flow enters a phase.
type PhaseObserver interface {
	EnterPhase(f *Flow, next Phase)
}

// Choice is an algorithm that select_ca offers.
type Choice struct {
	Name       string
	Parameters []Parameter
	// NeedsDelay asks for Ack.Delay.
	NeedsDelay bool
	// New returns the algorithm for one flow.
	New func(settings Settings) Algorithm
}

// Phase is how a flow stands with congestion.
type Phase uint8

// The phases.
const (
	Open Phase = iota
	// Recovery follows a loss shown by SACKs, or an ECN echo, until all that was then sent is acknowledged.
	Recovery
	// Loss is the same after a timeout.
	Loss
)

// Ack is what an acknowledgment tells an algorithm.
type Ack struct {
	// Segments is the number newly acknowledged in order.
	Segments int
	// Ordinary is set for an ACK of new data in the Open phase with no new SACK or ECN echo.
	Ordinary bool
	// Timed is set if Delay is known, which it is not for a segment that was sent twice.
	Timed bool
	// Delay is the round trip of the last segment acknowledged, in microseconds.
	Delay int
}
