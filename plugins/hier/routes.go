package hier

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"nsgo/pluginapi/paths"
	"nsgo/sdk"
)

// address is a node's number at each level, or the first few of them.
type address []int

// place is something that a node has a route to: one of its neighbours at some level.
type place struct {
	level, number int
}

type arc struct {
	from, to place
}

// exit is a node's way into a neighbouring place.
type exit struct {
	node string
	into place
}

// Routes is the routing table of a whole hierarchy.
type Routes struct {
	sdk.Object
	shape shape
	// arcs holds, under each prefix, the costs that all the nodes below it know.
	arcs  map[string]map[arc]float64
	exits map[exit]string // the node at the far end
	views map[string]*view
}

// view is the network as the nodes of one cluster see it.
type view struct {
	places []place // nodes before clusters before domains, which settles ties
	index  map[place]int
	paths  *paths.ShortestPaths
}

// RoutesClass declares HierRoutes.
func RoutesClass() *sdk.Class {
	return &sdk.Class{
		Name: "HierRoutes", Help: "the routes of a hierarchy; the RouteLogic keeps one",
		New: func() sdk.Instance {
			return &Routes{arcs: map[string]map[arc]float64{}, exits: map[exit]string{}, views: map[string]*view{}}
		},
		Commands: []sdk.Command{
			{Name: "shape", Args: "domains clusters nodes", Help: "declare the size of each domain and cluster", Run: (*Routes).declare},
			{Name: "join", Args: "from to cost", Help: "add a link between two addresses", Run: (*Routes).Join},
			{Name: "part", Args: "from to", Help: "take a link out", Run: (*Routes).Part},
			{Name: "next-hop", Args: "from to", Help: "the next address on the way, or -1", Run: (*Routes).NextHop},
			{Name: "routes-of", Args: "address", Help: "each prefix that a node can reach, and its next hop", Run: (*Routes).RoutesOf},
		},
	}
}

func (r *Routes) declare(domains int, clusters, nodes sdk.Word) (err error) {
	r.shape, err = newShape(domains, clusters.Fields(), nodes.Fields())
	return err
}

// Join adds a link. Of several links between two places, the last one joined counts.
func (r *Routes) Join(from, to string, cost int) { r.setCost(from, to, float64(cost)) }

// Part takes a link out, and with it any other between the same two places.
func (r *Routes) Part(from, to string) { r.setCost(from, to, paths.Unreachable) }

func (r *Routes) setCost(from, to string, cost float64) {
	start, end := parse(from), parse(to)
	r.Check(r.shape.check(start))
	r.Check(r.shape.check(end))
	reached := start.placeOf(end)
	for level := reached.level; level < len(start); level++ {
		scope := start[:level].String()
		if r.arcs[scope] == nil {
			r.arcs[scope] = map[arc]float64{}
		}
		r.arcs[scope][arc{place{level, start[level]}, reached}] = cost
	}
	if cost != paths.Unreachable {
		r.exits[exit{start.String(), reached}] = to
	}
	clear(r.views)
}

func (r *Routes) viewFrom(node address) *view {
	cluster := node[:len(node)-1].String()
	if known := r.views[cluster]; known != nil {
		return known
	}
	v, arcs := &view{index: map[place]int{}}, map[arc]float64{}
	for level := range node {
		maps.Copy(arcs, r.arcs[node[:level].String()])
	}
	for a := range arcs {
		v.index[a.from], v.index[a.to] = 0, 0
	}
	v.places = slices.SortedFunc(maps.Keys(v.index), func(a, b place) int { return cmp.Or(b.level-a.level, a.number-b.number) })
	for i, p := range v.places {
		v.index[p] = i
	}
	costs := make(map[paths.Hop]float64, len(arcs))
	for a, cost := range arcs {
		costs[paths.Hop{From: v.index[a.from], To: v.index[a.to]}] = cost
	}
	v.paths = paths.NewShortestPaths(costs)
	r.views[cluster] = v
	return v
}

// towards returns the address of the next node, or "".
func (r *Routes) towards(node address, goal place) string {
	v := r.viewFrom(node)
	from, linked := v.index[node.placeOf(node)]
	to, known := v.index[goal]
	if !linked || !known {
		return ""
	}
	next := v.paths.NextHop(from, to)
	if next == paths.NoHop {
		return ""
	}
	return r.exits[exit{node.String(), v.places[next]}]
}

// NextHop returns the node after from on the way to an address or prefix, or "-1".
func (r *Routes) NextHop(from, to string) string {
	if from == to {
		return from
	}
	node := parse(from)
	return cmp.Or(r.towards(node, node.placeOf(parse(to))), "-1")
}

// RoutesOf lists pairs of a prefix and the next node towards it.
func (r *Routes) RoutesOf(from string) (routes []string) {
	node := parse(from)
	for _, goal := range r.viewFrom(node).places {
		if next := r.towards(node, goal); next != "" && goal.number != node[goal.level] {
			routes = append(routes, append(slices.Clone(node[:goal.level]), goal.number).String(), next)
		}
	}
	return routes
}

func parse(text string) (a address) {
	for part := range strings.SplitSeq(text, ".") {
		a = append(a, sdk.Word(part).Int())
	}
	return a
}

// placeOf is what other looks like from a: the first level at which the two differ.
func (a address) placeOf(other address) place {
	level := 0
	for level < min(len(a), len(other))-1 && a[level] == other[level] {
		level++
	}
	return place{level, other[level]}
}
