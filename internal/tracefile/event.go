package tracefile

import (
	"bytes"
	"math"
	"strconv"
	"unsafe"
)

// Format is a kind of trace line.
type Format string

// The formats. One file may mix them.
const (
	Wired       Format = "wired"
	Satellite   Format = "satellite"
	OldWireless Format = "old wireless"
	NewWireless Format = "new wireless"
)

// The actions of an Event.
const (
	Enqueue = '+'
	Hop     = 'h' // onto a LAN
	Send    = 's'
	Forward = 'f'
	Receive = 'r'
	Drop    = 'd'
	Battery = 'N' // only Node and Energy are known
)

// Event is one line about a packet. Its byte slices are valid until the next line is read.
type Event struct {
	Format Format
	Action byte
	Time   float64
	// Node is where it happened: on a link, its start, and To its end.
	Node, To      []byte
	Layer, Reason []byte // wireless only
	Type          []byte
	Size, UID     int
	// Src and Dst are NODE.PORT. The old wireless format has no Flow.
	Flow, Src, Dst, Sequence []byte
	Energy                   float64 // negative if the line has none
}

// Parser splits lines without allocating.
type Parser struct {
	fields [][]byte
	bad    bool
}

// Outcome says what a line was.
type Outcome int

// The outcomes of Parse.
const (
	Packet  Outcome = iota
	Other           // a line that a trace may hold, but not one for an Event
	Garbled         // it starts like an event, and does not go on like one
)

// Parse fills e from line, which it may change.
func (p *Parser) Parse(line []byte, e *Event) Outcome {
	if len(line) < 2 || line[1] != ' ' && line[1] != '\t' {
		return Other
	}
	*e, p.bad = Event{Action: line[0], Energy: -1}, false
	switch e.Action {
	case 'D', 'e':
		e.Action = Drop
	case Enqueue, Hop, Send, Forward, Receive, Drop, Battery:
	default:
		return Other
	}
	switch f := p.split(line); {
	case len(f) < 4:
		return Garbled
	case string(f[1]) == "-t" && (e.Action == Battery || string(f[3]) == "-Hs"):
		p.newWireless(f, e)
	case f[1][0] > '9' || f[1][0] == '-':
		return Other // nam, or a traced variable
	case f[2][0] == '_':
		p.oldWireless(f, e)
	case len(f) >= 12:
		p.wired(f, e)
	default:
		return Garbled
	}
	if p.bad || !(e.Time >= 0) || math.IsInf(e.Time, 0) || e.Size < 0 || math.IsInf(e.Energy, 0) {
		return Garbled
	}
	return Packet
}

func (p *Parser) split(line []byte) [][]byte {
	p.fields = p.fields[:0]
	start := 0
	for i, c := range line {
		if c <= ' ' {
			if i > start {
				p.fields = append(p.fields, line[start:i])
			}
			start = i + 1
		}
	}
	if start < len(line) {
		p.fields = append(p.fields, line[start:])
	}
	return p.fields
}

func (p *Parser) real(field []byte) float64 {
	number, err := strconv.ParseFloat(unsafe.String(unsafe.SliceData(field), len(field)), 64)
	p.bad = p.bad || err != nil
	return number
}

func (p *Parser) whole(field []byte) int {
	number, err := strconv.Atoi(unsafe.String(unsafe.SliceData(field), len(field)))
	p.bad = p.bad || err != nil
	return number
}

func (p *Parser) wired(f [][]byte, e *Event) {
	if e.Format = Wired; len(f) >= 16 && bytes.IndexByte(f[len(f)-1], '.') >= 0 {
		e.Format = Satellite // it ends with latitudes and longitudes
	}
	e.Time, e.Node, e.To, e.Type, e.Size = p.real(f[1]), f[2], f[3], f[4], p.whole(f[5])
	e.Flow, e.Src, e.Dst, e.Sequence, e.UID = f[7], f[8], f[9], f[10], p.whole(f[11])
}

func (p *Parser) oldWireless(f [][]byte, e *Event) {
	if len(f) < 8 {
		p.bad = true
		return
	}
	e.Format, e.Time, e.Node, e.Layer, e.Reason = OldWireless, p.real(f[1]), bytes.Trim(f[2], "_"), f[3], f[4]
	e.UID, e.Type, e.Size = p.whole(f[5]), f[6], p.whole(f[7])
	for i := 8; i < len(f)-1; i++ {
		if string(f[i]) == "[energy" {
			e.Energy = p.real(bytes.TrimSuffix(f[i+1], []byte("]")))
		} else if string(f[i]) == "-------" && i+2 < len(f) {
			e.Src, e.Dst = dotted(f[i+1][1:]), dotted(f[i+2])
			if i+5 < len(f) {
				e.Sequence = bytes.Trim(f[i+5], "[]")
			}
			return
		}
	}
}

func dotted(address []byte) []byte {
	if colon := bytes.IndexByte(address, ':'); colon >= 0 {
		address[colon] = '.'
	}
	return address
}

func (p *Parser) newWireless(f [][]byte, e *Event) {
	e.Format = NewWireless
	for i := 1; i+1 < len(f); i += 2 {
		switch value := f[i+1]; string(f[i]) {
		case "-t":
			e.Time = p.real(value)
		case "-Ni", "-n":
			e.Node = value
		case "-Ne", "-e":
			e.Energy = p.real(value)
		case "-Nl":
			e.Layer = value
		case "-Nw":
			e.Reason = value
		case "-Is":
			e.Src = value
		case "-Id":
			e.Dst = value
		case "-It":
			e.Type = value
		case "-Il":
			e.Size = p.whole(value)
		case "-If":
			e.Flow = value
		case "-Ii":
			e.UID = p.whole(value)
		case "-Pn":
			if i+3 < len(f) {
				e.Sequence = f[i+3]
			}
			return
		case "-P":
			return
		}
	}
}
