package apps

import (
	"math"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// OnOff is the base of a source that sends bursts at a fixed rate, with silences between.
type OnOff struct {
	Generator
	BurstTime  float64 `ns:"burst_time_=.5,time" help:"mean length of a burst"`
	IdleTime   float64 `ns:"idle_time_=.5,time,min=0" help:"mean length of a silence"`
	Rate       float64 `ns:"rate_=64Kb,bandwidth" help:"bits a second in a burst; read at start"`
	PacketSize int     `ns:"packetSize_=210" help:"bytes in a message"`

	rng     sdk.Ref
	spacing float64
	left    int // messages left in this burst
}

func onOffCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "use-rng", Args: "rng", Help: "draw from rng, not the default stream", Run: func(s *OnOff, rng sdk.Ref) { s.rng = rng }},
	}
}

// BeginBursts starts afresh, and returns the mean number of messages in a burst.
func (s *OnOff) BeginBursts(label sdk.PacketType) float64 {
	s.spacing, s.left = s.Spacing(s.PacketSize, s.Rate), 0
	if !s.Agent.IsZero() {
		s.SetPacketType(label)
	}
	return s.BurstTime / s.spacing
}

// NextGap returns the wait before the next message. Between bursts it calls
// draw for the messages in the next and the silence before it.
func (s *OnOff) NextGap(draw func(sdk.Random) (messages, silence float64)) (gap float64, more bool) {
	gap = s.spacing
	if s.left == 0 {
		messages, silence := draw(s.stream())
		s.left = max(1, int(min(messages+0.5, math.MaxInt32)))
		gap += silence
	}
	s.left--
	return gap, s.spacing > 0
}

func (s *OnOff) stream() sdk.Random {
	if s.rng.IsZero() {
		return s.Random()
	}
	return s.rng.Random()
}

// Message is one packet's worth.
func (s *OnOff) Message() sdk.Message { return sdk.Message{Bytes: s.PacketSize} }

// Exponential has bursts and silences of exponential length.
type Exponential struct {
	OnOff
	meanBurst    float64
	afterSilence bool
}

// ExponentialClass is Application/Traffic/Exponential.
func ExponentialClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Traffic/Exponential", Help: "on/off traffic with exponential periods",
		New: func() sdk.Instance { return &Exponential{} }, Commands: onOffCommands(),
	}
}

// Begin fixes the rate and the mean burst.
func (e *Exponential) Begin() { e.meanBurst = e.BeginBursts(TypeExponential) }

// Next returns the wait before the next message.
func (e *Exponential) Next() (gap float64, more bool) {
	gap, more = e.NextGap(func(random sdk.Random) (messages, silence float64) {
		return random.Exponential(e.meanBurst), random.Exponential(e.IdleTime)
	})
	e.afterSilence = gap != e.spacing
	return gap, more
}

// Message flags the first of a burst.
func (e *Exponential) Message() sdk.Message {
	m := e.OnOff.Message()
	if e.afterSilence {
		m.Flags = udp.NewBurst
	}
	return m
}

// Pareto has bursts and silences of heavy-tailed length.
type Pareto struct {
	OnOff
	Shape float64 `ns:"shape_=1.5" help:"shape of the distribution; the nearer to 1, the heavier its tail"`

	burstScale, idleScale float64
}

// ParetoClass is Application/Traffic/Pareto.
func ParetoClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Traffic/Pareto", Help: "on/off traffic with Pareto periods",
		New: func() sdk.Instance { return &Pareto{} }, Commands: onOffCommands(),
		Defaults: map[string]string{"burst_time_": "500ms", "idle_time_": "500ms"},
	}
}

// Begin finds the scales that give the mean lengths.
func (p *Pareto) Begin() {
	if !(p.Shape >= 1) {
		p.Failf("shape_ is %g, but a Pareto distribution has no mean below 1; set it to more than 1, such as 1.5", p.Shape)
	}
	if p.Shape == 1 {
		p.Warnf("shape_ is 1, which makes every period empty; set it to more than 1, such as 1.5")
	}
	p.burstScale = p.BeginBursts(TypePareto) * (p.Shape - 1) / p.Shape
	p.idleScale = p.IdleTime * (p.Shape - 1) / p.Shape
}

// Next returns the wait before the next message.
func (p *Pareto) Next() (gap float64, more bool) {
	return p.NextGap(func(random sdk.Random) (messages, silence float64) {
		return random.Pareto(p.burstScale, p.Shape), random.Pareto(p.idleScale, p.Shape)
	})
}
