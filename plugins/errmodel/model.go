package errmodel

import (
	"fmt"

	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// Corrupter decides the fate of packets.
type Corrupter interface {
	// Corrupt reports whether p is in error. It must not keep p.
	Corrupt(p *sdk.Packet) bool
}

// signalCorrupt asks a model in another process about a packet, which it frees. Int is 1 for an error.
const signalCorrupt = "corrupt"

// Model corrupts packets independently at a fixed rate. It is also the base of
// the other models, and carries out what they decide.
type Model struct {
	sdk.Connector
	Enabled      int     `ns:"enable_=1" help:"0 lets every packet through"`
	Rate         float64 `ns:"rate_=0" help:"chance of an error in each packet, byte or bit"`
	MarkECN      bool    `ns:"markecn_=false" help:"mark a packet in error as congested, and pass it on"`
	DelayPackets bool    `ns:"delay_pkt_=false" help:"hold a packet in error for delay_, and pass it on"`
	Delay        float64 `ns:"delay_=0" help:"seconds for which delay_pkt_ holds a packet"`
	Bandwidth    float64 `ns:"bandwidth_=2Mb,bandwidth" help:"after a drop, the queue upstream waits a random part of the packet's time at this rate"`

	Unit Unit
	// Events is the trace of changes of state, if there is one.
	Events sdk.Ref

	variable  sdk.Ref
	bits      bitErrors
	corrupter Corrupter
	resumeAt  float64
	warned    bool
}

// Unrated is the base of a model that, as in ns-2, heeds neither rate_ nor enable_.
type Unrated struct {
	Model
	_ int     `ns:"enable_=1,inert" help:"ignored by this model"`
	_ float64 `ns:"rate_=0,inert" help:"ignored by this model"`
}

// ModelClass is ErrorModel.
func ModelClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel", Help: "independent errors at a fixed rate",
		New: func() sdk.Instance { return &Model{} },
		Commands: []sdk.Command{
			{Name: "unit", Help: "the unit of errors", Run: func(m *Model) string { return m.Unit.String() }},
			{Name: "unit", Args: "pkt|byte|bit|time", Help: "set the unit of errors", Run: (*Model).SetUnit},
			{Name: "ranvar", Help: "its random variable", Run: func(m *Model) sdk.Ref { return m.variable }},
			{Name: "ranvar", Args: "variable", Help: "draw from variable, not uniformly from the default stream",
				Run: func(m *Model, variable sdk.Ref) { m.variable = variable }},
			{Name: "FECstrength", Help: "the most bit errors that it tells apart", Run: func(m *Model) int { return 1 + m.bits.extraStrength }},
			{Name: "FECstrength", Args: "bits", Help: "count up to so many bit errors in a packet, for an FECModel", Run: (*Model).setStrength},
			{Name: "datapktsize", Args: "size", Help: "with unit bit, the length of any packet at least this long",
				Run: func(m *Model, size int) { m.bits.dataSize = size }},
			{Name: "cntrlpktsize", Args: "size", Help: "with unit bit, the length of any shorter packet",
				Run: func(m *Model, size int) { m.bits.controlSize = size }},
			{Name: "eventtrace", Args: "trace", Help: "record changes of state in trace", Run: func(m *Model, trace sdk.Ref) { m.Events = trace }},
		},
	}
}

// SetUnit sets the unit by name.
func (m *Model) SetUnit(name string) (err error) {
	m.Unit, err = ParseUnit(name)
	return err
}

// Reset makes a change of rate_ reach the unit bit.
func (m *Model) Reset() { m.bits.data = nil }

// ReceiveFrom passes p on, unless it is in error and the model has a drop target.
func (m *Model) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	inError := m.decider().Corrupt(p)
	dropped := inError && !m.DropTarget.IsZero()
	if !m.MarkECN && !m.DelayPackets && !upstream.IsZero() && (dropped || m.Target.IsZero()) {
		m.release(upstream, p.Size)
	}
	if inError {
		p.Errors |= 1
		switch {
		case m.MarkECN:
			p.Flags |= sdk.CongestionExperienced
		case m.DelayPackets:
			m.SendAfter(m.Delay, m.Target, p)
			return
		case dropped:
			m.Drop(p)
			return
		}
	}
	if m.Target.IsZero() {
		m.Free(p)
	} else {
		m.Target.SendFrom(p, upstream)
	}
}

func (m *Model) decider() Corrupter {
	if m.corrupter == nil {
		m.corrupter = m.Self().Local().(Corrupter)
	}
	return m.corrupter
}

// release resumes the queue that sent a packet which will not reach the wire.
func (m *Model) release(upstream sdk.Ref, size int) {
	if !(m.Bandwidth > 0) {
		m.Failf("bandwidth_ is %g, so the link would never be free after a drop; set it to the link's bandwidth", m.Bandwidth)
	}
	delay := m.Random().Uniform(0, bitsPerByte*float64(size)/m.Bandwidth)
	if m.Now() >= m.resumeAt { // ns-2 has room for one pending resumption
		m.resumeAt = m.Now() + delay
		m.ResumeAfter(delay, upstream)
	}
}

// Signal lets a MultiState model in another process use this one as a state.
func (m *Model) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	if signal.Name == signalCorrupt && signal.Packet != nil {
		if m.decider().Corrupt(signal.Packet) {
			answer.Int = 1
		}
		m.Free(signal.Packet)
	}
	return answer
}

// Corrupt draws one number for p.
func (m *Model) Corrupt(p *sdk.Packet) bool {
	if m.Enabled == 0 {
		return false
	}
	switch m.Unit {
	case Bytes:
		return m.draw() < 1-libm.Pow(1-m.Rate, float64(p.Size))
	case Bits:
		return m.corruptBits(p)
	case Time:
		m.warnOnce("a fixed rate_ cannot have the unit time, so it loses nothing; use ErrorModel/TwoState or ErrorModel/Periodic")
		return false
	}
	return m.draw() < m.Rate
}

func (m *Model) draw() float64 {
	if m.variable.IsZero() {
		return m.Random().Next()
	}
	return m.variable.Draw()
}

// warnOnce keeps a warning about every packet off the packet path.
func (m *Model) warnOnce(text string) {
	if !m.warned {
		m.warned = true
		m.Warnf("%s", text)
	}
}

// Length measures p in the model's unit.
func (m *Model) Length(p *sdk.Packet) float64 {
	switch m.Unit {
	case Bytes:
		return float64(p.Size)
	case Bits:
		return float64(bitsPerByte * p.Size)
	case Time:
		return float64(bitsPerByte*p.Size) / m.Bandwidth
	}
	return 1
}

// Uniform is a Model that is given its rate when it is made.
type Uniform struct {
	Model
}

// UniformClass is ErrorModel/Uniform.
func UniformClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/Uniform", Help: "independent errors: new ErrorModel/Uniform rate ?unit?",
		New: func() sdk.Instance { return &Uniform{} }, Extends: ModelClass(),
	}
}

// Init takes the rate and the unit.
func (u *Uniform) Init(args []sdk.Word) error {
	if len(args) < 1 || len(args) > 2 {
		return usage("ErrorModel/Uniform rate ?unit?")
	}
	u.Rate = args[0].Float()
	return u.SetUnit(optional(args, 1, "pkt"))
}

func usage(form string) error { return fmt.Errorf("wrong # args: should be \"new %s\"", form) }

func optional(args []sdk.Word, index int, otherwise string) string {
	if index < len(args) {
		return string(args[index])
	}
	return otherwise
}
