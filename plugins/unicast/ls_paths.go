package unicast

import (
	"container/heap"
	"slices"

	"nsgo/sdk"
)

// beyondReach is the cost at which a path no longer counts.
const beyondReach = 65535

// reach is the cheapest way known to a node: its cost, and the neighbours that it can start with.
type reach struct {
	cost    int
	via     []int
	settled bool
}

// shortestPaths is Dijkstra's algorithm, keeping every first hop of equal paths in the order found.
func shortestPaths(database []record, source int) []reach {
	reaches := slices.Repeat([]reach{{cost: beyondReach}}, len(database))
	reaches[source].cost = 0
	for next := (&frontier{{node: source}}); next.Len() > 0; {
		node := heap.Pop(next).(candidate).node
		here := &reaches[node]
		if here.settled {
			continue
		}
		here.settled = true
		for _, link := range database[node].links {
			there, cost, via := &reaches[link.neighbor], here.cost+link.cost, here.via
			if !link.up || there.settled || cost > there.cost || cost >= beyondReach {
				continue
			}
			if node == source {
				via = []int{link.neighbor}
			}
			if cost < there.cost {
				there.cost, there.via = cost, via
				heap.Push(next, candidate{cost, link.neighbor})
				continue
			}
			for _, first := range via {
				if !slices.Contains(there.via, first) {
					there.via = append(slices.Clip(there.via), first)
				}
			}
		}
	}
	return reaches
}

func (l *linkState) ComputeRoutes() {
	var links []sdk.Ref
	for id, found := range shortestPaths(l.database, l.ID) {
		route := &l.Routes[id]
		if found.via == nil {
			*route = NoRoute()
			continue
		}
		if links = links[:0]; !l.MultiPath {
			links = append(links, l.InterfaceTo(found.via[0]).Link)
		}
		for _, out := range l.Peers {
			if l.MultiPath && slices.Contains(found.via, out.Neighbor) {
				links = append(links, out.Link)
			}
		}
		if route.Preference, route.Metric = l.Preference, float64(found.cost); !slices.Equal(links, route.Links) {
			route.Links = slices.Clone(links)
		}
	}
	l.Changed = true
}

type candidate struct {
	cost, node int
}

// frontier is a heap of nodes, by cost and then by ID.
type frontier []candidate

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f frontier) Less(i, j int) bool {
	return f[i].cost < f[j].cost || f[i].cost == f[j].cost && f[i].node < f[j].node
}
func (f *frontier) Push(added any) { *f = append(*f, added.(candidate)) }
func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
