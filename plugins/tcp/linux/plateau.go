package linux

// betaUnit is 1 in the parameter beta of BIC and CUBIC.
const betaUnit = 1024

// plateau is what BIC and CUBIC share: the window at which the last loss came,
// and a pace of growth that is worked out afresh only now and then.
type plateau struct {
	beta, fastConvergence, maxIncrement, firstThreshold *Setting
	plateauState
}

type plateauState struct {
	// peak is W_max; hadLoss is unset until the first loss, and after a timeout.
	peak    int
	hadLoss bool
	// pace is the ACKs for each increase, as of pacedAt and pacedWindow.
	pace, pacedAt, pacedWindow int
	// ackSpan is a moving average of the segments that an ACK covers, in spanUnits.
	ackSpan int
}

const spanUnit = 16

// The parameters that BIC and CUBIC both have.
func firstThresholdParameter() Parameter {
	return Parameter{Name: "initial_ssthresh", Help: "first slow-start threshold; 0 leaves it"}
}

func betaParameter() Parameter {
	return Parameter{Name: "beta", Default: 819, Help: "share of the window left after a loss, in 1024ths"}
}

func maxIncrementParameter() Parameter {
	return Parameter{Name: "max_increment", Default: 16, Min: 1, Help: "most segments added in a round trip"}
}

func fastConvergenceParameter() Parameter {
	return Parameter{Name: "fast_convergence", Default: 1, Help: "1 aims lower when losses come at falling windows"}
}

func newPlateau(s Settings) plateau {
	return plateau{
		beta: s["beta"], fastConvergence: s["fast_convergence"], maxIncrement: s["max_increment"], firstThreshold: s["initial_ssthresh"],
	}
}

// forget assumes delayed ACKs until it sees otherwise.
func (p *plateau) forget() { p.plateauState = plateauState{ackSpan: 2 * spanUnit} }

func (p *plateau) Start(f *Flow) {
	p.forget()
	if p.firstThreshold.Bool() {
		f.Threshold = p.firstThreshold.Int()
	}
}

func (p *plateau) ObserveAck(f *Flow, ack Ack) {
	if ack.Segments > 0 && f.Phase == Open {
		p.ackSpan += ack.Segments - p.ackSpan/spanUnit
	}
}

// paceIsDue reports whether the pace must be worked out again, and takes it that it then is.
func (p *plateau) paceIsDue(f *Flow) bool {
	const lifetime = millisecondsInSecond / 32
	if f.Window == p.pacedWindow && f.Now()-p.pacedAt <= lifetime {
		return false
	}
	p.pacedWindow, p.pacedAt = f.Window, f.Now()
	return true
}

// setPace takes the segments to be acknowledged for each increase.
func (p *plateau) setPace(segments int) { p.pace = max(segments*spanUnit/p.ackSpan, 1) }

// noteLoss moves the plateau, and returns the window after a multiplicative decrease.
func (p *plateau) noteLoss(window int) int {
	if window < p.peak && p.fastConvergence.Bool() {
		p.peak = window * (betaUnit + p.beta.Int()) / (2 * betaUnit)
	} else {
		p.peak = window
	}
	p.hadLoss = window != 0
	return max(window*p.beta.Int()/betaUnit, minWindow)
}
