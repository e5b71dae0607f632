package nam

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"nsgo/internal/tracefile"
)

// ErrNoTrace is the error of a file that describes no network.
var ErrNoTrace = errors.New("this is no nam trace; a script writes one with `$ns namtrace-all`, and `ns stats` reads what `$ns trace-all` writes")

// patience is how many unreadable lines may come before the first node.
const patience = 1000

type reader struct {
	*Trace
	line
	nodes   map[int32]*Node
	links   map[Lane]*Link
	wires   map[Lane]*wire
	onLAN   map[int32][]*Span // the latest frames of each LAN
	streams map[string]int32
	key     []byte
	air     []radioSend
}

// Read reads a nam trace, plain or gzipped. It leaves out the lines that it cannot read, and says so in Warnings.
func Read(from io.Reader) (*Trace, error) {
	r := &reader{
		Trace: &Trace{Colors: map[int32]string{}, Windows: []float64{0}},
		nodes: map[int32]*Node{}, links: map[Lane]*Link{}, wires: map[Lane]*wire{},
		onLAN: map[int32][]*Span{}, streams: map[string]int32{},
	}
	lines := tracefile.NewLines(from)
	unread, firstUnread := 0, 0
	for text, ok := lines.Next(); ok && (len(r.Nodes) > 0 || unread < patience); text, ok = lines.Next() {
		if text = bytes.TrimSpace(text); len(text) == 0 || text[0] == '#' {
			continue
		}
		if r.split(text) && r.event() {
			r.End = max(r.End, r.time)
		} else {
			unread, firstUnread = unread+1, cmp.Or(firstUnread, lines.Number)
		}
	}
	switch err := lines.Err(); {
	case err != nil && len(r.Nodes) == 0:
		return nil, fmt.Errorf("%w: %w", err, ErrNoTrace)
	case err != nil:
		return nil, err
	case len(r.Nodes) == 0:
		return nil, ErrNoTrace
	}
	if unread > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("%d unreadable line(s) left out; the first is line %d", unread, firstUnread))
	}
	if lines.Cut {
		r.Warnings = append(r.Warnings, fmt.Sprintf("line %d is cut off; the rest is used", lines.Number))
	}
	r.finish()
	return r.Trace, nil
}

// event reports whether the line in hand makes sense.
func (r *reader) event() bool {
	switch r.text[0] {
	case '+', '-', 'h', 'r', 'd':
		return r.packetEvent()
	case 'n', 'm', 'a', 'f':
		return r.nodeEvent()
	case 'l', 'q', 'L':
		return r.linkEvent()
	case 'X':
		return r.declareLAN()
	case 'c':
		id, ok := r.integer('i')
		if ok {
			r.Colors[id] = string(r.value('n'))
		}
		return ok
	case 'W':
		r.Width, r.Height = max(r.Width, r.number('x')), max(r.Height, r.number('y'))
	case 'v':
		r.command()
	case 'V', 'A', 'T', 'N', 'G', 'R', 'g', 'E', 'D', 'P': // nothing of these is drawn
	default:
		return false
	}
	return true
}

func (r *reader) finish() {
	r.endQueues()
	for _, block := range r.blocks {
		block.measure()
	}
	slices.SortFunc(r.Nodes, func(a, b *Node) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortStableFunc(r.Notes, func(a, b Note) int { return cmp.Compare(a.Time, b.Time) })
	for _, node := range r.Nodes {
		slices.SortStableFunc(node.Moves, func(a, b Move) int { return cmp.Compare(a.Time, b.Time) })
	}
}
