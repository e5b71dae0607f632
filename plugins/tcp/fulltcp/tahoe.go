package fulltcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Tahoe answers any loss with slow start (Jacobson, "Congestion Avoidance and Control", 1988).
type Tahoe struct {
	Reno
}

// Init starts the endpoint without fast recovery.
func (t *Tahoe) Init([]sdk.Word) error {
	t.start(t)
	t.inflates = false
	return nil
}

func (t *Tahoe) repairLoss() {
	switch t.judgeDuplicates() {
	case freshLoss:
		t.beginRecovery()
		t.Collapse()
		t.goBack()
		t.transmit(burst{})
	case lossAfterECN:
		t.LastCut = tcp.CauseLoss
		t.ShrinkTo(1)
		t.goBack()
	}
}
