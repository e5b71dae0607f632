package linux

// Illinois keeps alpha in 128ths of a segment and beta in 64ths.
const (
	illinoisAlphaUnit = 128
	illinoisMinAlpha  = illinoisAlphaUnit * 3 / 10
	illinoisMaxAlpha  = illinoisAlphaUnit * 10
	illinoisBetaUnit  = 64
	illinoisMinBeta   = illinoisBetaUnit / 8
	illinoisMaxBeta   = illinoisBetaUnit / 2
)

// illinois is TCP-Illinois (Liu, Başar and Srikant, 2006): losses say when to
// change the window, and the queueing delay says by how much.
type illinois struct {
	Reno
	smallWindow, theta *Setting

	alpha, beta int
	span        int
	// Round trips are in microseconds. total and samples are for the round that lasts until roundEnd is acknowledged.
	minRTT, maxRTT           int
	total, samples, roundEnd int
	// delayed is set from a round with a queue until theta calmRounds have passed.
	delayed    bool
	calmRounds int
}

func illinoisChoice() Choice {
	return Choice{
		Name: "illinois", NeedsDelay: true,
		Parameters: []Parameter{
			{Name: "theta", Default: 5, Help: "round trips without a queue before it grows at full speed again"},
			{Name: "win_thresh", Default: 15, Help: "window below which it acts as Reno"},
		},
		New: func(s Settings) Algorithm { return &illinois{smallWindow: s["win_thresh"], theta: s["theta"]} },
	}
}

func (l *illinois) Start(f *Flow) {
	l.EnterPhase(f, Loss)
	l.alpha, l.span, l.minRTT, l.maxRTT = illinoisMaxAlpha, 0, noDelay, 0
}

func (l *illinois) EnterPhase(f *Flow, next Phase) {
	if next == Loss {
		l.alpha, l.beta, l.delayed, l.calmRounds = illinoisAlphaUnit, illinoisMaxBeta, false, 0
		l.beginRound(f)
	}
}

func (l *illinois) beginRound(f *Flow) { l.total, l.samples, l.roundEnd = 0, 0, f.Next }

func (l *illinois) ObserveAck(_ *Flow, ack Ack) {
	const longest = 1 << 32 / illinoisMaxAlpha
	if ack.Segments > 0 {
		l.span = ack.Segments
	}
	if ack.Timed {
		rtt := min(ack.Delay, longest)
		l.minRTT, l.maxRTT = min(l.minRTT, rtt), max(l.maxRTT, rtt)
		l.total += rtt
		l.samples++
	}
}

func (l *illinois) Grow(f *Flow) {
	if f.Acknowledged > l.roundEnd {
		l.endRound(f)
	}
	if !f.Avoiding() {
		return
	}
	f.Credit, l.span = f.Credit+l.span, 1
	if increase := f.Credit * l.alpha / illinoisAlphaUnit / f.Window; increase > 0 {
		f.Window, f.Credit = min(f.Window+increase, f.MaxWindow), 0
	}
}

func (l *illinois) endRound(f *Flow) {
	if f.Window < l.smallWindow.Int() {
		l.alpha, l.beta = illinoisAlphaUnit, illinoisMaxBeta
	} else if l.samples > 0 {
		delay, worst := l.total/l.samples-l.minRTT, l.maxRTT-l.minRTT
		l.chooseAlpha(delay, worst)
		l.beta = illinoisBeta(delay, worst)
	}
	l.beginRound(f)
}

// chooseAlpha follows a hyperbola from the largest alpha at 1% of the worst delay to the least at all of it.
func (l *illinois) chooseAlpha(delay, worst int) {
	if d1 := worst / 100; delay > d1 {
		width, stretched := worst-d1, (delay-d1)*(illinoisMaxAlpha-illinoisMinAlpha)/illinoisMinAlpha
		l.alpha, l.delayed = illinoisMaxAlpha*width/(width+stretched), true
		return
	}
	if l.delayed {
		if l.calmRounds++; l.calmRounds < l.theta.Int() {
			return
		}
	}
	l.alpha, l.delayed, l.calmRounds = illinoisMaxAlpha, false, 0
}

// illinoisBeta rises in a line between 10% and 80% of the worst delay.
func illinoisBeta(delay, worst int) int {
	d2, d3 := worst/10, worst*8/10
	switch {
	case delay <= d2:
		return illinoisMinBeta
	case delay >= d3:
		return illinoisMaxBeta
	}
	return illinoisMinBeta + (illinoisMaxBeta-illinoisMinBeta)*(delay-d2)/(d3-d2)
}

// Threshold keeps the share beta, as Linux 2.6.22 did, where the paper gives that share up.
func (l *illinois) Threshold(f *Flow) int { return max(f.Window*l.beta/illinoisBetaUnit, minWindow) }
