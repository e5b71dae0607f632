package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Reno has fast retransmit and fast recovery (RFC 5681 section 3.2). Any new ACK ends the recovery.
type Reno struct {
	Endpoint
}

// Init starts the endpoint.
func (r *Reno) Init([]sdk.Word) error {
	r.start(r)
	return nil
}

func (r *Reno) repairLoss() {
	switch verdict := r.judgeDuplicates(); {
	case verdict == freshLoss || r.LastCut == tcp.CauseLoss:
		r.Halve()
		r.abandonTiming()
		r.fastRetransmit()
		r.inflate()
	case verdict == lossAfterECN:
		r.Apply(tcp.Cut{Window: r.PlanCut().Window, Threshold: r.SlowStartThreshold.Get()})
		r.abandonTiming()
		r.fastRetransmit()
	}
}

func (r *Reno) partialAck() { r.fullAck() }

// fullAck deflates the window (step 6).
func (r *Reno) fullAck() {
	if r.recovering && r.inflates {
		r.CongestionWindow.Set(min(r.CongestionWindow.Get(), float64(r.SlowStartThreshold.Get())))
	}
	r.endRecovery()
}
