package layout

import "math"

// spring wants two nodes as far apart as they are hops.
type spring struct{ a, b, hops int32 }

func (s spring) relax(points []Point, step float64) {
	apart, hops := points[s.a]-points[s.b], float64(s.hops)
	distance := math.Sqrt(real(apart)*real(apart) + imag(apart)*imag(apart))
	if distance == 0 {
		apart, distance = 1e-3i, 1e-3
	}
	move := apart * complex(min(step/(hops*hops), 1)*(distance-hops)/(2*distance), 0)
	points[s.a] -= move
	points[s.b] += move
}

// springBudget lets a graph of 600 nodes have a spring for each pair.
const springBudget = 360_000

// springsOf ties each node to every other, or in a large graph to its neighbours and to some pivots.
func springsOf(nodes int, edges []Edge) (springs []spring, longest float64) {
	neighbours := make([][]int, nodes)
	for _, e := range edges {
		neighbours[e.From], neighbours[e.To] = append(neighbours[e.From], e.To), append(neighbours[e.To], e.From)
		if e.From != e.To {
			springs = append(springs, spring{int32(e.From), int32(e.To), 1})
		}
	}
	const fewestPivots = 8
	stride := max(1, nodes/max(springBudget/max(nodes, 1), fewestPivots))
	longest = 1
	for pivot := 0; pivot < nodes; pivot += stride {
		for node, hops := range hopsFrom(pivot, neighbours) {
			if hops > 1 && (node > pivot || node%stride != 0) {
				springs, longest = append(springs, spring{int32(pivot), int32(node), hops}), max(longest, float64(hops))
			}
		}
	}
	return springs, longest
}

// hopsFrom puts the nodes out of reach a little beyond the farthest.
func hopsFrom(start int, neighbours [][]int) []int32 {
	hops := make([]int32, len(neighbours))
	queue := []int{start}
	for i := 0; i < len(queue); i++ {
		for _, next := range neighbours[queue[i]] {
			if hops[next] == 0 && next != start {
				hops[next], queue = hops[queue[i]]+1, append(queue, next)
			}
		}
	}
	beyond := max(hops[queue[len(queue)-1]]+1, 2)
	for node := range hops {
		if hops[node] == 0 && node != start {
			hops[node] = beyond
		}
	}
	return hops
}
