package linklayer

import "nsgo/sdk"

// Phy is the base of a network interface, between a MAC and a channel. By itself it passes packets unchanged.
type Phy struct {
	Layer
	// Index is unique among all interfaces.
	Index         int
	Channel, Node sdk.Ref
}

// PhyClass is Phy.
func PhyClass() *sdk.Class {
	return &sdk.Class{
		Name: "Phy", Help: "a network interface that passes packets unchanged",
		New: func() sdk.Instance { return &Phy{} },
		Commands: layerCommands(
			sdk.Command{Name: "id", Help: "its number", Run: func(p *Phy) int { return p.Index }},
			sdk.Command{Name: "channel", Help: "its channel", Run: func(p *Phy) sdk.Ref { return p.Channel }},
			sdk.Command{Name: "channel", Args: "channel", Help: "send on channel", Run: func(p *Phy, channel sdk.Ref) {
				p.Channel, p.DownTarget = channel, channel
			}},
			sdk.Command{Name: "node", Help: "its node", Run: func(p *Phy) sdk.Ref { return p.Node }},
			sdk.Command{Name: "node", Args: "node", Help: "name its node", Run: func(p *Phy, node sdk.Ref) { p.Node = node }},
		),
		Script: numberingScript("Phy"),
	}
}

// Init takes the next number. An interface with an Init of its own calls this one first.
func (phy *Phy) Init([]sdk.Word) error {
	phy.Index = phy.Run("Phy", "next-index").Int()
	return nil
}

// Receive passes p to the channel, which learns the sender from SendFrom, or to the MAC.
func (phy *Phy) Receive(p *sdk.Packet) {
	if p.Direction == sdk.Down {
		phy.Channel.SendFrom(p, phy.Self())
	} else {
		phy.UpTarget.Send(p)
	}
}
