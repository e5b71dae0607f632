package wireless

import (
	"slices"

	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

// emission is a frame as its sender put it on the air.
type emission struct {
	frame  *radio.Broadcast
	sender *Phy
	power  float64
}

// arrival is the moment when a frame's first bit reaches an interface.
type arrival struct {
	at       sdk.Instant
	receiver *Phy
}

// transmission delivers one frame to its receivers in turn, with a single timer.
type transmission struct {
	emission
	channel  *Channel
	timer    *sdk.Timer
	arrivals []arrival
	next     int
}

func (c *Channel) newTransmission() *transmission {
	if last := len(c.spare) - 1; last >= 0 {
		t := c.spare[last]
		c.spare = c.spare[:last]
		return t
	}
	t := &transmission{channel: c}
	t.timer = c.NewTimer(t.arrive)
	return t
}

// start takes the channel's planned arrivals, of which there is at least one.
func (t *transmission) start(e emission) {
	t.emission, t.next = e, 0
	t.arrivals = t.channel.sortPlanned(t.arrivals)
	t.timer.ResetAt(t.arrivals[0].at)
}

func (t *transmission) arrive() {
	for {
		t.arrivals[t.next].receiver.transceiver.sense(&t.emission)
		if t.next++; t.next == len(t.arrivals) {
			break
		}
		if !t.timer.SkipTo(t.arrivals[t.next].at) {
			return
		}
	}
	t.frame.Release()
	t.channel.spare = append(t.channel.spare, t)
}

// sortPlanned deals the arrivals into buckets by time, which leaves an insertion sort almost nothing to do.
func (c *Channel) sortPlanned(into []arrival) []arrival {
	count, now := len(c.planned), c.Now()
	latest := now
	for _, a := range c.planned {
		if a.at.Time > latest {
			latest = a.at.Time
		}
	}
	perSecond := 0.0
	if latest > now {
		perSecond = float64(count) / (latest - now)
	}
	bucketOf := func(a arrival) int { return min(int((a.at.Time-now)*perSecond), count) }

	starts := slices.Grow(c.buckets[:0], count+2)[:count+2]
	c.buckets = starts
	clear(starts)
	for _, a := range c.planned {
		starts[bucketOf(a)+1]++
	}
	for i := range count {
		starts[i+1] += starts[i]
	}
	into = slices.Grow(into[:0], count)[:count]
	for _, a := range c.planned {
		bucket := bucketOf(a)
		into[starts[bucket]] = a
		starts[bucket]++
	}
	for i := 1; i < count; i++ {
		for j := i; j > 0 && into[j].at.Time < into[j-1].at.Time; j-- {
			into[j], into[j-1] = into[j-1], into[j]
		}
	}
	return into
}
