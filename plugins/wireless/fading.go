package wireless

import (
	"math"

	"nsgo/pluginapi/libm"
	"nsgo/pluginapi/random"
	"nsgo/sdk"
)

// unbounded is a model whose signals may carry any distance.
type unbounded struct {
	sdk.Object
}

func (*unbounded) reach(*Phy, float64, float64, float64) float64 { return math.MaxFloat64 }

// Shadowing is a power law with log-normal variation (manual section 18.3).
type Shadowing struct {
	unbounded
	Exponent  float64 `ns:"pathlossExp_=2.0" help:"path loss exponent"`
	Deviation float64 `ns:"std_db_=4.0" help:"standard deviation in decibels"`
	Reference float64 `ns:"dist0_=1.0" help:"metres up to which the loss is that of free space"`
	Seed      int     `ns:"seed_=0,min=0,max=63" help:"the predefined seed that it starts from"`

	state random.Seed
}

func shadowingClass() *sdk.Class {
	return propagationClass[Shadowing]("Shadowing", "a power law with log-normal variation",
		sdk.Command{Name: "seed", Args: "raw|predef|heuristic number", Help: "seed its own random stream", Run: (*Shadowing).seed})
}

// Init seeds the model's stream.
func (m *Shadowing) Init([]sdk.Word) error {
	m.seed("predef", m.Seed)
	return nil
}

// seed goes through an RNG, since seeding one also moves the streams made after it.
func (m *Shadowing) seed(source string, number int) {
	rng := string(m.Run("RNG", "create", m.Name()+"_rng"))
	m.Run(rng, "seed", source, number)
	for i, word := range m.Run(rng, "all-seeds").Fields() {
		m.state[i] = uint32(word.Float())
	}
	m.Run(rng, "destroy")
}

// shadowingStream draws in this process, where an RNG would cost a crossing for each number.
type shadowingStream Shadowing

func (s *shadowingStream) Next() float64        { return s.state.Next() }
func (s *shadowingStream) Spare() *random.Spare { return s.Random().Spare() }

func (m *Shadowing) received(e *emission, to *Phy) float64 {
	decibels := 0.0
	if metres := antennaDistance(e.sender, to); metres > m.Reference {
		decibels = float64(-10 * m.Exponent * libm.Log10(metres/m.Reference))
	}
	decibels += sdk.Random{Source: (*shadowingStream)(m)}.Normal(0, m.Deviation)
	return friis(e, to, m.Reference) * libm.Pow(10, decibels/10)
}

// Nakagami is a power law in three stretches, with Nakagami-m fading (Chen and others, MSWiM 2007).
type Nakagami struct {
	unbounded
	NearExponent   float64 `ns:"gamma0_=1.9" help:"path loss exponent up to d0_gamma_"`
	MiddleExponent float64 `ns:"gamma1_=3.8" help:"path loss exponent up to d1_gamma_"`
	FarExponent    float64 `ns:"gamma2_=3.8" help:"path loss exponent beyond that"`
	NearEnd        float64 `ns:"d0_gamma_=200" help:"metres at which the first exponent ends"`
	MiddleEnd      float64 `ns:"d1_gamma_=500" help:"metres at which the second exponent ends"`
	Fades          bool    `ns:"use_nakagami_dist_=false" help:"vary the power at random"`
	NearShape      float64 `ns:"m0_=1.5" help:"shape up to d0_m_"`
	MiddleShape    float64 `ns:"m1_=0.75" help:"shape up to d1_m_"`
	FarShape       float64 `ns:"m2_=0.75" help:"shape beyond that"`
	NearShapeEnd   float64 `ns:"d0_m_=80" help:"metres at which the first shape ends"`
	MiddleShapeEnd float64 `ns:"d1_m_=200" help:"metres at which the second shape ends"`
}

func (m *Nakagami) received(e *emission, to *Phy) float64 {
	metres := antennaDistance(e.sender, to)
	mean := friis(e, to, 1) * libm.Pow(10, -m.pathLoss(metres)/10)
	switch {
	case !m.Fades:
		return mean
	case metres <= m.NearShapeEnd:
		return m.fade(mean, m.NearShape)
	case metres <= m.MiddleShapeEnd:
		return m.fade(mean, m.MiddleShape)
	}
	return m.fade(mean, m.FarShape)
}

// pathLoss is the decibels lost beyond the first metre.
func (m *Nakagami) pathLoss(metres float64) float64 {
	stretch := func(exponent, from, to float64) float64 { return float64(10 * exponent * libm.Log10(to/from)) }
	switch {
	case metres == 0:
		return 0
	case metres <= m.NearEnd:
		return stretch(m.NearExponent, 1, metres)
	case metres <= m.MiddleEnd:
		return stretch(m.NearExponent, 1, m.NearEnd) + stretch(m.MiddleExponent, m.NearEnd, metres)
	}
	return stretch(m.NearExponent, 1, m.NearEnd) + stretch(m.MiddleExponent, m.NearEnd, m.MiddleEnd) + stretch(m.FarExponent, m.MiddleEnd, metres)
}

// fade draws from the gamma distribution with this mean and shape.
func (m *Nakagami) fade(mean, shape float64) (watts float64) {
	stream, scale := m.Random(), mean/shape
	switch {
	case !(shape > 0):
		m.Failf("m0_, m1_ and m2_ must be above 0")
	case shape == math.Floor(shape):
		for range int(shape) {
			watts += stream.Exponential(scale)
		}
	case shape < 1:
		shrink := libm.Pow(stream.Next(), 1/shape)
		watts = stream.Gamma(scale, 1+shape) * shrink
	default:
		watts = stream.Gamma(scale, shape)
	}
	return watts
}
