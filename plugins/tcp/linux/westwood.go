package linux

// westwood is Westwood+ (Mascolo et al., 2001; Grieco and Mascolo, 2004): after
// a loss it keeps the window that the measured bandwidth fills with no queue.
type westwood struct {
	Reno
	// rough and bandwidth are the two stages of a low-pass filter, in bytes a millisecond.
	rough, bandwidth int
	// delivered is the segments that have arrived since sampledAt.
	delivered, sampledAt int
	// duplicates were counted as deliveries, so a later ACK must not count them again.
	duplicates  int
	counting    bool
	rtt, minRTT int
	hasMinRTT   bool
}

func westwoodChoice() Choice {
	return Choice{Name: "westwood", New: func(Settings) Algorithm { return &westwood{} }}
}

func (w *westwood) Start(f *Flow) {
	const unknownRTT = 20 * millisecondsInSecond
	*w = westwood{sampledAt: f.Now(), rtt: unknownRTT, minRTT: unknownRTT}
}

func (w *westwood) ObserveAck(f *Flow, ack Ack) {
	const shortestSample = 50
	if ack.Segments > 0 {
		w.rtt = f.RTT()
	}
	if elapsed := f.Now() - w.sampledAt; w.rtt != 0 && elapsed > max(w.rtt, shortestSample) {
		w.filter(w.delivered * f.SegmentBytes / elapsed)
		w.delivered, w.sampledAt = 0, f.Now()
	}
	segments := ack.Segments
	if !w.counting { // the first ACK only starts the count
		segments = 0
	}
	w.counting = true
	if !ack.Ordinary {
		segments = w.discount(segments)
	}
	w.delivered += segments
	if !w.hasMinRTT || w.rtt < w.minRTT {
		w.minRTT, w.hasMinRTT = w.rtt, true
	}
}

func (w *westwood) filter(sample int) {
	if w.rough == 0 && w.bandwidth == 0 {
		w.rough, w.bandwidth = sample, sample
		return
	}
	w.rough = (7*w.rough + sample) / 8
	w.bandwidth = (7*w.bandwidth + w.rough) / 8
}

// discount is the paper's AckedCount.
func (w *westwood) discount(segments int) int {
	switch {
	case segments == 0:
		w.duplicates++
	case segments == 1:
	case segments <= w.duplicates:
		w.duplicates -= segments
	default:
		segments, w.duplicates = segments-w.duplicates, 0
		return segments
	}
	return 1
}

func (w *westwood) RecoveryWindow(f *Flow) int {
	return max(w.bandwidth*w.minRTT/max(f.SegmentBytes, 1), minWindow)
}
