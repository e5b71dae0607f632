package jobs

import "nsgo/sdk"

// windowSeconds is the time over which the load and the traced figures are measured.
const windowSeconds = 0.5

// monitor measures the offered load.
type monitor struct {
	windowLeft, lastArrival     float64
	arrivals, meanGap, meanBits float64
	load                        float64 // as a share of the link

	fileName string
	file     sdk.Channel
}

// window is what a class has sent since the last line of the trace.
type window struct {
	packets, bits, meanDelay float64
}

// meanOf adds the last of count values to the mean of the others.
func meanOf(count, mean, last float64) float64 { return (float64((count-1)*mean) + last) / count }

func (w *window) add(bits, delay float64) {
	w.packets++
	w.bits += bits
	w.meanDelay = meanOf(w.packets, w.meanDelay, delay)
}

// observe counts an arrival. The first after a window's end starts the next.
func (q *Queue) observe(bits float64) {
	gap := q.Now() - q.lastArrival
	q.lastArrival = q.Now()
	if q.windowLeft -= gap; q.windowLeft <= 0 {
		q.windowLeft, q.arrivals = windowSeconds, 0
		if q.Traces {
			q.writeWindow()
		}
	}
	q.arrivals++
	q.meanGap, q.meanBits = meanOf(q.arrivals, q.meanGap, gap), meanOf(q.arrivals, q.meanBits, bits)
	q.load = q.meanBits / (q.meanGap * q.bandwidth)
}

func (q *Queue) writeWindow() {
	const least = 1e-8 // ns-2 writes no zeros, which a logarithmic plot could not show
	columns := func(format string, value func(*class) float64) {
		for _, c := range q.classes {
			q.file.Printf(format, value(c))
		}
	}
	q.file.Printf("%f\t", q.Now())
	columns("%.8f\t", func(c *class) float64 { return max(c.loss, least) })
	columns("%.8f\t", func(c *class) float64 { return max(c.sent.meanDelay, least) })
	columns("%.0f\t", func(c *class) float64 { return max(c.sent.bits/windowSeconds, 1) })
	columns("%.0f\t", func(c *class) float64 { return float64(c.Len()) })
	q.file.Printf("\n")
	for _, c := range q.classes {
		c.sent = window{}
	}
}
