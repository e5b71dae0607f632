package layout

import "math"

// body is a set of nodes that move as one.
type body []member

type member struct {
	node   int
	offset Point
}

// restore gives the body its shape, about the centre of its nodes.
func (b body) restore(points []Point) {
	var origin Point
	for _, m := range b {
		origin += (points[m.node] - m.offset) / complex(float64(len(b)), 0)
	}
	for _, m := range b {
		points[m.node] = origin + m.offset
	}
}

func rigidBodies(nodes int, edges []Edge) (bodies []body) {
	fixed := make([][]member, nodes)
	for _, e := range edges {
		if e.Offset != 0 {
			fixed[e.From] = append(fixed[e.From], member{e.To, e.Offset})
			fixed[e.To] = append(fixed[e.To], member{e.From, -e.Offset})
		}
	}
	seen := make([]bool, nodes)
	for start := range nodes {
		if seen[start] || fixed[start] == nil {
			continue
		}
		b, taken := body{{start, 0}}, map[Point]bool{0: true}
		seen[start] = true
		for i := 0; i < len(b); i++ {
			for _, next := range fixed[b[i].node] {
				if !seen[next.node] {
					seen[next.node] = true
					b = append(b, member{next.node, freePlace(taken, b[i].offset+next.offset)})
				}
			}
		}
		bodies = append(bodies, b)
	}
	return bodies
}

// freePlace steps aside from a node that is already there, as when a script sends two links the same way.
func freePlace(taken map[Point]bool, wanted Point) Point {
	const grid, aside = 100, 0.15 - 0.4i
	for ; ; wanted += aside {
		if cell := complex(math.Round(real(wanted)*grid), math.Round(imag(wanted)*grid)); !taken[cell] {
			taken[cell] = true
			return wanted
		}
	}
}
