package gen

import (
	"cmp"
	"math"
	"slices"
)

// linkChange is two nodes coming into range of each other, or leaving it.
type linkChange struct {
	time float64
	a, b int
	up   bool
}

// linkChanges lists all changes in order of time. Links that exist from the start come up at 0.
func (m Movement) linkChanges(walks [][]leg) []linkChange {
	var changes []linkChange
	for a := range walks {
		for b := a + 1; b < len(walks); b++ {
			for i, time := range m.crossings(walks[a], walks[b]) {
				changes = append(changes, linkChange{time, a, b, i%2 == 0})
			}
		}
	}
	slices.SortStableFunc(changes, func(x, y linkChange) int { return cmp.Compare(x.time, y.time) })
	return changes
}

// crossings returns the times at which two nodes come into range and leave it, by turns.
func (m Movement) crossings(first, second []leg) (times []float64) {
	for now := 0.0; now < m.Duration; {
		for first[0].end <= now {
			first = first[1:]
		}
		for second[0].end <= now {
			second = second[1:]
		}
		until := min(first[0].end, second[0].end, m.Duration)
		enter, leave := timeInRange(first[0].at(now).minus(second[0].at(now)), first[0].velocity().minus(second[0].velocity()), m.Range)
		if linked := len(times)%2 == 1; linked != (enter <= 0 && 0 < leave) {
			times = append(times, now)
		}
		for _, delay := range []float64{enter, leave} {
			if delay > 0 && now+delay < until {
				times = append(times, now+delay)
			}
		}
		now = until
	}
	return times
}

// timeInRange solves |offset + velocity t| = reach. Both times are infinite if it is never within reach.
func timeInRange(offset, velocity point, reach float64) (enter, leave float64) {
	a, b, c := velocity.dot(velocity), offset.dot(velocity), offset.dot(offset)-float64(reach*reach)
	if a == 0 && c < 0 {
		return math.Inf(-1), math.Inf(1)
	}
	discriminant := float64(b*b) - float64(a*c)
	if discriminant <= 0 {
		return math.Inf(1), math.Inf(1)
	}
	root := math.Sqrt(discriminant)
	return (-b - root) / a, (-b + root) / a
}

// unreachable is God's distance between nodes with no path.
const unreachable = 0xffffff

// graph keeps the hop count between every two nodes as links come and go.
type graph struct {
	neighbours [][]int
	hops       [][]int32
	old        []int32
	frontier   []int
}

func newGraph(nodes int) *graph {
	g := &graph{neighbours: make([][]int, nodes), hops: make([][]int32, nodes)}
	for i := range g.hops {
		g.hops[i] = make([]int32, nodes)
	}
	return g
}

func (g *graph) link(c linkChange) {
	for _, ends := range [][2]int{{c.a, c.b}, {c.b, c.a}} {
		list := &g.neighbours[ends[0]]
		if c.up {
			*list = append(*list, ends[1])
		} else {
			*list = slices.DeleteFunc(*list, func(node int) bool { return node == ends[1] })
		}
	}
}

// change applies c, and reports each pair of nodes whose distance it alters.
func (g *graph) change(c linkChange, report func(from, to int, hops int32)) {
	g.link(c)
	for from, hops := range g.hops {
		// A link matters only if a shortest path can use it.
		gap := max(hops[c.a]-hops[c.b], hops[c.b]-hops[c.a])
		if gap == 0 || c.up && gap == 1 {
			continue
		}
		g.old = append(g.old[:0], hops...)
		g.search(from)
		for to := from + 1; to < len(hops); to++ {
			if hops[to] != g.old[to] {
				report(from, to, hops[to])
			}
		}
	}
}

// search is breadth-first.
func (g *graph) search(from int) {
	hops := g.hops[from]
	for i := range hops {
		hops[i] = unreachable
	}
	hops[from], g.frontier = 0, append(g.frontier[:0], from)
	for i := 0; i < len(g.frontier); i++ {
		node := g.frontier[i]
		for _, next := range g.neighbours[node] {
			if hops[next] == unreachable {
				hops[next], g.frontier = hops[node]+1, append(g.frontier, next)
			}
		}
	}
}
