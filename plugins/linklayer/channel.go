package linklayer

import (
	"slices"

	"nsgo/sdk"
)

// Channel is a shared medium: it gives a copy of each packet to every other interface (manual section 14.4).
type Channel struct {
	sdk.Object
	Delay float64 `ns:"delay_=4us,time,min=0" help:"propagation delay"`

	// Index is unique among all channels.
	Index int
	// Interfaces are in the order they were added. ns-2 serves the newest first.
	Interfaces []sdk.Ref

	trace sdk.Ref
}

// ChannelClass is Channel.
func ChannelClass() *sdk.Class {
	return &sdk.Class{
		Name: "Channel", Help: "a shared medium with one delay",
		New: func() sdk.Instance { return &Channel{} },
		Commands: []sdk.Command{
			{Name: "id", Help: "its number", Run: func(c *Channel) int { return c.Index }},
			{Name: "addif", Args: "phy", Help: "connect an interface", Run: func(c *Channel, phy sdk.Ref) { c.Interfaces = append(c.Interfaces, phy) }},
			{Name: "trace-target", Help: "the trace that the script has noted", Run: func(c *Channel) sdk.Ref { return c.trace }},
			{Name: "trace-target", Args: "trace", Help: "note a trace for the script", Run: func(c *Channel, trace sdk.Ref) { c.trace = trace }},
		},
		Script: numberingScript("Channel"),
	}
}

// Init takes the next number. A channel with an Init of its own calls this one first.
func (c *Channel) Init([]sdk.Word) error {
	c.Index = c.Run("Channel", "next-index").Int()
	return nil
}

// ReceiveFrom carries a packet from the interface sender.
func (c *Channel) ReceiveFrom(p *sdk.Packet, sender sdk.Ref) {
	p.Direction = sdk.Up
	// Nothing can come between the arrivals, so one event serves them all.
	receivers := c.Interfaces
	c.After(c.Delay, func() {
		for _, receiver := range slices.Backward(receivers) {
			if receiver != sender {
				receiver.Send(c.CopyPacket(p))
			}
		}
		c.Free(p)
	})
}
