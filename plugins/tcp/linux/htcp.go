package linux

// htcpUnit is 1 in H-TCP's alpha and beta.
const (
	htcpUnit    = 128
	htcpMinBeta = htcpUnit / 2
	htcpMaxBeta = htcpUnit * 8 / 10
)

// htcp is H-TCP (Leith and Shorten, 2004): the increase grows with the time
// since congestion, and the decrease just empties the queue.
type htcp struct {
	scaleByRTT, watchThroughput *Setting
	htcpState
}

type htcpState struct {
	alpha, beta int
	// adaptive is set once a congestion event has passed with steady throughput.
	adaptive       bool
	congestedAt    int
	minRTT, maxRTT int
	// span is the segments that the latest ACK covered.
	span int

	// Throughputs are in segments a second. They are measured from measuredAt, over delivered segments.
	throughput, peak, previousPeak int
	measuredAt, delivered          int
}

func htcpChoice() Choice {
	return Choice{
		Name: "htcp",
		Parameters: []Parameter{
			{Name: "use_bandwidth_switch", Default: 1, Help: "1 halves the window when throughput has changed by a fifth"},
			{Name: "use_rtt_scaling", Default: 1, Help: "1 makes growth independent of the round-trip time"},
		},
		New: func(s Settings) Algorithm {
			return &htcp{scaleByRTT: s["use_rtt_scaling"], watchThroughput: s["use_bandwidth_switch"]}
		},
	}
}

func (h *htcp) Start(f *Flow) {
	h.htcpState = htcpState{alpha: htcpUnit, beta: htcpMinBeta, span: 1, congestedAt: f.Now()}
}

func (h *htcp) EnterPhase(f *Flow, _ Phase) { h.congestedAt = f.Now() }

// settled reports whether more than three round trips have passed since congestion.
func (h *htcp) settled(f *Flow) bool { return f.Now()-h.congestedAt >= 4*h.minRTT }

func (h *htcp) ObserveAck(f *Flow, ack Ack) {
	if ack.Segments == 0 {
		return
	}
	if f.Phase == Open {
		h.span = ack.Segments
	}
	switch {
	case !h.watchThroughput.Bool():
	case f.Phase == Open:
		h.measureThroughput(f, ack.Segments)
	default:
		h.measuredAt, h.delivered = f.Now(), 0
	}
}

func (h *htcp) measureThroughput(f *Flow, segments int) {
	h.delivered += segments
	elapsed, lastWindow := f.Now()-h.measuredAt, f.Window-max(h.alpha/htcpUnit, 1)
	if h.minRTT == 0 || elapsed < h.minRTT || lastWindow < 0 || h.delivered < lastWindow {
		return
	}
	sample := h.delivered * millisecondsInSecond / elapsed
	if h.settled(f) {
		h.throughput = (3*h.throughput + sample) / 4
		h.peak = max(h.peak, h.throughput)
	} else {
		h.throughput, h.peak = sample, sample
	}
	h.measuredAt, h.delivered = f.Now(), 0
}

func (h *htcp) Grow(f *Flow) {
	if !f.Avoiding() {
		return
	}
	h.measureRTT(f)
	if f.Credit*h.alpha/htcpUnit < f.Window {
		f.Credit += h.span
	} else {
		f.Credit = 0
		f.Widen()
		h.chooseAlpha(f)
	}
	h.span = 1
}

func (h *htcp) measureRTT(f *Flow) {
	const largestJump, unsetThreshold = 20, 0xffff
	rtt := f.RTT()
	if h.minRTT == 0 || rtt < h.minRTT {
		h.minRTT = rtt
	}
	if f.Phase == Open && f.Threshold < unsetThreshold && h.settled(f) {
		if h.maxRTT = max(h.maxRTT, h.minRTT); rtt <= h.maxRTT+largestJump {
			h.maxRTT = max(h.maxRTT, rtt)
		}
	}
}

// chooseAlpha is 2 (1 - beta) (1 + 10 t + (t/2)^2), where t is the seconds past the first since congestion.
func (h *htcp) chooseAlpha(f *Flow) {
	const second = millisecondsInSecond
	t := max(f.Now()-h.congestedAt-second, 0)
	increase := 1 + (10*t+t/2*(t/2)/second)/second
	if h.scaleByRTT.Bool() && h.minRTT != 0 {
		const reference, eighths = 100, 8 // the ratio of 100 ms to the round trip is kept from 1/2 to 10
		ratio := min(max(reference*eighths/h.minRTT, eighths/2), 10*eighths)
		increase = max(increase*eighths/ratio, 1)
	}
	h.alpha = 2 * (htcpUnit - h.beta) * increase
}

func (h *htcp) chooseBeta() {
	const shortestUsefulRTT = 10
	steady := true
	if h.watchThroughput.Bool() {
		steady = 5*max(h.peak-h.previousPeak, h.previousPeak-h.peak) <= h.previousPeak
		h.previousPeak = h.peak
	}
	h.beta = htcpMinBeta
	if steady && h.adaptive && h.minRTT > shortestUsefulRTT && h.maxRTT != 0 {
		h.beta = min(max(htcpUnit*h.minRTT/h.maxRTT, htcpMinBeta), htcpMaxBeta)
	}
	h.adaptive = steady
}

func (h *htcp) Threshold(f *Flow) int {
	h.chooseBeta()
	h.chooseAlpha(f)
	if h.minRTT > 0 && h.maxRTT > h.minRTT { // let it fade, in case the route has changed
		h.maxRTT = h.minRTT + (h.maxRTT-h.minRTT)*95/100
	}
	return max(f.Window*h.beta/htcpUnit, minWindow)
}
