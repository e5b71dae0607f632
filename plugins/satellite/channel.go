package satellite

import (
	"slices"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/satellite/orbit"
	"nsgo/sdk"
)

// Channel carries frames one way, at the speed of light, to each of its receivers.
type Channel struct {
	linklayer.Channel
	_ float64 `ns:"delay_=4us,time" help:"the delay comes from the distance"`

	receivers []*Phy // newest first
}

func channelClass() *sdk.Class {
	return &sdk.Class{
		Name: "Channel/Sat", Help: "an uplink, a downlink, or one way of a link between satellites", Extends: linklayer.ChannelClass(),
		New:      func() sdk.Instance { return &Channel{} },
		Commands: []sdk.Command{{Name: "addif", Args: "phy", Help: "connect a receiver", Run: (*Channel).add}},
	}
}

func (c *Channel) add(receiver *Phy) {
	if receiver.channel != nil {
		receiver.channel.remove(receiver)
	}
	receiver.tune(c)
	c.receivers = slices.Insert(c.receivers, 0, receiver)
}

func (c *Channel) remove(receiver *Phy) {
	receiver.tune(nil)
	c.receivers = slices.DeleteFunc(c.receivers, func(other *Phy) bool { return other == receiver })
}

func (c *Channel) carry(p *sdk.Packet, from *Node) {
	p.Direction = sdk.Up
	for _, receiver := range c.receivers {
		to := receiver.head.node
		if mac, plain := receiver.UpTarget.Local().(*Mac); to == from || plain && mac.ignores(p) {
			continue
		}
		c.SendAfter(orbit.Delay(from.body(), to.body(), from.orbitTime()), receiver.Self(), c.CopyPacket(p))
	}
	c.Free(p)
}

// receiverAt finds a node's receiver on the channel, or beyond the repeater that it leads to. It may be nil.
func (c *Channel) receiverAt(node int) *Phy {
	if len(c.receivers) > 0 && c.receivers[0].head.kind == repeater {
		c = c.receivers[0].head.transmitter.channel
	}
	if c != nil {
		for _, receiver := range c.receivers {
			if receiver.head.node.id == node {
				return receiver
			}
		}
	}
	return nil
}
