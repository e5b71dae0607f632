package satellite

import (
	"cmp"
	"slices"

	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

// RouteObject knows the whole network, and gives each node its shortest paths (manual section 17.2.4).
//
// ns-2 works out every route whenever it computes them. Here that only notes the
// links and the time, and a node's routes are found when it has a packet.
type RouteObject struct {
	sdk.Object
	ByDelay    bool `ns:"metric_delay_=true" help:"shortest means least propagation delay, not fewest hops"`
	DataDriven bool `ns:"data_driven_computation_=false" help:"route each packet by the network as it is then, not as it was at the last handoff"`
	Wired      bool `ns:"wiredRouting_=false" help:"route satellite and wired links together"`

	network       *network
	waitsForStart bool

	graph  *graph // nil until routes are computed
	metric metric
	tables map[int][]int32 // the results of searches from each node
	search search

	wiredLogic sdk.Ref
}

func routeObjectClass() *sdk.Class {
	return &sdk.Class{
		Name: "SatRouteObject", Help: "computes the routes of a satellite network",
		New: func() sdk.Instance { return &RouteObject{} },
		Commands: []sdk.Command{
			{Name: "compute_routes", Help: "compute routes now, and after each handoff", Run: func(r *RouteObject) { r.adopt().recompute() }},
			{Name: "suppress_initial_computation", Help: "compute no routes in the first millisecond", Run: func(r *RouteObject) {
				r.adopt().waitsForStart = true
			}},
			{Name: "lookup", Args: "from to", Help: "the ID of the next node on the way, or -1", Run: (*RouteObject).lookUp},
			{Name: "dump", Help: "print each link with its cost", Run: (*RouteObject).dump},
		},
	}
}

// Init joins the network.
func (r *RouteObject) Init([]sdk.Word) error {
	r.network, r.tables = networkOf(r), map[int][]int32{}
	return nil
}

// adopt returns the object that routes the network, which is r unless another came first.
func (r *RouteObject) adopt() *RouteObject {
	if r.network.routes == nil {
		r.network.routes = r
	}
	return r.network.routes
}

func (r *RouteObject) recompute() {
	const start = 0.001 // s
	switch {
	case r.waitsForStart && r.Now() < start:
	case r.Wired:
		r.takeSnapshot()
		r.computeWiredRoutes()
	case !r.DataDriven:
		r.takeSnapshot()
	}
}

func (r *RouteObject) takeSnapshot() {
	now := metric{byDelay: r.ByDelay}
	if r.ByDelay {
		now.time = r.network.orbitTime(r.Now())
	}
	if r.graph == nil || r.graph.changes != r.network.changes {
		r.graph = newGraph(r.network)
	} else if now == r.metric {
		return
	}
	r.metric = now
	clear(r.tables)
}

// route returns the first hop from one node to another, or nil.
func (r *RouteObject) route(from, to int) *arc {
	if r.DataDriven && !r.Wired {
		r.takeSnapshot()
	}
	if r.graph == nil || r.Wired || min(from, to) < 0 || max(from, to) >= len(r.graph.arcs) {
		return nil
	}
	table := r.tables[from]
	switch {
	case table != nil:
	case r.DataDriven && r.ByDelay: // it will be out of date for the next packet
		table = r.search.run(r.graph, r.metric, from, to)
	default:
		table = slices.Clone(r.search.run(r.graph, r.metric, from, everywhere))
		r.tables[from] = table
	}
	if table[to] == noArc {
		return nil
	}
	return &r.graph.arcs[from][table[to]]
}

func (r *RouteObject) lookUp(from, to int) int {
	if from == to {
		return from
	}
	if first := r.adopt().route(from, to); first != nil {
		return first.to
	}
	return -1
}

func (r *RouteObject) dump() {
	r = r.adopt()
	r.Stdout().Printf("Dumping\n")
	if r.graph == nil || r.Wired {
		return
	}
	for from, arcs := range r.graph.arcs {
		for _, a := range slices.SortedFunc(slices.Values(arcs), func(a, b arc) int { return cmp.Compare(a.to, b.to) }) {
			r.Stdout().Printf("Found a link from %d to %d with cost %f\n", from, a.to, r.graph.cost(from, &a, r.metric))
		}
	}
}

// computeWiredRoutes shows the satellite links to the Simulator, whose static routing takes in wired ones too.
func (r *RouteObject) computeWiredRoutes() {
	const costDecimals = 6 // as ns-2 passes them to the script
	if r.DataDriven {
		r.Warnf("data_driven_computation_ has no effect with wired routing; routes are computed at each handoff")
	}
	ns := r.Resolve(r.Run("Simulator", "instance"))
	r.wiredLogic = r.Resolve(ns.Call("get-routelogic"))
	r.wiredLogic.Call("reset")
	for from, arcs := range slices.Backward(r.graph.arcs) {
		for _, a := range arcs {
			cost := string(units.AppendFixed(nil, r.graph.cost(from, &a, r.metric), costDecimals))
			ns.Call("sat_link_up", from, a.to, cost, a.link, a.link.queue)
		}
	}
	ns.Call("compute-flat-routes")
}

func (r *RouteObject) wiredNextHop(from, to int) int {
	if r.wiredLogic.IsZero() {
		return sdk.Broadcast
	}
	return r.wiredLogic.Call("cmd", "lookup", from, to).Int()
}
