package diffserv

import (
	"math"

	"nsgo/sdk"
)

// virtualQueue is RED for one drop precedence (Floyd and Jacobson, "Random Early Detection Gateways", 1993).
type virtualQueue struct {
	configured                 bool
	minThreshold, maxThreshold float64
	maxChance, weight          float64

	length int
	// average has single precision, as in ns-2.
	average float32
	// sinceDrop counts the packets between the thresholds since the last drop.
	sinceDrop int
	idle      bool
	idleSince float64
}

type verdict uint8

const (
	accept verdict = iota
	// earlyDrop is by chance, forcedDrop is for an average above the upper threshold, and tailDrop is DROP's.
	earlyDrop
	forcedDrop
	tailDrop
)

// decay ages the average by one arrival, and by the packets that could have gone while the queue was idle.
func (v *virtualQueue) decay(now, packetRate float64) {
	steps := 1
	if missed := packetRate * (now - v.idleSince); v.idle && missed < math.MaxInt32 {
		steps += int(missed)
	}
	for range steps {
		before := v.average
		if v.average = float32(float64(before) * (1 - v.weight)); v.average == before {
			return
		}
	}
}

// sample adds the share of a length to the average.
func (v *virtualQueue) sample(weight float64, length int) {
	v.average = float32(float64(v.average) + float64(weight*float64(length)))
}

// judge spreads drops evenly between the thresholds (section 7).
func (v *virtualQueue) judge(random sdk.Random) verdict {
	average := float64(v.average)
	switch {
	case average <= v.minThreshold:
		v.sinceDrop = -1
		return accept
	case average > v.maxThreshold:
		v.sinceDrop = 0
		return forcedDrop
	}
	v.sinceDrop++
	chance := v.maxChance * (average - v.minThreshold) / (v.maxThreshold - v.minThreshold)
	if random.Next() <= chance/(1-float64(float64(v.sinceDrop)*chance)) {
		v.sinceDrop = 0
		return earlyDrop
	}
	return accept
}

func (v *virtualQueue) rest(now float64) { v.idle, v.idleSince = true, now }
