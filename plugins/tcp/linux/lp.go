package linux

import "math"

// lowPriority is TCP-LP (Kuzmanovic and Knightly, 2003), which gives way as soon
// as the one-way delay rises. It needs timestamps_.
type lowPriority struct {
	Reno
	peer peerClock
	// Delays are in milliseconds, and smoothed in eighths of one. The highest
	// is kept aside as an outlier, and the second highest is the ceiling.
	smoothed, floor, ceiling, outlier int
	measured                          bool

	// A second sign of congestion within patience of backedOffAt is taken as another flow's need.
	backedOffAt, patience int
	inferring             bool
}

const lpNoFloor = math.MaxUint32

// peerClock estimates the rate of the receiver's timestamp clock.
type peerClock struct {
	hertz        int
	theirs, ours int
}

func lowPriorityChoice() Choice {
	return Choice{Name: "lp", NeedsDelay: true, New: func(Settings) Algorithm { return &lowPriority{} }}
}

func (l *lowPriority) Start(*Flow) { *l = lowPriority{floor: lpNoFloor} }

func (l *lowPriority) Grow(f *Flow) {
	if !l.inferring {
		l.Reno.Grow(f)
	}
}

func (l *lowPriority) ObserveAck(f *Flow, ack Ack) {
	const inferenceRounds, thresholdPercent = 3, 15
	if ack.Segments == 0 {
		return
	}
	if ack.Timed {
		l.measure(f)
	}
	if rtt := f.Now() - f.EchoedTime; rtt > 0 {
		l.patience = inferenceRounds * rtt
	}
	l.inferring = l.backedOffAt != 0 && f.Now()-l.backedOffAt < l.patience
	calm := l.floor == lpNoFloor || l.smoothed/8 < l.floor+(l.ceiling-l.floor)*thresholdPercent/100
	if f.Verbose() {
		l.report(f, calm)
	}
	if !calm {
		l.backOff(f)
	}
}

func (l *lowPriority) backOff(f *Flow) {
	l.floor, l.ceiling, l.outlier = l.smoothed/8, l.smoothed/4, l.smoothed/4
	l.backedOffAt = f.Now()
	if f.Window = max(f.Window/2, 1); l.inferring {
		f.Window = 1
	}
}

func (l *lowPriority) measure(f *Flow) {
	delay := 0
	if l.peer.update(f.PeerTime, f.EchoedTime); l.peer.hertz > 0 {
		delay = f.PeerTime*(millisecondsInSecond/l.peer.hertz) - f.EchoedTime
		delay = max(delay, -delay)
	}
	if l.measured = delay > 0; !l.measured {
		return
	}
	l.floor = min(l.floor, delay)
	if l.outlier == 0 {
		l.ceiling, l.outlier = delay, delay
	}
	l.ceiling, l.outlier = max(l.ceiling, min(delay, l.outlier)), max(delay, l.outlier)
	if l.smoothed == 0 {
		l.smoothed = 8 * delay
	} else {
		l.smoothed += delay - l.smoothed/8
	}
}

// update moves the estimate a 64th of the way to the rate since the last timestamps.
func (p *peerClock) update(theirs, ours int) {
	if p.theirs != 0 && p.ours != 0 && theirs != p.theirs && ours != p.ours {
		// Unsigned, as in ns-2: an echo that goes back gives a rate of 0.
		rate := int(uint64(millisecondsInSecond*(theirs-p.theirs)) / uint64(ours-p.ours))
		if rate = max(rate, -rate); p.hertz == 0 {
			p.hertz = rate
		} else {
			p.hertz = (63*p.hertz + rate) / 64
		}
	}
	p.theirs, p.ours = theirs, ours
}

// report prints the line that ns-2 does, which begins with its state as octal flags.
func (l *lowPriority) report(f *Flow, calm bool) {
	flags := 0
	for bit, set := range [...]bool{0: l.peer.hertz > 0, 1: l.measured, 3: calm, 4: l.inferring} {
		if set {
			flags |= 1 << bit
		}
	}
	f.Printf("TCP-LP: %05o|%5d|%5d|%15d|%15d|%15d\n", flags, f.Window, l.peer.hertz, l.floor, l.ceiling, l.smoothed/8)
}
