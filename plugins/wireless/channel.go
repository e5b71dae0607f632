package wireless

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

const (
	speedOfLight = 3e8
	// reachMargin is the metres added to the range, for nodes that have moved since they were last looked at.
	reachMargin = 5
	// leastDelay parts two nodes that are in one place.
	leastDelay = 0x1p-51
)

// Channel carries each frame to every interface that could sense it (manual section 16.1.3).
type Channel struct {
	linklayer.Channel
	roster    roster
	world     *world
	receivers []*Phy
	planned   []arrival
	buckets   []int32
	spare     []*transmission
}

// ChannelClass is Channel/WirelessChannel.
func ChannelClass() *sdk.Class {
	eachInterface := func(act func(*roster, *Phy)) func(*Channel, *MobileNode) {
		return func(c *Channel, node *MobileNode) {
			for _, phy := range node.interfaces {
				if phy.channel == c {
					act(&c.roster, phy)
				}
			}
		}
	}
	return &sdk.Class{
		Name: "Channel/WirelessChannel", Help: "a radio frequency",
		New: func() sdk.Instance { return &Channel{} }, Extends: linklayer.ChannelClass(),
		Commands: []sdk.Command{
			{Name: "addif", Args: "phy", Help: "connect an interface", Run: func(c *Channel, phy *Phy) {
				phy.channel, c.Interfaces = c, append(c.Interfaces, phy.Self())
			}},
			{Name: "add-node", Args: "node", Help: "let a node's interface hear the channel", Run: eachInterface((*roster).add)},
			{Name: "remove-node", Args: "node", Help: "cut a node off from the channel", Run: eachInterface((*roster).remove)},
		},
	}
}

// Init numbers the channel.
func (c *Channel) Init(args []sdk.Word) error {
	c.world = worldOf(c)
	return c.Channel.Init(args)
}

// ReceiveFrom starts p on its way from the interface sender.
func (c *Channel) ReceiveFrom(p *sdk.Packet, sender sdk.Ref) {
	from, ok := sender.Local().(transceiver)
	if !ok || from.base().channel != c {
		c.Failf("it carries packets only from its own wireless interfaces")
	}
	if c.world.reach == 0 {
		c.world.reach = from.reach(c.highestAntenna()) + reachMargin
	}
	phy, now := from.base(), c.Now()
	c.receivers = c.roster.around(c.receivers[:0], phy, c.world.reach, now)
	if len(c.receivers) == 0 {
		c.Free(p)
		return
	}
	here := phy.node
	here.advance(now)
	c.planned = c.planned[:0]
	for _, receiver := range c.receivers {
		there := receiver.node
		there.advance(now)
		delay := length(here.X-there.X, here.Y-there.Y, here.Z-there.Z) / speedOfLight
		if delay == 0 {
			delay = leastDelay
		}
		c.planned = append(c.planned, arrival{c.Reserve(delay), receiver})
	}
	p.Direction = sdk.Up
	c.newTransmission().start(emission{c.world.air.Share(&c.Object, p), phy, phy.Power})
}

func (c *Channel) highestAntenna() (metres float64) {
	for _, s := range c.roster.stations {
		s.phy.checkParts()
		metres = max(metres, s.phy.antenna.Z)
	}
	return metres
}
