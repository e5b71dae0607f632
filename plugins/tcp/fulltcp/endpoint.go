package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Endpoint is one end of a connection. The struct that embeds it says how losses are repaired.
type Endpoint struct {
	duplex
	recovery lossRecovery
	order    sendOrder
	// sack is nil unless the endpoint uses selective acknowledgments.
	sack *Sack

	ackInterval      float64 `ns:"interval_=0.1,time" help:"time between ticks of the clock for delayed ACKs; 0 stops it"`
	quickAckBytes    int     `ns:"spa_thresh_=0" help:"acknowledge every segment until this many bytes have come"`
	halfClose        bool    `ns:"halfclose_=false" help:"stay open for sending after the peer has closed"`
	closeWhenEmpty   bool    `ns:"close_on_empty_=false" help:"close once all data is sent; opening a connection clears it"`
	signalWhenEmpty  bool    `ns:"signal_on_empty_=false" help:"call done_data once all data is acknowledged"`
	noPrediction     bool    `ns:"nopredict_=false" help:"take no short cut for the segment that is expected"`
	inflates         bool    `ns:"reno_fastrecov_=true" help:"inflate the window for each duplicate ACK in fast recovery"`
	growOnPartialAck bool    `ns:"open_cwnd_on_pack_=true" help:"open the window on an ACK that does not end fast recovery"`
	byPipe           bool    `ns:"pipectrl_=false" help:"the estimate of data in flight limits sending, and not the window; Sack sets it in recovery"`
	idleIsNoLoss     bool    `ns:"restart_bugfix_=true" help:"keep the timeout when the timer expires with nothing outstanding"`

	ecn    ecnOptions
	stamps timestamps

	// irs is the peer's initial sequence number.
	irs int
	// early is the data that has come out of order.
	early spans
	// endless is set while the application has data without end.
	endless bool
	// userClosed is set from the user's close until a reset; finNext puts a FIN on the next segment.
	userClosed, finNext bool
	recovering          bool
	// pipe is the bytes thought to be in flight during fast recovery.
	pipe int
	// lastData is when data was last sent, or never.
	lastData float64
	warned   mismatch
}

const (
	nothingYet = -1
	never      = -1.0
)

// start is the body of Init for the struct that embeds the endpoint.
func (e *Endpoint) start(recovery lossRecovery) {
	e.Type, e.recovery, e.order = tcp.TypeData, recovery, inSequence{e}
	e.retransmitTimer = e.NewTimer(e.timedOut)
	e.sendTimer = e.NewTimer(e.waitEnded)
	e.ackClock = e.NewTimer(e.ackClockTicked)
	// ns-2 resets a new endpoint twice, and each reset draws a random number.
	e.Reset()
	e.Reset()
}

// Reset forgets the connection. It leaves the state, so that an endpoint that listens goes on doing so.
func (e *Endpoint) Reset() {
	e.stopTimers()
	e.Handshake = true
	e.Connection.Reset()
	e.Next.Set(e.iss)
	e.expected, e.acknowledged, e.irs = nothingYet, nothingYet, nothingYet
	e.early.clear()
	e.ackNow, e.ackSoon, e.userClosed, e.finNext, e.closeWhenEmpty = false, false, false, false, false
	e.recovering, e.pipe, e.lastData = false, 0, never
	e.stamps.reset(e.RTT.Timestamps)
	e.ecn.synAckCapable = e.ecn.onSynAck
	if e.sack != nil {
		e.sack.forget()
	}
}

func (e *Endpoint) stopTimers() {
	for _, timer := range [...]*sdk.Timer{e.retransmitTimer, e.sendTimer, e.ackClock} {
		timer.Stop()
	}
}

// mismatch is a set of options that only one of the two ends uses.
type mismatch uint8

const (
	sackMismatch mismatch = 1 << iota
	timestampMismatch
)

// warnOnce keeps repeated warnings off the packet path.
func (e *Endpoint) warnOnce(kind mismatch, text string) {
	if e.warned&kind == 0 {
		e.warned |= kind
		e.Warnf("%s", text)
	}
}
