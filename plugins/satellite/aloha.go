package satellite

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// Aloha is unslotted Aloha with stop-and-wait: a frame has arrived once its sender
// hears it come back from the repeater (Abramson, "The Aloha system", 1970).
type Aloha struct {
	Mac
	MeanBackoff float64 `ns:"mean_backoff_=1s,time,min=0" help:"mean of the exponential wait before a frame is sent again"`
	RetryLimit  int     `ns:"rtx_limit_=3" help:"most times that a frame is sent again"`
	EchoTimeout float64 `ns:"send_timeout_=270ms,time,min=0" help:"time to wait for a frame's echo"`

	unheard    *sdk.Packet // a copy of the frame being sent
	retries    int
	backingOff bool
	sendTimer  *sdk.Timer

	arriving     *sdk.Packet // nil after a collision
	firstEnds    float64
	receiveTimer *sdk.Timer
}

func alohaClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/Sat/UnslottedAloha", Help: "random access through a repeater", Extends: MacClass(),
		New: func() sdk.Instance { return &Aloha{} },
	}
}

// Init makes the timers.
func (a *Aloha) Init(args []sdk.Word) error {
	a.sendTimer, a.receiveTimer = a.NewTimer(a.timeOut), a.NewTimer(a.endReception)
	return a.Mac.Init(args)
}

// ReceiveFrom sends a packet from the queue, or takes one whose first bit has arrived.
func (a *Aloha) ReceiveFrom(p *sdk.Packet, queue sdk.Ref) {
	if p.Direction == sdk.Up {
		a.startReception(p)
		return
	}
	a.Upstream, a.unheard = queue, p
	a.attempt()
}

func (a *Aloha) attempt() {
	a.backingOff = false
	a.sendTimer.Reset(a.EchoTimeout + a.transmit(a.CopyPacket(a.unheard)))
}

func (a *Aloha) timeOut() {
	if a.backingOff {
		a.attempt()
		return
	}
	wait := a.Random().Exponential(a.MeanBackoff) // ns-2 draws even when it gives up
	if a.retries++; a.retries <= a.RetryLimit {
		a.backingOff = true
		a.sendTimer.Reset(wait)
		return
	}
	if a.TraceDrops {
		a.drops.record(a.unheard)
	}
	a.finishFrame()
}

func (a *Aloha) finishFrame() {
	a.sendTimer.Stop()
	a.Drop(a.unheard)
	a.unheard, a.retries = nil, 0
	a.ResumeUpstream()
}

func (a *Aloha) startReception(p *sdk.Packet) {
	airtime := linklayer.Header.Of(p).Airtime
	if !a.receiveTimer.Pending() {
		a.arriving, a.firstEnds = p, a.Now()+airtime
		a.receiveTimer.Reset(airtime)
		return
	}
	// ns-2 compares with the first frame only, so a short third frame can end a collision early.
	if a.Now()+airtime > a.firstEnds {
		a.receiveTimer.Reset(airtime)
	}
	if a.arriving != nil {
		a.loseToCollision(a.arriving)
		a.arriving = nil
	}
	a.loseToCollision(p)
}

func (a *Aloha) loseToCollision(p *sdk.Packet) {
	if a.TraceCollisions && a.isAddressed(p) {
		a.collisions.record(p)
	}
	a.Drop(p)
}

func (a *Aloha) endReception() {
	p := a.arriving
	a.arriving = nil
	switch {
	case p == nil:
	case int(linklayer.Header.Of(p).Source) == a.Address:
		a.Drop(p)
		if a.unheard != nil {
			a.finishFrame()
		}
	case a.isAddressed(p):
		a.SendAfter(a.Delay, a.UpTarget, p)
	default:
		a.Drop(p)
	}
}
