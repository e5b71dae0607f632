package paths

import (
	"testing"

	"pgregory.net/rapid"
)

// firstHops is the textbook search from one node, with no trees set aside and nothing kept.
func firstHops(costs map[Hop]float64, nodes, source int) []int {
	first, distance, settled := make([]int, nodes), make([]float64, nodes), make([]bool, nodes)
	for node := range nodes {
		first[node], distance[node] = NoHop, Unreachable
	}
	first[source], distance[source] = source, 0
	for {
		nearest := -1
		for node := range nodes {
			if !settled[node] && first[node] != NoHop && (nearest < 0 || distance[node] < distance[nearest]) {
				nearest = node
			}
		}
		if nearest < 0 {
			return first
		}
		settled[nearest] = true
		for node := range nodes {
			if cost, linked := costs[Hop{nearest, node}]; linked && !settled[node] && distance[nearest]+cost < distance[node] {
				distance[node], first[node] = distance[nearest]+cost, first[nearest]
				if nearest == source {
					first[node] = node
				}
			}
		}
	}
}

func TestNextHopsAgreeWithAPlainSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := rapid.IntRange(2, 14).Draw(t, "nodes")
		anyNode := rapid.IntRange(0, nodes-1)
		anyCost := rapid.SampledFrom(rapid.SampledFrom([][]float64{{1}, {1, 2, 3}, {0.1, 0.2, 0.3}}).Draw(t, "costs"))
		costs := map[Hop]float64{}
		for range rapid.IntRange(1, 2*nodes).Draw(t, "links") {
			a, b := anyNode.Draw(t, "from"), anyNode.Draw(t, "to")
			costs[Hop{a, b}] = anyCost.Draw(t, "cost")
			if rapid.IntRange(0, 9).Draw(t, "two-way") < 9 {
				costs[Hop{b, a}] = anyCost.Draw(t, "cost back")
			}
		}
		paths := NewShortestPaths(costs)
		for from := range nodes {
			for to, want := range firstHops(costs, nodes, from) {
				if got := paths.NextHop(from, to); got != want {
					t.Fatalf("from %d to %d over %v: next hop %d, want %d", from, to, costs, got, want)
				}
			}
		}
	})
}
