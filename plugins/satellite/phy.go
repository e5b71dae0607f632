package satellite

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

// Phy is the transmitter or the receiver of an interface.
type Phy struct {
	linklayer.Phy

	head       *LinkHead
	channel    *Channel
	macAddress int
}

func phyClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy/Sat", Help: "a satellite transmitter or receiver", Extends: linklayer.PhyClass(),
		New:      func() sdk.Instance { return &Phy{} },
		Commands: []sdk.Command{{Name: "channel", Args: "channel", Help: "send on channel", Run: (*Phy).tune}},
	}
}

// tune takes nil for no channel.
func (phy *Phy) tune(channel *Channel) {
	if phy.head == nil {
		phy.Failf("it is not part of a satellite interface; make it with add-gsl or add-isl")
	}
	phy.channel, phy.Channel = channel, sdk.Ref{}
	if channel != nil {
		phy.Channel = channel.Self()
	}
	phy.head.node.network.changes++
}

// Receive passes p to the MAC or to the channel.
func (phy *Phy) Receive(p *sdk.Packet) {
	switch {
	case p.Direction != sdk.Down:
		phy.UpTarget.Send(p)
	case phy.channel != nil:
		phy.channel.carry(p, phy.head.node)
	default: // a handoff came while p was in the queue
		phy.head.node.discard(p)
	}
}

// Repeater is half of a bent pipe: what it receives it turns round at once.
type Repeater struct {
	Phy
}

func repeaterClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy/Repeater", Help: "the receiver or transmitter of a bent pipe", Extends: phyClass(),
		New: func() sdk.Instance { return &Repeater{} },
	}
}

// Receive sends p on its way down.
func (r *Repeater) Receive(p *sdk.Packet) {
	if p.Direction == sdk.Up {
		p.Direction = sdk.Down
		r.UpTarget.Send(p)
	} else {
		r.Phy.Receive(p)
	}
}
