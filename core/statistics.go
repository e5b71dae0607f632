package core

// Integrator sums the area under a step function (manual section 25.3).
type Integrator struct {
	LastX float64 `ns:"lastx_=0.0" help:"where the last step began"`
	LastY float64 `ns:"lasty_=0.0" help:"height of the last step"`
	Sum   float64 `ns:"sum_=0.0" help:"area up to lastx_"`
}

// Add starts a step of height y at x.
func (i *Integrator) Add(x, y float64) {
	i.Sum += float64((x - i.LastX) * i.LastY)
	i.LastX, i.LastY = x, y
}

// Samples keeps the mean and variance of a set of numbers.
type Samples struct {
	Count         int
	sum, ofSquare float64
}

// Add takes a sample.
func (s *Samples) Add(value float64) {
	s.Count++
	s.sum += value
	s.ofSquare += float64(value * value)
}

// Mean needs at least one sample.
func (s *Samples) Mean() float64 { return s.sum / float64(s.Count) }

// Variance is the sample variance. It needs at least two samples.
func (s *Samples) Variance() float64 {
	return (s.ofSquare - float64(s.Mean()*s.sum)) / float64(s.Count-1)
}

// histogram counts numbers in bins of equal width. The last bin also takes all above it.
type histogram struct {
	bins  []int
	total int
}

func (h *histogram) add(value, width, bins int) {
	if h.bins == nil {
		h.bins = make([]int, max(bins, 1))
	}
	h.bins[min(max(value, 0)/width, len(h.bins)-1)]++
	h.total++
}

func (h *histogram) overflows() bool { return h.total > 0 && h.bins[len(h.bins)-1] > 0 }

func (h *histogram) share(bin int) float64 { return float64(h.bins[bin]) / float64(h.total) }
