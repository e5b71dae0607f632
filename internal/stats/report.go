package stats

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"nsgo/internal/tracefile"
)

// maxSamples keeps a mistaken interval from filling the memory.
const maxSamples = 5_000_000

// Number is a metric, or NaN where it has no value.
type Number float64

// MarshalJSON writes no value as null.
func (n Number) MarshalJSON() ([]byte, error) {
	if math.IsNaN(float64(n)) || math.IsInf(float64(n), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(n))
}

// Report is the summary of a trace.
type Report struct {
	Formats  []tracefile.Format `json:"formats"`
	Flows    []Flow             `json:"flows"`
	Total    Total              `json:"total"`
	Drops    []Drops            `json:"drops"`
	Energy   []Battery          `json:"energy,omitempty"`
	Series   []Sample           `json:"series,omitempty"`
	Warnings []string           `json:"warnings,omitempty"`
}

// Name tells flows apart.
type Name struct {
	ID   string `json:"flow"`
	Src  string `json:"src"`
	Dst  string `json:"dst"`
	Type string `json:"type"`
	Kind Kind   `json:"kind"`
}

// Flow is the metrics of one flow.
type Flow struct {
	Name
	Metrics
}

// Metrics are those of a flow, or of all data flows.
type Metrics struct {
	Sent          int    `json:"sent"`
	Received      int    `json:"received"`
	Dropped       int    `json:"dropped"`
	Bytes         int    `json:"received_bytes"`
	DeliveryRatio Number `json:"delivery_ratio"`
	Throughput    Number `json:"throughput_bps"`
	Goodput       Number `json:"goodput_bps"`
	DelayMean     Number `json:"delay_mean_s"`
	DelayP50      Number `json:"delay_p50_s"`
	DelayP95      Number `json:"delay_p95_s"`
	DelayP99      Number `json:"delay_p99_s"`
	DelayMax      Number `json:"delay_max_s"`
	Jitter        Number `json:"jitter_s"`
}

// Total is the metrics of the whole network.
type Total struct {
	Metrics
	Fairness Number `json:"fairness"`
	Routing
	RoutingLoad Number `json:"routing_load"`
	EnergyUsed  Number `json:"energy_used_j"`
}

// Routing counts each transmission of a routing packet.
type Routing struct {
	RoutingPackets int `json:"routing_packets"`
	RoutingBytes   int `json:"routing_bytes"`
}

func (r *Routing) add(size int) {
	r.RoutingPackets, r.RoutingBytes = r.RoutingPackets+1, r.RoutingBytes+size
}

// Drops counts the drops of one kind.
type Drops struct {
	Place   string `json:"place"`
	Reason  string `json:"reason"`
	Type    string `json:"type"`
	Packets int    `json:"packets"`
}

// Battery is a node's energy.
type Battery struct {
	Node  string  `json:"node"`
	First float64 `json:"first_j"`
	Left  float64 `json:"left_j"`
	Used  float64 `json:"used_j"`
}

// Sample is what a flow, or the total, did in the interval that starts at Time.
type Sample struct {
	Time Number `json:"time_s"`
	Name
	Sent       int    `json:"sent"`
	Received   int    `json:"received"`
	Dropped    int    `json:"dropped"`
	Throughput Number `json:"throughput_bps"`
	Goodput    Number `json:"goodput_bps"`
	DelayMean  Number `json:"delay_mean_s"`
	Jitter     Number `json:"jitter_s"`
}

// TotalID stands in place of a flow ID for the sum of the data flows.
const TotalID = "total"

func ratio[A, B int | float64](a A, b B) Number {
	if b <= 0 {
		return Number(math.NaN())
	}
	return Number(float64(a) / float64(b))
}

func (f *flow) name() Name { return Name{f.id, f.src, f.dst, f.packetType, f.kind} }

func (f *flow) metrics() Metrics {
	m := Metrics{
		Sent: f.sent, Received: f.received, Dropped: f.dropped, Bytes: f.bytes, DeliveryRatio: ratio(f.received, f.sent),
		DelayMean: ratio(f.delaySum, f.received), Jitter: ratio(f.stepSum, f.steps),
		DelayP50: Number(f.delays.percentile(50)), DelayP95: Number(f.delays.percentile(95)),
		DelayP99: Number(f.delays.percentile(99)), DelayMax: Number(f.delays.percentile(100)),
	}
	if f.received > 0 {
		m.Throughput, m.Goodput = ratio(8*f.bytes, f.lastReceived-f.firstSent), ratio(8*f.usefulBytes, f.lastReceived-f.firstSent)
	}
	if f.kind == Group {
		m.DeliveryRatio = Number(math.NaN())
	}
	return m
}

// naturally orders 2 before 10.
func naturally(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), strings.Compare(a, b)) }

func (r *reader) report() (*Report, error) {
	slices.SortStableFunc(r.flows, func(a, b *flow) int { return naturally(a.id, b.id) })
	report := &Report{Formats: r.formats, Flows: []Flow{}, Drops: []Drops{}}
	total := &flow{id: TotalID, firstSent: math.Inf(1)}
	var sum, squares, dataFlows float64
	for _, f := range r.flows {
		metrics := f.metrics()
		if report.Flows = append(report.Flows, Flow{f.name(), metrics}); f.kind != Data {
			continue
		}
		total.absorb(f)
		rate := float64(metrics.Throughput)
		sum, squares, dataFlows = sum+rate, squares+rate*rate, dataFlows+1
	}
	report.Total = Total{total.metrics(), ratio(sum*sum, dataFlows*squares), r.routing, ratio(r.routing.RoutingPackets, total.received), 0}
	for _, key := range slices.SortedFunc(maps.Keys(r.drops), naturally) {
		report.Drops = append(report.Drops, *r.drops[key])
	}
	slices.SortStableFunc(report.Drops, func(a, b Drops) int { return b.Packets - a.Packets })
	for _, node := range slices.SortedFunc(maps.Keys(r.batteries), naturally) {
		report.Energy = append(report.Energy, *r.batteries[node])
		report.Total.EnergyUsed += Number(r.batteries[node].Used)
	}
	if report.Energy == nil {
		report.Total.EnergyUsed = Number(math.NaN())
	}
	if len(r.flows) == 0 && (slices.Contains(r.formats, tracefile.OldWireless) || slices.Contains(r.formats, tracefile.NewWireless)) {
		report.Warnings = append(report.Warnings, "no agent sends in this trace; flows need `-agentTrace ON` in node-config")
	}
	var err error
	report.Series, err = r.series(append(r.flows, total))
	return report, err
}

func (f *flow) absorb(other *flow) {
	f.firstSent, f.lastReceived = min(f.firstSent, other.firstSent), max(f.lastReceived, other.lastReceived)
	f.delays.merge(&other.delays)
	whole := f.tally
	for interval, part := range other.intervals {
		f.count(interval, *part)
	}
	f.tally = whole
	f.merge(&other.tally)
}

func (r *reader) series(flows []*flow) (samples []Sample, err error) {
	intervals := r.intervalOf(r.end) + 1
	if intervals*len(flows) > maxSamples {
		return nil, fmt.Errorf("an interval of %g s makes over %d rows; choose a longer one", r.interval, maxSamples)
	}
	for i := range intervals {
		start := Number(math.Round(float64(i)*r.interval*1e9) / 1e9)
		for _, f := range flows {
			t := cmp.Or(f.intervals[i], &tally{})
			samples = append(samples, Sample{
				start, f.name(), t.sent, t.received, t.dropped,
				ratio(8*t.bytes, r.interval), ratio(8*t.usefulBytes, r.interval), ratio(t.delaySum, t.received), ratio(t.stepSum, t.steps),
			})
		}
	}
	return samples, nil
}
