package diffserv

// defaultWindow is the seconds of history in a rate estimate.
const defaultWindow = 1.0

// rateEstimator is the time sliding window of RFC 2859 section 3.
type rateEstimator struct {
	bytesPerSecond, updated float64
}

func (r *rateEstimator) add(bytes int, now, window float64) {
	r.bytesPerSecond = (float64(r.bytesPerSecond*window) + float64(bytes)) / (now - r.updated + window)
	r.updated = now
}

// slidingWindow holds the estimate, which starts at the committed rate.
type slidingWindow struct {
	estimate          rateEstimator
	committed, window float64
}

func newSlidingWindow(bitsPerSecond, window float64) slidingWindow {
	committed := bitsPerSecond / bitsPerByte
	return slidingWindow{rateEstimator{bytesPerSecond: committed}, committed, window}
}

func (w *slidingWindow) rateWith(a Arrival) float64 {
	w.estimate.add(a.Packet.Size, a.Now, w.window)
	return w.estimate.bytesPerSecond
}

// twoColorWindow is TSW2CM: it downgrades the share of packets by which the rate exceeds the committed one.
type twoColorWindow struct {
	slidingWindow
}

func (w *twoColorWindow) Police(a Arrival) Color {
	if rate := w.rateWith(a); rate > w.committed && a.Random.Next() <= 1-w.committed/rate {
		return Yellow
	}
	return Green
}

// threeColorWindow is TSW3CM (RFC 2859 section 4).
type threeColorWindow struct {
	slidingWindow
	peak float64
}

// Police gives the packet a random place within the rate, and the colour of that place.
func (w *threeColorWindow) Police(a Arrival) Color {
	switch place := w.rateWith(a) * (1 - a.Random.Next()); {
	case place > w.peak:
		return Red
	case place > w.committed:
		return Yellow
	}
	return Green
}
