package linux

// W(t) = C (t - K)^3 + W_max is worked in 1024ths of a second, with C as cubicC >> cubicShift.
const (
	cubicTimeBits = 10
	cubicC        = 410
	cubicShift    = 10 + 3*cubicTimeBits
)

// cubic is CUBIC 2.1 (Ha, Rhee and Xu, 2008; RFC 8312 describes a later version).
type cubic struct {
	plateau
	friendly *Setting
	epoch    cubicEpoch
	// minDelay is the shortest round trip in eighths of a millisecond, or 0.
	minDelay uint64
}

// cubicEpoch is a stretch of congestion avoidance.
type cubicEpoch struct {
	began int
	// The curve is flat at the window origin, flatAt (K) after the start.
	origin int
	flatAt uint64
	// renoWindow is where Reno would be, and renoAcks its ACKs towards the next segment.
	renoWindow, renoAcks int
}

func cubicChoice() Choice {
	return Choice{
		Name: "cubic",
		Parameters: []Parameter{
			{Name: "tcp_friendliness", Default: 1, Help: "1 grows at least as fast as Reno would"},
			{Name: "bic_scale", Default: 41, Inert: true, Help: "no effect; C is 0.4"},
			firstThresholdParameter(), betaParameter(), maxIncrementParameter(), fastConvergenceParameter(),
		},
		New: func(s Settings) Algorithm { return &cubic{plateau: newPlateau(s), friendly: s["tcp_friendliness"]} },
	}
}

func (c *cubic) Start(f *Flow) {
	c.epoch, c.minDelay = cubicEpoch{}, 0
	c.plateau.Start(f)
}

func (c *cubic) EnterPhase(_ *Flow, next Phase) {
	if next == Loss {
		c.epoch, c.minDelay = cubicEpoch{}, 0
		c.forget()
	}
}

func (c *cubic) ObserveAck(f *Flow, ack Ack) {
	c.plateau.ObserveAck(f, ack)
	// The queue is still draining for the first second after a loss.
	if !ack.Ordinary || !f.Stamped || f.EchoedTime == 0 || f.Now()-c.epoch.began < millisecondsInSecond {
		return
	}
	if delay := max(uint64(f.Now()-f.EchoedTime)*8, 1); c.minDelay == 0 || delay < c.minDelay {
		c.minDelay = delay
	}
}

func (c *cubic) Grow(f *Flow) {
	const paceBeforeLoss = 50
	if !f.Avoiding() {
		return
	}
	c.epoch.renoAcks++
	if c.paceIsDue(f) {
		if c.epoch.began == 0 {
			c.beginEpoch(f)
		}
		pace := paceBeforeLoss
		if c.hadLoss {
			pace = c.curvePace(f)
		}
		if c.friendly.Bool() {
			pace = c.keepUpWithReno(pace, f.Window)
		}
		c.setPace(pace)
	}
	f.WidenAfter(c.pace)
}

func (c *cubic) beginEpoch(f *Flow) {
	origin := max(c.peak, f.Window)
	c.epoch = cubicEpoch{
		began: f.Now(), origin: origin, flatAt: cubeRoot(1 << cubicShift / cubicC * uint64(origin-f.Window)),
		renoWindow: f.Window, renoAcks: 1,
	}
}

// curvePace aims at where the curve will be a round trip from now.
func (c *cubic) curvePace(f *Flow) int {
	const standstill = 100 // round trips for one segment
	elapsed := (uint64(f.Now()-c.epoch.began) + c.minDelay/8) << cubicTimeBits / millisecondsInSecond
	distance := max(elapsed, c.epoch.flatAt) - min(elapsed, c.epoch.flatAt)
	rise, convex := int(cubicC*distance*distance*distance>>cubicShift), elapsed >= c.epoch.flatAt
	if !convex {
		rise = -rise
	}
	pace := standstill * f.Window
	if gap := c.epoch.origin + rise - f.Window; gap > 0 {
		pace = f.Window / gap
	}
	if convex && c.minDelay > 0 { // max_increment is for a round trip of 100 ms
		const reference = 100 * 8
		pace = max(pace, int(uint64(f.Window*reference)/(uint64(c.maxIncrement.Int())*c.minDelay)))
	}
	return pace
}

// keepUpWithReno is the TCP-friendly region (RFC 8312 section 4.2). As in ns-2 it assumes the default beta.
func (c *cubic) keepUpWithReno(pace, window int) int {
	const roundsPerSegment = 23 // (1 + beta) / (3 (1 - beta)), in eighths
	e, acksPerSegment := &c.epoch, window*roundsPerSegment/8
	gained := (e.renoAcks - 1) / acksPerSegment
	e.renoWindow, e.renoAcks = e.renoWindow+gained, e.renoAcks-gained*acksPerSegment
	if e.renoWindow > window {
		return min(pace, window/(e.renoWindow-window))
	}
	return pace
}

func (c *cubic) Threshold(f *Flow) int {
	c.epoch.began = 0
	return c.noteLoss(f.Window)
}
