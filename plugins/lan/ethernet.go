package lan

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// The parameters of IEEE 802.3 clause 4.4.2, in bytes.
const (
	headerBytes   = 14
	minFrameBytes = 64
	maxFrameBytes = 1518
	slotBytes     = 64
	gapBytes      = 12
	jamBytes      = 4

	attemptLimit = 16
	backoffLimit = 10
)

// clockResolution is how close to the end of a gap a frame may start and still be heard.
const clockResolution = 1e-15

type padding struct {
	Bytes int32
}

var paddingHeader = sdk.NewHeader[padding]("EthernetPadding")

// activity lasts until the end of the gap that follows a frame or a jam.
type activity int

const (
	idle activity = iota
	sending
	receiving
)

// Ethernet is CSMA/CD with truncated binary exponential back-off.
type Ethernet struct {
	linklayer.Mac
	TraceCollisions bool `ns:"trace_=false" help:"drop, and so trace, each frame that collides with one of its own"`

	activity           activity
	outgoing, incoming *sdk.Packet
	attempt            int
	// frameEnd is for the frame on the cable, in or out.
	frameEnd, gapEnd, backoffEnd *sdk.Timer
	warnedOfSize                 bool
}

// EthernetClass is Mac/802_3.
func EthernetClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/802_3", Help: "Ethernet: carrier sense, collision detection and back-off", Extends: linklayer.MacClass(),
		New: func() sdk.Instance { return &Ethernet{} },
	}
}

// Init makes the timers.
func (e *Ethernet) Init(args []sdk.Word) error {
	e.frameEnd, e.gapEnd = e.NewTimer(e.finishFrame), e.NewTimer(e.becomeIdle)
	e.backoffEnd = e.NewTimer(func() {
		e.attempt++
		e.tryToSend()
	})
	return e.Mac.Init(args)
}

// ReceiveFrom takes a packet from the queue, or the first bit of a frame from the cable.
func (e *Ethernet) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if p.Direction != sdk.Down {
		e.hear(p)
		return
	}
	if e.outgoing != nil {
		e.Failf("it was given a packet while it was busy with another; put a queue above it")
	}
	e.encapsulate(p)
	e.outgoing, e.Upstream, e.attempt = p, upstream, 1
	e.tryToSend()
}

func (e *Ethernet) encapsulate(p *sdk.Packet) {
	pad := max(minFrameBytes-headerBytes-p.Size, 0)
	paddingHeader.Of(p).Bytes = int32(pad)
	if p.Size += headerBytes + pad; p.Size > maxFrameBytes && !e.warnedOfSize {
		e.warnedOfSize = true
		e.Warnf("it sends a frame of more than Ethernet's %d bytes all the same", maxFrameBytes)
	}
}

func decapsulate(p *sdk.Packet) {
	p.Size -= headerBytes + int(paddingHeader.Of(p).Bytes)
	paddingHeader.Remove(p)
}

// timeOf is how long so many bytes take on the cable.
func (e *Ethernet) timeOf(bytes int) float64 {
	var bandwidth float64
	if phy, ours := e.Phy.Local().(*WiredPhy); ours {
		bandwidth = phy.Bandwidth
	} else {
		bandwidth = e.Phy.Get("bandwidth_").Float()
	}
	if !(bandwidth > 0) {
		e.Failf("the bandwidth of its LAN is not above zero, so a frame would never arrive")
	}
	return 8 * float64(bytes) / bandwidth
}

// tryToSend does nothing while the cable is busy: becomeIdle tries again.
func (e *Ethernet) tryToSend() {
	if e.activity == idle {
		e.activity = sending
		e.frameEnd.Reset(e.timeOf(e.outgoing.Size))
		e.DownTarget.Send(e.CopyPacket(e.outgoing))
	}
}

func (e *Ethernet) hear(p *sdk.Packet) {
	if e.gapEnd.Pending() {
		if e.gapEnd.Expiry()-e.Now() > clockResolution {
			e.Free(p) // as in ns-2, a station is deaf during a gap
			return
		}
		e.gapEnd.Stop()
		e.becomeIdle()
	}
	if e.activity != idle {
		e.collide(p)
		return
	}
	e.activity, e.incoming = receiving, p
	e.frameEnd.Reset(e.timeOf(p.Size))
}

func (e *Ethernet) collide(intruder *sdk.Packet) {
	silence := e.timeOf(jamBytes + gapBytes)
	e.frameEnd.Stop()
	e.gapEnd.Reset(silence)
	if e.activity == sending && e.TraceCollisions {
		e.Drop(intruder)
	} else {
		e.Free(intruder)
	}
	switch {
	case e.activity == receiving:
		e.Free(take(&e.incoming))
	case e.attempt < attemptLimit:
		slots := e.Random().Intn(1 << min(e.attempt, backoffLimit))
		e.backoffEnd.Reset(float64(float64(slots)*e.timeOf(slotBytes)) + silence)
	default:
		decapsulate(e.outgoing)
		e.Drop(take(&e.outgoing))
	}
}

func (e *Ethernet) finishFrame() {
	if e.activity == sending {
		e.Free(take(&e.outgoing))
	} else {
		e.accept(take(&e.incoming))
	}
	e.gapEnd.Reset(e.timeOf(gapBytes))
}

// accept passes up a frame that is for this station and intact.
func (e *Ethernet) accept(p *sdk.Packet) {
	if to := int(linklayer.Header.Of(p).Destination); to != e.Address && to != sdk.Broadcast || p.Errors != 0 {
		e.Free(p)
		return
	}
	decapsulate(p)
	e.UpTarget.Send(p)
}

func (e *Ethernet) becomeIdle() {
	e.activity = idle
	if e.outgoing == nil {
		e.ResumeUpstream()
	} else if !e.backoffEnd.Pending() {
		e.tryToSend()
	}
}

func take(slot **sdk.Packet) (p *sdk.Packet) {
	p, *slot = *slot, nil
	return p
}
