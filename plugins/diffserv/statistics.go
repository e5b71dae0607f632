package diffserv

import (
	"fmt"

	"nsgo/sdk"
)

type tally struct {
	arrived, dropped, droppedEarly int
}

// statistics has a tally for each code point.
type statistics [codePoints]tally

func (s *statistics) total() (sum tally) {
	for _, t := range s {
		sum = tally{sum.arrived + t.arrived, sum.dropped + t.dropped, sum.droppedEarly + t.droppedEarly}
	}
	return sum
}

func statisticsCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "printStats", Help: "print the packets and drops of each code point", Run: (*Queue).printStatistics},
		{Name: "printWRRcount", Help: "print the packets sent and the weight of each queue", Run: (*Queue).printService},
		{Name: "getStat", Args: "count", Help: "the total of pkts, drops or edrops",
			Run: func(q *Queue, name string) string { return q.countIn(q.counts.total(), name) }},
		{Name: "getStat", Args: "count codePoint", Help: "a code point's pkts, drops or edrops",
			Run: func(q *Queue, name string, codePoint int) string {
				return q.countIn(q.counts[q.checkCodePoint(codePoint)], name)
			}},
		{Name: "getAverage", Args: "queue", Help: "the average length of a physical queue",
			Run: func(q *Queue, queue int) string { return sixPlaces(q.physical(queue).average()) }},
		{Name: "getCurrent", Args: "queue", Help: "the length of a physical queue",
			Run: func(q *Queue, queue int) string { return sixPlaces(q.physical(queue).packets.Len()) }},
		{Name: "getAverageV", Args: "queue precedence", Help: "the average length of a virtual queue",
			Run: func(q *Queue, queue, precedence int) string { return sixPlaces(q.virtual(queue, precedence).average) }},
		{Name: "getCurrentV", Args: "queue precedence", Help: "the length of a virtual queue",
			Run: func(q *Queue, queue, precedence int) string { return sixPlaces(q.virtual(queue, precedence).length) }},
	}
}

func sixPlaces[T int | float32 | float64](number T) string { return fmt.Sprintf("%f", float64(number)) }

func (q *Queue) countIn(t tally, name string) string {
	return sixPlaces([]int{t.arrived, t.dropped, t.droppedEarly}[q.choice("count", name, []string{"pkts", "drops", "edrops"})])
}

func (q *Queue) printStatistics() {
	out := q.Stdout()
	row := func(label string, t tally) {
		out.Printf("%3s %8d %8d %8d %8d\n", label, t.arrived, t.arrived-t.dropped-t.droppedEarly, t.dropped, t.droppedEarly)
	}
	out.Printf("\nPackets Statistics\n=======================================\n")
	out.Printf(" CP  TotPkts   TxPkts   ldrops   edrops\n --  -------   ------   ------   ------\n")
	row("All", q.counts.total())
	for codePoint, t := range q.counts {
		if t.arrived > 0 {
			row(fmt.Sprint(codePoint), t)
		}
	}
}

func (q *Queue) printService() {
	for i := range q.inUse {
		q.Stdout().Printf("%d: 0 %d %d.\n", i, q.queues[i].sent, q.queues[i].weight) // ns-2's first column is always 0
	}
}
