package nam

import (
	"cmp"
	"maps"
	"slices"
)

// Bins is how many equal parts a series divides the trace into.
const Bins = 100

// shownFlows is how many flows of a lane get a series of their own.
const shownFlows = 6

// Lane is one direction of a link. With From equal to To it is a whole LAN, or all that a wireless node receives.
type Lane struct{ From, To int32 }

func sortedLanes[T any](lanes map[Lane]T) []Lane {
	return slices.SortedFunc(maps.Keys(lanes), func(a, b Lane) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
}

// Lane is the lane that the span counts towards.
func (s *Span) Lane() Lane {
	switch {
	case s.Via != None:
		return Lane{s.Via, s.Via}
	case s.Kind == Flying:
		return Lane{s.To, s.To}
	case s.To == None:
		return Lane{s.From, s.From}
	}
	return Lane{s.From, s.To}
}

// Traffic is what one lane carried.
type Traffic struct {
	Packets int `json:"packets"`
	Drops   int `json:"drops"`
	// Flows are the largest first. One without a stream sums up the rest.
	Flows []*Flow `json:"flows"`
}

// Flow is the bytes of one flow that arrived in each bin.
type Flow struct {
	// Stream is one of the flow's streams, or None.
	Stream int32       `json:"stream"`
	Bytes  [Bins]int64 `json:"bytes"`
	total  int64
}

// FlowName tells flows apart. Wireless traces give all packets one flow id, so there it is the packet type.
func (s Stream) FlowName() string {
	if s.Source == "" {
		return s.Type
	}
	return "flow " + s.Flow
}

func (t *Trace) bin(time float64) int {
	if t.End == 0 {
		return 0
	}
	return min(int(time/t.End*Bins), Bins-1)
}

// Throughput sums up the wanted lanes.
func (t *Trace) Throughput(wanted func(Lane) bool) map[Lane]*Traffic {
	type laneFlow struct {
		Lane
		name string
	}
	names := make([]string, len(t.Streams))
	for i, stream := range t.Streams {
		names[i] = stream.FlowName()
	}
	lanes, flows := map[Lane]*Traffic{}, map[laneFlow]*Flow{}
	for span := range t.All() {
		lane := span.Lane()
		arrived := (span.Kind == Crossing || span.Kind == Flying) && span.End <= t.End
		if !arrived && span.Kind != Dropped || !wanted(lane) {
			continue
		}
		if lanes[lane] == nil {
			lanes[lane] = &Traffic{}
		}
		traffic, key := lanes[lane], laneFlow{lane, names[span.Stream]}
		if !arrived {
			traffic.Drops++
			continue
		}
		if flows[key] == nil {
			flows[key] = &Flow{Stream: span.Stream}
			traffic.Flows = append(traffic.Flows, flows[key])
		}
		traffic.Packets++
		flows[key].Bytes[t.bin(span.End)] += int64(span.Size)
		flows[key].total += int64(span.Size)
	}
	for _, traffic := range lanes {
		traffic.mergeSmallFlows()
	}
	return lanes
}

func (t *Traffic) mergeSmallFlows() {
	slices.SortStableFunc(t.Flows, func(a, b *Flow) int { return cmp.Compare(b.total, a.total) })
	if len(t.Flows) <= shownFlows {
		return
	}
	rest := &Flow{Stream: None}
	for _, flow := range t.Flows[shownFlows:] {
		for bin, bytes := range flow.Bytes {
			rest.Bytes[bin] += bytes
		}
	}
	t.Flows = append(t.Flows[:shownFlows:shownFlows], rest)
}

// Activity counts the packets sent and dropped in each bin, over the whole network.
func (t *Trace) Activity() (sent, dropped [Bins]int) {
	for span := range t.All() {
		switch span.Kind {
		case Crossing, Lost, t.RadioLayer:
			sent[t.bin(span.Start)]++
		case Dropped:
			dropped[t.bin(span.Start)]++
		}
	}
	return sent, dropped
}
