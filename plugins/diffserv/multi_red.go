package diffserv

import "nsgo/sdk"

// mode says which packets count in the average of a precedence (manual section 9.2.1).
type mode uint8

const (
	// modeCoupled is RIO-C: its own and those of better precedences (Clark and Fang, 1998).
	modeCoupled mode = iota
	// modeDecoupled is RIO-D: only its own.
	modeDecoupled
	// modeWeighted is WRED: all, in one average.
	modeWeighted
	// modeDrop keeps no average: the lower threshold limits the packets of each precedence.
	modeDrop
)

// redSettings are common to the physical queues.
type redSettings struct {
	precedences, meanPacketSize int
	// packetRate is the packets of the mean size that the link sends in a second.
	packetRate float64
}

// physicalQueue is one FIFO, with a virtual queue for each drop precedence.
type physicalQueue struct {
	*redSettings
	packets sdk.FIFO
	mode    mode
	levels  [maxPrecedences]virtualQueue
	share
}

// judge takes an arrival into the averages, and decides its fate.
func (q *physicalQueue) judge(precedence int, owner *sdk.Object) verdict {
	level := &q.levels[precedence]
	switch q.mode {
	case modeCoupled:
		q.averageCoupled(precedence, owner.Now())
	case modeDecoupled:
		level.decay(owner.Now(), q.packetRate)
		level.sample(level.weight, level.length)
	case modeWeighted:
		q.averageAll(owner.Now())
	case modeDrop:
		if float64(level.length) >= level.minThreshold {
			return tailDrop
		}
	}
	return level.judge(owner.Random())
}

func (q *physicalQueue) averageCoupled(precedence int, now float64) {
	for i := precedence; i < q.precedences; i++ {
		q.levels[i].decay(now, q.packetRate)
		for better := range i + 1 {
			q.levels[i].sample(q.levels[better].weight, q.levels[better].length)
		}
	}
}

func (q *physicalQueue) averageAll(now float64) {
	first := &q.levels[0]
	first.decay(now, q.packetRate)
	first.sample(first.weight, q.packets.Len())
	for i := range q.precedences {
		q.levels[i].average = first.average
	}
}

func (q *physicalQueue) push(p *sdk.Packet, precedence int) {
	q.packets.Push(p)
	q.levels[precedence].length++
	switch q.mode {
	case modeCoupled:
		for i := precedence; i < q.precedences; i++ {
			q.levels[i].idle = false
		}
	case modeDecoupled:
		q.levels[precedence].idle = false
	default:
		q.levels[0].idle = false
	}
}

// noteDeparture starts the idle time of the averages that have no packets left.
func (q *physicalQueue) noteDeparture(precedence int, now float64) {
	if q.levels[precedence].length--; q.levels[precedence].length != 0 {
		return
	}
	switch q.mode {
	case modeCoupled:
		for i := 0; i < q.precedences && q.levels[i].length == 0; i++ {
			if i >= precedence {
				q.levels[i].rest(now)
			}
		}
	case modeDecoupled:
		q.levels[precedence].rest(now)
	case modeWeighted:
		q.levels[0].rest(now) // in ns-2, even if other precedences have packets
	}
}

// average is that of the whole queue. For WRED ns-2 counts the one average once for each precedence.
func (q *physicalQueue) average() (sum float64) {
	if q.mode == modeCoupled {
		return float64(q.levels[q.precedences-1].average)
	}
	for i := range q.precedences {
		sum += float64(q.levels[i].average)
	}
	return sum
}
