package apps

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// CBR sends at a constant bit rate.
type CBR struct {
	Generator
	Rate       float64 `ns:"rate_=448Kb,bandwidth" help:"bits a second; setting interval_ sets this from the present packetSize_"`
	PacketSize int     `ns:"packetSize_=210" help:"bytes in a message"`
	Dither     float64 `ns:"random_=0" help:"if not 0, each gap varies by up to half either way"`
	MaxPackets int     `ns:"maxpkts_=268435456" help:"messages after which it stops"`

	sent int
}

// CBRClass is Application/Traffic/CBR.
func CBRClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Traffic/CBR", Help: "constant bit rate traffic",
		New: func() sdk.Instance { return &CBR{} },
		Commands: []sdk.Command{
			{Name: "interval", Args: "seconds", Help: "set rate_ to give this gap; what `set interval_` does", Run: (*CBR).SetInterval},
		},
		Script: `
Application/Traffic/CBR instproc set {name args} {
    if {$name ne "interval_"} {
        return [$self next $name {*}$args]
    }
    if {![llength $args]} {
        return [expr {[$self set packetSize_] * 8.0 / [$self set rate_]}]
    }
    $self cmd interval [[Simulator instance] delay_parse {*}$args]
}
`,
	}
}

// SetInterval sets the rate at which messages of the present size are so far apart.
func (c *CBR) SetInterval(seconds float64) {
	if !(seconds > 0) {
		c.Failf("interval_ cannot be %g; set the time between packets, such as 0.005 or 5ms", seconds)
	}
	c.Rate = float64(c.PacketSize*bitsPerByte) / seconds
}

// Start sends the first message at once.
func (c *CBR) Start() { c.StartAtOnce() }

// Begin labels the agent's packets, unless their type matters to a transport protocol.
func (c *CBR) Begin() {
	if t := c.PacketType(); t != typeTCP && t != typeTFRC {
		c.SetPacketType(udp.TypeCBR)
	}
}

// Next follows the rate and size as they are now.
func (c *CBR) Next() (gap float64, more bool) {
	gap = c.Spacing(c.PacketSize, c.Rate)
	if c.Dither != 0 {
		gap += float64(gap * c.Random().Uniform(-0.5, 0.5))
	}
	c.sent++
	return gap, c.sent < c.MaxPackets && gap > 0
}

// Message is one packet's worth.
func (c *CBR) Message() sdk.Message { return sdk.Message{Bytes: c.PacketSize} }
