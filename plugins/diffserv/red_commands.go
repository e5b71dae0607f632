package diffserv

import (
	"slices"
	"strings"

	"nsgo/pluginapi/suggest"
	"nsgo/sdk"
)

func redCommands() []sdk.Command {
	const defaultWeight = 0.002
	return []sdk.Command{
		{Name: "configQ", Args: "queue precedence limit", Help: "set the most packets of a precedence, for the mode DROP",
			Run: func(q *Queue, queue, precedence, limit int) {
				q.configure(queue, precedence, limit, limit, 0, defaultWeight)
			}},
		{Name: "configQ", Args: "queue precedence min max probability", Help: "set RED's thresholds in packets, and its chance of a drop at the upper one",
			Run: func(q *Queue, queue, precedence, low, high int, chance float64) {
				q.configure(queue, precedence, low, high, chance, defaultWeight)
			}},
		{Name: "configQ", Args: "queue precedence min max probability weight", Help: "also set the weight of each sample in the average",
			Run: (*Queue).configure},
		{Name: "meanPktSize", Args: "bytes", Help: "set the packet size by which idle time counts", Run: (*Queue).setMeanPacketSize},
		{Name: "setNumPrec", Args: "count", Help: "set the precedences in each physical queue", Run: (*Queue).setPrecedences},
		{Name: "setMREDMode", Args: "mode", Help: "use RIO-C, RIO-D, WRED or DROP in every queue", Run: func(q *Queue, name string) {
			for i := range q.queues {
				q.setMode(name, i)
			}
		}},
		{Name: "setMREDMode", Args: "mode queue", Help: "use RIO-C, RIO-D, WRED or DROP in one queue", Run: (*Queue).setMode},
	}
}

func (q *Queue) configure(queue, precedence, low, high int, chance, weight float64) {
	if !(weight >= 0 && weight <= 1) {
		q.Failf("the weight is %g; it must be between 0 and 1", weight)
	}
	level := q.virtual(queue, precedence)
	// ns-2 keeps the inverse of the chance, and forgets the packets that are queued.
	*level = virtualQueue{
		configured: true, minThreshold: float64(low), maxThreshold: float64(high), maxChance: 1 / (1 / chance), weight: weight,
		sinceDrop: level.sinceDrop,
	}
	level.rest(q.Now())
}

func (q *Queue) setMeanPacketSize(bytes int) {
	if bytes <= 0 {
		q.Failf("meanPktSize is %d; it must be above 0", bytes)
	}
	q.red.meanPacketSize = bytes
}

func (q *Queue) setPrecedences(count int) {
	if count < 1 || count > maxPrecedences {
		q.Failf("setNumPrec is %d; it must be between 1 and %d", count, maxPrecedences)
	}
	q.red.precedences = count
}

func (q *Queue) setMode(name string, queue int) {
	q.physical(queue).mode = mode(q.choice("MRED mode", name, []string{"RIO-C", "RIO-D", "WRED", "DROP"}))
}

// choice returns the place of name among names.
func (q *Queue) choice(what, name string, names []string) int {
	place := slices.Index(names, name)
	if place < 0 {
		q.Failf("there is no %s %q; use one of %s%s", what, name, strings.Join(names, ", "), suggest.Hint(name, names))
	}
	return place
}
