package main

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// This file works out the metrics of docs/stats.md the slow way: it holds the
// whole trace, and looks at each packet's history. It shares no code with ns stats.

type tracedEvent struct {
	action, from, to, layer, kind, src, dst, sequence, uid string
	time, size, energy                                     float64
}

func numberIn(text string) float64 {
	number, err := strconv.ParseFloat(strings.Trim(text, "[]"), 64)
	if err != nil {
		return -1
	}
	return number
}

func tracedEvents(trace string) (events []tracedEvent) {
	for line := range strings.Lines(trace) {
		f := strings.Fields(line)
		after := func(word string, places int) string {
			if i := slices.Index(f, word); i >= 0 && i+places < len(f) {
				return strings.ReplaceAll(strings.Trim(f[i+places], "[]"), ":", ".")
			}
			return ""
		}
		switch {
		case len(f) < 5 || !strings.Contains("+-hrsfdDeN", f[0]):
		case f[0] == "N":
			events = append(events, tracedEvent{from: after("-n", 1), energy: numberIn(after("-e", 1))})
		case f[1] == "-t":
			events = append(events, tracedEvent{f[0], after("-Ni", 1), "", after("-Nl", 1), after("-It", 1), after("-Is", 1), after("-Id", 1),
				after("-Ps", 1), after("-Ii", 1), numberIn(f[2]), numberIn(after("-Il", 1)), numberIn(after("-Ne", 1))})
		case f[2][0] == '_':
			events = append(events, tracedEvent{strings.ToLower(f[0]), strings.Trim(f[2], "_"), "", f[3], f[6], after("-------", 1), after("-------", 2),
				after("-------", 5), f[5], numberIn(f[1]), numberIn(f[7]), numberIn(after("[energy", 1))})
		default:
			events = append(events, tracedEvent{strings.Replace(f[0], "e", "d", 1), f[2], f[3], "", f[4], f[8], f[9], f[10], f[11], numberIn(f[1]), numberIn(f[5]), -1})
		}
	}
	return events
}

type fate struct {
	sending, arrival *tracedEvent
	drops            float64
	visited          []string
}

// fatesOf gives each flow's packets. nodeIDs has the nodes with hierarchical addresses.
func fatesOf(events []tracedEvent, nodeIDs map[string]string) map[string][]*fate {
	flows, packets := map[string][]*fate{}, map[string]*fate{}
	for _, e := range events {
		if !slices.Contains([]string{"tcp", "ack", "cbr", "udp"}, e.kind) || e.layer == "MAC" {
			continue
		}
		p := packets[e.uid]
		if p == nil {
			p = &fate{sending: &e, visited: []string{e.from}}
			name := e.src + ">" + e.dst + " " + e.kind
			packets[e.uid], flows[name] = p, append(flows[name], p)
		}
		home := e.dst[:strings.LastIndex(e.dst, ".")]
		switch {
		case p.arrival != nil:
		case e.action == "r" && (e.layer == "AGT" || e.layer == "" && (e.to == home || e.to == nodeIDs[home])):
			p.arrival = &e
		case e.action != "d":
			p.visited = append(p.visited, e.from, e.to)
		case slices.Contains(p.visited, e.from):
			p.drops++
		}
	}
	return flows
}

func metricsOf(flows ...[]*fate) map[string]float64 {
	m := map[string]float64{"sent": 0, "received": 0, "dropped": 0, "received_bytes": 0}
	var delays []float64
	var useful, steps, stepSum, delaySum float64
	first, last := math.Inf(1), 0.0
	for _, packets := range flows {
		var arrived []*fate
		for _, p := range packets {
			m["sent"], m["dropped"], first = m["sent"]+1, m["dropped"]+p.drops, min(first, p.sending.time)
			if p.arrival != nil {
				arrived = append(arrived, p)
			}
		}
		slices.SortStableFunc(arrived, func(a, b *fate) int { return int(1e9 * (a.arrival.time - b.arrival.time)) })
		seen := map[string]bool{}
		for i, p := range arrived {
			delay := p.arrival.time - p.sending.time
			if i > 0 {
				steps, stepSum = steps+1, stepSum+math.Abs(delay-delays[len(delays)-1])
			}
			delays, delaySum, last = append(delays, delay), delaySum+delay, max(last, p.arrival.time)
			m["received"], m["received_bytes"] = m["received"]+1, m["received_bytes"]+p.arrival.size
			if kind := p.sending.kind; kind == "tcp" && !seen[p.sending.sequence] {
				seen[p.sending.sequence], useful = true, useful+p.sending.size-40
			} else if kind != "tcp" && kind != "ack" {
				useful += p.sending.size
			}
		}
	}
	slices.Sort(delays)
	for name, share := range map[string]float64{"delay_p50_s": 50, "delay_p95_s": 95, "delay_p99_s": 99, "delay_max_s": 100} {
		m[name] = delays[int(math.Ceil(share*m["received"]/100))-1]
	}
	m["delivery_ratio"], m["delay_mean_s"], m["jitter_s"] = m["received"]/m["sent"], delaySum/m["received"], stepSum/steps
	m["throughput_bps"], m["goodput_bps"] = 8*m["received_bytes"]/(last-first), 8*useful/(last-first)
	return m
}

func totalOf(events []tracedEvent, flows map[string][]*fate) map[string]float64 {
	var data [][]*fate
	var sum, squares float64
	for name, packets := range flows {
		if !strings.HasSuffix(name, " ack") {
			rate := metricsOf(packets)["throughput_bps"]
			data, sum, squares = append(data, packets), sum+rate, squares+rate*rate
		}
	}
	m := metricsOf(data...)
	m["fairness"], m["routing_packets"], m["routing_bytes"] = sum*sum/squares/float64(len(data)), 0, 0
	charge := map[string]float64{}
	for _, e := range events {
		if e.kind == "rtProtoDV" && e.action == "+" || e.kind == "AODV" && e.layer == "RTR" && (e.action == "s" || e.action == "f") {
			m["routing_packets"], m["routing_bytes"] = m["routing_packets"]+1, m["routing_bytes"]+e.size
		}
		if before, known := charge[e.from]; e.energy >= 0 {
			if charge[e.from] = e.energy; known {
				m["energy_used_j"] += before - e.energy
			}
		}
	}
	m["routing_load"] = m["routing_packets"] / m["received"]
	return m
}
