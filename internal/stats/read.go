// Package stats sums up a trace, flow by flow, in one pass. docs/stats.md defines each metric.
package stats

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"

	"nsgo/internal/tracefile"
)

// patience is how long, in simulated seconds, a packet may be under way before it is given up for lost.
const patience = 120

// overheard is the reason for a LAN station's drop of its copy of a frame. The packet itself goes on.
const overheard = "overheard"

// ErrNoTrace is the error for input with no line about a packet.
var ErrNoTrace = errors.New("it is no trace: no line is a wired, satellite or wireless packet event (`$ns trace-all` writes one)")

// packet is one in flight.
type packet struct {
	flow           *flow
	sent           float64
	size, sequence int
	// arrived is when it last came off a link, if its destination cannot be recognised and it has not gone on.
	arrived float64
	station string // that last put it on a LAN
}

type reader struct {
	interval        float64
	flows           []*flow
	flowsByID       map[string]*flow
	packets         map[int]packet    // by UID
	nodes           map[string]string // the node that each hierarchical address sends from
	dataTypes, lans map[string]bool
	drops           map[string]*Drops
	batteries       map[string]*Battery
	formats         []tracefile.Format
	routing         Routing
	nextSweep, end  float64
	enqueuedAt      float64 // by the line before, or negative
	enqueuer, key   []byte
}

// Read sums up a trace. An interval above 0 adds time series.
func Read(from io.Reader, interval float64) (*Report, error) {
	r := &reader{
		interval: interval, flowsByID: map[string]*flow{}, packets: map[int]packet{}, nodes: map[string]string{},
		lans: map[string]bool{}, drops: map[string]*Drops{}, batteries: map[string]*Battery{},
		dataTypes: map[string]bool{"tcp": true, "ack": true, "udp": true, "cbr": true, "exp": true, "pareto": true},
	}
	lines := tracefile.NewLines(from)
	var parser tracefile.Parser
	var event tracefile.Event
	garbled, firstGarbled := 0, 0
	for line, more := lines.Next(); more; line, more = lines.Next() {
		switch parser.Parse(line, &event) {
		case tracefile.Packet:
			r.take(&event)
		case tracefile.Garbled:
			garbled, firstGarbled = garbled+1, cmp.Or(firstGarbled, lines.Number)
		}
	}
	if r.formats == nil {
		return nil, errors.Join(ErrNoTrace, lines.Err())
	} else if lines.Err() != nil {
		return nil, lines.Err()
	}
	r.retire(math.Inf(1))
	report, err := r.report()
	if err != nil {
		return nil, err
	}
	if garbled > 0 {
		report.Warnings = append(report.Warnings, fmt.Sprintf("%d lines could not be read and are left out; the first is line %d", garbled, firstGarbled))
	}
	if lines.Cut {
		report.Warnings = append(report.Warnings, fmt.Sprintf("the last line (%d) is cut off; the rest is used", lines.Number))
	}
	return report, nil
}

func (r *reader) take(e *tracefile.Event) {
	r.end = max(r.end, e.Time)
	if e.Time >= r.nextSweep {
		r.retire(e.Time - patience)
		r.nextSweep = e.Time + patience
	}
	if e.Energy >= 0 {
		r.noteEnergy(e)
	}
	if e.Action == tracefile.Battery {
		return
	}
	if !slices.Contains(r.formats, e.Format) {
		r.formats = append(r.formats, e.Format)
	}
	if e.Layer == nil {
		r.onLink(e)
	} else {
		r.onAir(e)
	}
}

func isWiredRouting(packetType []byte) bool {
	return bytes.HasPrefix(packetType, []byte("rtProto")) || string(packetType) == "prune" || string(packetType) == "graft"
}

func (r *reader) onLink(e *tracefile.Event) {
	justEnqueued := r.enqueuedAt == e.Time && bytes.Equal(r.enqueuer, e.Node)
	if r.enqueuedAt = -1; e.Action == tracefile.Enqueue {
		r.enqueuedAt, r.enqueuer = e.Time, append(r.enqueuer[:0], e.Node...)
	}
	if e.Action == tracefile.Drop {
		reason := "link"
		if justEnqueued {
			reason = "queue"
		} else if r.lans[string(e.To)] && r.packets[e.UID].station != string(e.Node) {
			reason = overheard
		}
		if r.noteDrop("link "+string(e.Node)+">"+string(e.To), reason, e.Type); reason == overheard {
			return
		}
	}
	if isWiredRouting(e.Type) {
		if e.Action == tracefile.Enqueue {
			r.routing.add(e.Size)
		}
		return
	}
	p, known := r.packets[e.UID]
	if !known {
		if p, known = r.send(e); !known {
			return
		}
	}
	f := p.flow
	switch {
	case e.Action == tracefile.Drop:
		f.count(r.intervalOf(e.Time), tally{dropped: 1})
		if f.kind != Group {
			delete(r.packets, e.UID)
		}
	case e.Action == tracefile.Hop:
		p.station, p.arrived = string(e.Node), 0
		r.packets[e.UID], r.lans[string(e.To)] = p, true
	case e.Action != tracefile.Receive:
		r.setArrived(e.UID, p, 0)
	case f.kind == Group: // the trace does not say who has joined
	case string(e.To) == f.dstNode || len(r.nodes) > 0 && string(e.To) == r.nodes[f.dstNode]:
		r.deliver(&p, e.Time, e.Size)
		delete(r.packets, e.UID)
	case isHierarchical(f.dstNode) && r.nodes[f.dstNode] == "":
		r.setArrived(e.UID, p, e.Time)
	}
}

func isHierarchical(node string) bool { return nodeOf(node) != "" }

func (r *reader) setArrived(uid int, p packet, time float64) {
	if p.arrived != time {
		p.arrived = time
		r.packets[uid] = p
	}
}

func (r *reader) onAir(e *tracefile.Event) {
	atAgent := string(e.Layer) == "AGT"
	if atAgent && e.Action == tracefile.Send {
		if !r.dataTypes[string(e.Type)] {
			r.dataTypes[string(e.Type)] = true
		}
		r.send(e)
		return
	}
	if e.Action == tracefile.Drop {
		r.noteDrop("node "+string(e.Node)+" "+string(e.Layer), string(e.Reason), e.Type)
	} else if !atAgent && (e.Action == tracefile.Receive || string(e.Layer) != "RTR") {
		return
	}
	// Routing packets and MAC frames often have the UID 0, so the type must agree too.
	p, known := r.packets[e.UID]
	switch known = known && p.flow.packetType == string(e.Type); {
	case !known:
		if !atAgent && e.Action != tracefile.Drop && !r.dataTypes[string(e.Type)] {
			r.routing.add(e.Size)
		}
	case atAgent && e.Action == tracefile.Receive:
		p.flow.endsWireless = true
		if r.deliver(&p, e.Time, e.Size); p.flow.kind != Group {
			delete(r.packets, e.UID)
		}
	default:
		if e.Action == tracefile.Drop && string(e.Layer) != "MAC" {
			p.flow.count(r.intervalOf(e.Time), tally{dropped: 1})
		}
		r.setArrived(e.UID, p, 0)
	}
}

// send starts to follow the packet, unless it is a late copy of one that is done with.
func (r *reader) send(e *tracefile.Event) (p packet, isNew bool) {
	r.key = r.key[:0]
	for _, part := range [...][]byte{e.Flow, e.Src, e.Dst, e.Type} {
		r.key = append(append(r.key, part...), ' ')
	}
	f := r.flowsByID[string(r.key)]
	if f == nil {
		if e.Action == tracefile.Receive {
			return p, false
		}
		f = newFlow(string(e.Flow), string(e.Src), string(e.Dst), string(e.Type), e.Time)
		r.flows, r.flowsByID[string(r.key)] = append(r.flows, f), f
		if origin := nodeOf(f.src); isHierarchical(origin) {
			if r.nodes[origin] == "" && e.Layer == nil { // what it is answering has arrived, and jitter needs the order
				r.forget(func(p packet) bool { return p.arrived > 0 && p.flow.dstNode == origin })
			}
			r.nodes[origin] = string(e.Node)
		}
	}
	if e.UID <= f.lastUID && e.Layer == nil && (e.Action != tracefile.Enqueue || string(e.Node) != nodeOf(f.src)) || e.Action == tracefile.Receive {
		return p, false
	}
	f.lastUID = e.UID
	f.count(r.intervalOf(e.Time), tally{sent: 1})
	p = packet{flow: f, sent: e.Time, size: e.Size}
	if f.packetType == "tcp" {
		p.sequence, _ = strconv.Atoi(string(e.Sequence)) // without one, all segments look alike
	}
	r.packets[e.UID] = p
	return p, true
}

func (r *reader) deliver(p *packet, time float64, size int) {
	f := p.flow
	delay := time - p.sent
	change := tally{received: 1, bytes: size, usefulBytes: f.newBytesIn(p), delaySum: delay}
	if f.received > 0 {
		change.steps, change.stepSum = 1, math.Abs(delay-f.lastDelay)
	}
	f.count(r.intervalOf(time), change)
	f.lastReceived, f.lastDelay = max(f.lastReceived, time), delay
	f.delays.add(delay)
}

func (r *reader) retire(sentBefore float64) {
	r.forget(func(p packet) bool { return p.sent < sentBefore })
}

// forget stops following some packets. One that came off a link and went no further has arrived.
func (r *reader) forget(chosen func(packet) bool) {
	var arrivals []packet
	maps.DeleteFunc(r.packets, func(_ int, p packet) bool {
		if chosen(p) && p.arrived > 0 && !p.flow.endsWireless {
			arrivals = append(arrivals, p)
		}
		return chosen(p)
	})
	slices.SortFunc(arrivals, func(a, b packet) int {
		return cmp.Or(cmp.Compare(a.arrived, b.arrived), cmp.Compare(a.sent, b.sent), cmp.Compare(a.sequence, b.sequence))
	})
	for _, p := range arrivals {
		r.deliver(&p, p.arrived, p.size)
	}
}

func (r *reader) intervalOf(time float64) int {
	if r.interval <= 0 {
		return -1
	}
	const slack = 1e-9 // 0.3 / 0.1 is a hair below 3
	return int(min(time/r.interval+slack, math.MaxInt32))
}

func (r *reader) noteDrop(place, reason string, packetType []byte) {
	key := place + " " + reason + " " + string(packetType)
	if r.drops[key] == nil {
		r.drops[key] = &Drops{Place: place, Reason: reason, Type: string(packetType)}
	}
	r.drops[key].Packets++
}

func (r *reader) noteEnergy(e *tracefile.Event) {
	battery := r.batteries[string(e.Node)]
	if battery == nil {
		battery = &Battery{Node: string(e.Node), First: e.Energy}
		r.batteries[battery.Node] = battery
	}
	battery.Left, battery.Used = e.Energy, battery.First-e.Energy
}
