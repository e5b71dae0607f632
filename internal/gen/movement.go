package gen

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
)

// Movement is a random waypoint scenario.
type Movement struct {
	Nodes              int
	Width, Height      float64 // metres
	Duration, Pause    float64 // seconds
	MinSpeed, MaxSpeed float64 // metres a second
	NormalSpeed        bool    // speeds are normal and not uniform
	UniformPause       bool    // pauses last from 0 to twice Pause
	SteadyState        bool    // nodes start as if they had long been moving
	Range              float64 // of the radio, for God's hop counts; 0 leaves those out
	Seed               int
}

// Bounds that keep a slip of the finger from filling the memory.
const (
	mostLegs          = 1e7
	mostNodesWithHops = 5000
)

func (m Movement) check() error {
	if err := cmp.Or(checkSeed(m.Seed), checkPositive("the number of nodes", float64(m.Nodes)),
		checkPositive("the width", m.Width), checkPositive("the height", m.Height), checkPositive("the time", m.Duration),
		checkNotNegative("the pause", m.Pause), checkNotNegative("the range", m.Range),
		checkNotNegative("the lowest speed", m.MinSpeed), checkNotNegative("the highest speed", m.MaxSpeed)); err != nil {
		return err
	}
	const meanShareOfSide = 3 // a trip covers a third of the longer side or more, on average
	legs := float64(m.Nodes)
	if m.MaxSpeed > 0 {
		legs += legs * m.Duration / (m.Pause + max(m.Width, m.Height)/meanShareOfSide/m.MaxSpeed)
	}
	switch {
	case m.MinSpeed > m.MaxSpeed:
		return fmt.Errorf("the lowest speed, %g, is above the highest, %g", m.MinSpeed, m.MaxSpeed)
	case m.SteadyState && m.MinSpeed == 0:
		return errors.New("speeds down to 0 have no steady state; give a lowest speed above 0")
	case legs > mostLegs:
		return fmt.Errorf("that is some %.2g trips, and the most is %g; give fewer nodes, less time or a larger area", legs, mostLegs)
	case m.Range > 0 && m.Nodes > mostNodesWithHops:
		return fmt.Errorf("hop counts are kept for at most %d nodes; give a range of 0 to leave them out", mostNodesWithHops)
	}
	return nil
}

// move is the start of one node's leg.
type move struct {
	leg
	node int
}

// Write writes the scenario as setdest does, for a script with $ns_, $node_() and $god_.
func (m Movement) Write(to io.Writer) error {
	if err := m.check(); err != nil {
		return err
	}
	out := &movementFile{Writer: bufio.NewWriter(to)}
	out.printf("#\n# nodes: %d, pause: %.2f, min speed: %.2f, max speed: %.2f, max x: %.2f, max y: %.2f, seed: %d\n#\n",
		m.Nodes, m.Pause, m.MinSpeed, m.MaxSpeed, m.Width, m.Height, m.Seed)
	walks, walker := make([][]leg, m.Nodes), walker{m, newStirredStream(m.Seed)}
	for node := range walks {
		walks[node] = walker.walk()
		out.place(node, walks[node])
	}
	slices.SortStableFunc(out.moves, func(a, b move) int { return cmp.Compare(a.start, b.start) })
	if m.Range > 0 {
		out.writeHops(m.Nodes, m.linkChanges(walks))
	}
	out.writeMovesUpTo(m.Duration)
	if m.Range > 0 {
		out.printf("#\n# Destination Unreachables: %d\n#\n# Route Changes: %d\n#\n# Link Changes: %d\n#\n", out.partitions, out.routeChanges, out.linkChanges)
	}
	return out.Flush()
}

type movementFile struct {
	*bufio.Writer
	moves                                 []move // not yet written
	partitions, routeChanges, linkChanges int
}

// printf leaves errors to Flush.
func (f *movementFile) printf(format string, args ...any) { _, _ = fmt.Fprintf(f, format, args...) }

func (f *movementFile) place(node int, legs []leg) {
	start := legs[0].from
	f.printf("$node_(%d) set X_ %.12f\n$node_(%[1]d) set Y_ %.12[3]f\n$node_(%[1]d) set Z_ %.12[4]f\n", node, start.x, start.y, 0.0)
	for i, leg := range legs {
		if i > 0 || leg.speed > 0 {
			f.moves = append(f.moves, move{leg, node})
		}
	}
}

func (f *movementFile) writeMovesUpTo(time float64) {
	for ; len(f.moves) > 0 && f.moves[0].start <= time; f.moves = f.moves[1:] {
		m := f.moves[0]
		f.printf("$ns_ at %.12f \"$node_(%d) setdest %.12f %.12f %.12f\"\n", m.start, m.node, m.to.x, m.to.y, m.speed)
	}
}

func (f *movementFile) writeHops(nodes int, changes []linkChange) {
	g := newGraph(nodes)
	for ; len(changes) > 0 && changes[0].time == 0; changes = changes[1:] {
		g.link(changes[0])
	}
	for from := range nodes {
		g.search(from)
		for to := from + 1; to < nodes; to++ {
			f.printf("%s\n", f.distance(from, to, g.hops[from][to]))
		}
	}
	f.linkChanges = len(changes)
	for _, change := range changes {
		f.writeMovesUpTo(change.time)
		g.change(change, func(from, to int, hops int32) {
			f.routeChanges++
			f.printf("$ns_ at %.12f \"%s\"\n", change.time, f.distance(from, to, hops))
		})
	}
}

func (f *movementFile) distance(from, to int, hops int32) string {
	if hops == unreachable {
		f.partitions++
	}
	return fmt.Sprintf("$god_ set-dist %d %d %d", from, to, hops)
}
