// Package dcf is Mac/802_11: the distributed coordination function of IEEE
// 802.11 clause 9.2, with access points (manual sections 16.1.4 and 16.3).
package dcf

import (
	"math"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// awaiting is what the MAC has last sent, and so what its timeout means.
type awaiting uint8

const (
	nothingSent awaiting = iota
	sentRTS
	sentCTS
	sentData
	sentACK
	sentBeacon
	sentManagement
)

// Mac is an IEEE 802.11 station or access point.
type Mac struct {
	// These first fields are touched by every frame that it senses.
	incoming  radio.Arrival // its Broadcast is nil unless a frame is arriving
	collided  bool
	onAir     bool // it is transmitting
	state     awaiting
	nav       nav
	backoff   backoff
	frameEnds sdk.Instant
	saver     radio.PowerSaver

	Timing
	linklayer.Mac
	RTSThreshold    int  `ns:"RTSThreshold_=0" help:"least bytes in a frame that is preceded by RTS and CTS"`
	ShortRetryLimit int  `ns:"ShortRetryLimit_=7" help:"tries of an RTS, or of a frame that has none"`
	LongRetryLimit  int  `ns:"LongRetryLimit_=4" help:"tries of a frame that has an RTS"`
	AlwaysBacksOff  bool `ns:"bugFix_timer_=true" help:"count down a backoff even on an idle channel"`
	Scanning

	data, rts, reply          *sdk.Packet // waiting to be sent or answered; reply is a CTS or an ACK
	window                    int
	shortRetries, longRetries int
	sequence                  uint16
	duplicates                Duplicates

	deferral, timeout, sendingEnds *sdk.Timer
	endTrace                       sdk.Ref
	endingFrame                    *sdk.Packet
	air                            radio.Broadcasts
	association
}

// Class is Mac/802_11.
func Class() *sdk.Class {
	return &sdk.Class{
		Name: "Mac/802_11", Help: "IEEE 802.11's distributed coordination function",
		New: func() sdk.Instance { return &Mac{} }, Extends: linklayer.MacClass(),
		Defaults: map[string]string{"delay_": "64us", "ScanType_": "PASSIVE"},
		Commands: []sdk.Command{
			{Name: "netif", Args: "phy", Help: "name its physical layer", Run: func(m *Mac, phy sdk.Ref) {
				m.Phy = phy
				m.saver, _ = phy.Local().(radio.PowerSaver)
			}},
			{Name: "nodes", Args: "count", Help: "look for duplicates only from this many addresses", Run: func(m *Mac, count int) { m.duplicates.Limit(count) }},
			{Name: "eot-target", Args: "trace", Help: "trace the end of each transmission", Run: func(m *Mac, to sdk.Ref) { m.endTrace = to }},
			{Name: "ap", Args: "address", Help: "become an access point", Run: (*Mac).becomeAccessPoint},
			{Name: "ScanType", Args: "ACTIVE|PASSIVE", Help: "look for an access point", Run: (*Mac).startScan},
		},
	}
}

// Init makes the timers.
func (m *Mac) Init(args []sdk.Word) error {
	if m.BasicRate == 0 {
		m.BasicRate = m.Bandwidth
	}
	if m.DataRate == 0 {
		m.DataRate = m.Bandwidth
	}
	m.window, m.sequence, m.accessPoint = m.MinWindow, 1, noAccessPoint
	m.sendingEnds = m.NewTimer(m.endTransmission)
	m.deferral, m.timeout = m.NewTimer(m.endDeferral), m.NewTimer(m.timeOut)
	m.nav.timer, m.backoff.timer = m.NewTimer(m.followChannel), m.NewTimer(m.endBackoff)
	m.beacon, m.scan = m.NewTimer(m.queueBeacon), m.NewTimer(m.continueScan)
	return m.Mac.Init(args)
}

// ReceiveFrom takes a packet from the queue, or the first bit of a frame.
func (m *Mac) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if p.Direction == sdk.Down {
		m.Upstream = upstream
		m.accept(p)
		return
	}
	m.Hear(radio.Arrival{Reception: *radio.Header.Of(p), Corrupt: p.Errors != 0, Broadcast: m.air.Share(&m.Object, p)})
}

// Duplicates recognises a frame that is sent again because its ACK was lost.
type Duplicates struct {
	latest  map[int32]uint16 // the sequence number, by sender
	limit   int
	limited bool
}

// Limit stops it from watching addresses from count up, as ns-2 sizes its table by create-god.
func (d *Duplicates) Limit(count int) { d.limit, d.limited = count, true }

// Watches reports whether a sender is within the limit.
func (d *Duplicates) Watches(sender int32) bool { return !d.limited || int(sender) < d.limit }

// Repeats notes a frame, and reports whether it is the same as its sender's last.
func (d *Duplicates) Repeats(frame *linklayer.Frame) bool {
	if d.latest == nil {
		d.latest = map[int32]uint16{}
	}
	earlier := d.latest[frame.Source]
	d.latest[frame.Source] = frame.Sequence
	return earlier != 0 && earlier == frame.Sequence
}

// Microseconds rounds a time for a frame's Duration.
func Microseconds(seconds float64) uint16 {
	return uint16(int64(math.Floor(float64(seconds*1e6) + 0.5)))
}

// Seconds is the time that a Duration stands for.
func Seconds(microseconds uint16) float64 { return float64(float64(microseconds) * 1e-6) }

// NewFrame returns a control or management frame.
func NewFrame(maker *sdk.Object, bytes int, frame linklayer.Frame) *sdk.Packet {
	p := linklayer.NewControlPacket(maker, linklayer.TypeMAC)
	p.Size, *linklayer.Header.Of(p) = bytes, frame
	return p
}
