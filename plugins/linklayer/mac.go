package linklayer

import "nsgo/sdk"

// Addresser is a MAC that addresses frames in its own way.
type Addresser interface {
	// AddressFrame directs p to a MAC address, or to sdk.Broadcast.
	AddressFrame(p *sdk.Packet, destination int)
}

// Listener is an object that overhears the data frames of a MAC; see Tap.
type Listener interface {
	// Overhear may read p, but neither changes nor keeps it.
	Overhear(p *sdk.Packet)
}

// The signals between a MAC and its neighbours.
const (
	signalAddress      = "mac-address"
	signalAddressFrame = "address-frame"
	signalLayout       = "frame-layout"
	signalTap          = "tap"
	// SignalOverhear gives a Listener in another process a Packet, which it must free.
	SignalOverhear = "overhear"
)

// genericHeaderBytes is what the plain Mac adds to a frame's time on the wire.
const genericHeaderBytes = 64

// Mac is the base of a medium access protocol (manual section 14.5). By itself it sends at once and never collides.
type Mac struct {
	Layer
	Bandwidth float64 `ns:"bandwidth_=2Mb,bandwidth" help:"bit rate of the channel"`
	Delay     float64 `ns:"delay_=0us,time,min=0" help:"time to pass a packet up"`
	Abstract  bool    `ns:"abstract_=false" help:"ignore transmission time and others' frames"`

	// Address is unique among all MACs.
	Address int
	// Layout is that of its frames.
	Layout Layout
	// Phy is the physical layer under it.
	Phy sdk.Ref
	// LogTarget, if any, traces the MAC's own frames as it consumes them.
	LogTarget sdk.Ref
	// Upstream is the queue that waits for the MAC to finish with its packet.
	Upstream sdk.Ref

	tap sdk.Ref
}

// MacClass is Mac.
func MacClass() *sdk.Class {
	return &sdk.Class{
		Name: "Mac", Help: "a MAC with no contention",
		New: func() sdk.Instance { return &Mac{} },
		Commands: layerCommands(
			sdk.Command{Name: "id", Help: "its MAC address", Run: func(m *Mac) int { return m.Address }},
			sdk.Command{Name: "netif", Args: "phy", Help: "name its physical layer", Run: func(m *Mac, phy sdk.Ref) { m.Phy = phy }},
			sdk.Command{Name: "log-target", Args: "trace", Help: "trace the frames that it consumes", Run: func(m *Mac, to sdk.Ref) { m.LogTarget = to }},
		),
		Script: numberingScript("Mac"),
	}
}

// Init takes the next MAC address. A MAC with an Init of its own calls this one first.
func (m *Mac) Init([]sdk.Word) error {
	m.Address = m.Run("Mac", "next-index").Int()
	return nil
}

// ReceiveFrom sends a packet from the queue, or passes up one from the channel.
func (m *Mac) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	frame := Header.Of(p)
	switch destination := int(frame.Destination); {
	case p.Direction != sdk.Up:
		frame.Source = int32(m.Address)
		seconds := m.TimeToSend(genericHeaderBytes + p.Size)
		m.DownTarget.Send(p)
		if !m.Abstract {
			m.ResumeAfter(seconds, upstream)
		}
	case destination == m.Address || destination == sdk.Broadcast:
		m.SendAfter(m.Delay, m.UpTarget, p)
	case m.Abstract:
		m.Free(p)
	default:
		m.Drop(p)
	}
}

// TimeToSend is the seconds that so many bytes take.
func (m *Mac) TimeToSend(bytes int) float64 { return 8 * float64(bytes) / m.Bandwidth }

// ResumeUpstream asks the waiting queue, if there is one, for its next packet.
func (m *Mac) ResumeUpstream() {
	upstream := m.Upstream
	m.Upstream = sdk.Ref{}
	upstream.Resume()
}

// Log ends the life of one of the MAC's own frames that has arrived.
func (m *Mac) Log(p *sdk.Packet) {
	if m.LogTarget.IsZero() {
		m.Free(p)
	} else {
		m.LogTarget.Send(p)
	}
}

// IsTapped reports whether a Listener overhears the MAC.
func (m *Mac) IsTapped() bool { return !m.tap.IsZero() }

// ShowToTap lets the Listener, if there is one, see a data frame for any address. The MAC keeps p.
func (m *Mac) ShowToTap(p *sdk.Packet) {
	if listener, local := m.tap.Local().(Listener); local {
		listener.Overhear(p)
	} else if m.IsTapped() {
		m.Tell(m.tap, sdk.Signal{Name: SignalOverhear, Value: sdk.Value{Packet: m.CopyPacket(p)}})
	}
}

// Signal serves the link layer above.
func (m *Mac) Signal(from sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	switch signal.Name {
	case signalAddress:
		answer.Int = int64(m.Address)
	case signalLayout:
		answer.Int = int64(m.Layout)
	case signalTap:
		m.tap = from
	case signalAddressFrame:
		answer.Packet = signal.Packet
		if addresser, ok := m.Self().Local().(Addresser); ok {
			addresser.AddressFrame(answer.Packet, int(signal.Int))
		} else {
			Header.Of(answer.Packet).Destination = int32(signal.Int)
		}
	}
	return answer
}

// AddressOf asks a MAC for its address.
func AddressOf(asker *sdk.Object, mac sdk.Ref) int {
	return int(asker.Tell(mac, sdk.Signal{Name: signalAddress}).Int)
}

// Tap has a MAC show every data frame that it hears to listener, which is a Listener and takes SignalOverhear.
func Tap(listener *sdk.Object, mac sdk.Ref) { listener.Tell(mac, sdk.Signal{Name: signalTap}) }
