package fulltcp

import "nsgo/sdk"

// NewReno stays in fast recovery until every loss of the window is repaired (RFC 6582).
type NewReno struct {
	Reno
	recoveryBurst int `ns:"recov_maxburst_=2" help:"maxburst_ from a partial ACK to the end of fast recovery"`

	// usualBurst holds maxburst_ while limited is set.
	usualBurst int
	limited    bool
}

// Init starts the endpoint.
func (n *NewReno) Init([]sdk.Word) error {
	n.start(n)
	n.growOnPartialAck = false
	return nil
}

// partialAck retransmits the next hole (section 3.2, step 3). ns-2 deflates the window fully.
func (n *NewReno) partialAck() {
	n.fastRetransmit()
	n.CongestionWindow.Set(float64(n.SlowStartThreshold.Get()))
	if !n.limited {
		n.limited, n.usualBurst, n.MaxBurst = true, n.MaxBurst, n.recoveryBurst
	}
}

func (n *NewReno) fullAck() {
	if n.limited {
		n.limited, n.MaxBurst = false, n.usualBurst
	}
	n.Reno.fullAck()
}
