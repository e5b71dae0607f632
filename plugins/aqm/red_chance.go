package aqm

// line is y = slope x + offset.
type line struct {
	slope, offset float64
}

func (l line) at(x float64) float64 { return float64(l.slope*x) + l.offset }

// ramp turns an average length into the chance of an early drop.
type ramp struct {
	between line // from 0 to 1 between the thresholds
	gentle  line // from the greatest chance to 1 between the upper threshold and twice that
}

// newRamp fixes the gentle part at the first greatest chance: as in ns-2, adaptation does not move it.
func newRamp(low, high, maxChance float64, gentle bool) (r ramp) {
	width := high - low
	if width == 0 {
		width = 1
	}
	r.between = line{1 / width, -low / width}
	if gentle {
		r.gentle = line{(1 - maxChance) / high, float64(2*maxChance) - 1}
	}
	return r
}

func (r *ramp) chance(average, high, maxChance float64, gentle bool) float64 {
	switch {
	case !(average >= high):
		return min(1, r.between.at(average)*maxChance)
	case gentle:
		return min(1, r.gentle.at(average))
	}
	return 1
}

// tally counts traffic.
type tally struct {
	packets, bytes int
}

func (t *tally) add(size int) {
	t.packets++
	t.bytes += size
}

// spaced raises the chance with the traffic since the last drop, so that the
// gaps between drops are uniform and not geometric (section 7 of the RED paper).
func (s *Settings) spaced(chance float64, sinceDrop tally, size int) float64 {
	count := sinceDrop.packets
	if s.BySize {
		count = sinceDrop.bytes / s.MeanPacketSize
	}
	// In units of the mean gap 1/chance, the next drop falls between 0 and 1, or between 1 and 2.
	progress, end := float64(float64(count)*chance), 1.0
	if s.Waits {
		if progress < 1 {
			return 0
		}
		end = 2
	}
	if !(progress < end) {
		return 1
	}
	chance /= end - progress
	if s.BySize && chance < 1 {
		chance = chance * float64(size) / float64(s.MeanPacketSize)
	}
	return min(1, chance)
}

// untilCertain is about how many more packets of a size it takes for spaced to reach 1.
func (s *Settings) untilCertain(chance float64, sinceDrop tally, size int) float64 {
	count := 1 / chance
	if s.Waits {
		count *= 2
	}
	if s.BySize {
		return (float64(count*float64(s.MeanPacketSize)) - float64(sinceDrop.bytes)) / float64(size)
	}
	return count - float64(sinceDrop.packets)
}
