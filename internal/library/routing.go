package library

import (
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi/paths"
	"nsgo/pluginapi/units"
)

// routeLogic is the graph of links, and the shortest paths through it when it was last computed.
type routeLogic struct {
	costs map[core.Hop]float64
	paths *core.ShortestPaths
}

// declareRouting declares static routing, and how other protocols are started (manual chapter 30).
func (n *network) declareRouting() {
	n.Declare(
		&linkage.Class{
			Name: "RouteLogic", Help: "the routing table of the whole network",
			New: func() any { return &routeLogic{costs: map[core.Hop]float64{}} },
			Commands: []linkage.Method{
				def("insert", "from to", func(r *routeLogic, from, to int) { r.insert(from, to, 1) }),
				def("insert", "from to cost", (*routeLogic).insert),
				def("reset", "", func(r *routeLogic) { clear(r.costs); r.paths = nil }),
				def("reset", "from to", func(r *routeLogic, from, to int) { delete(r.costs, core.Hop{From: from, To: to}) }),
				def("compute", "", (*routeLogic).compute),
				def("lookup", "from to", func(r *routeLogic, from, to int) int { return r.computed().NextHop(from, to) }),
			},
			Methods: []linkage.Method{
				def("register", "protocol ?node ...?", n.registerProtocol),
				def("configure", "", n.startProtocols),
				def("notify", "", func(logic linkage.Object) {
					for _, name := range logic.OTcl().ElemNames("rtprotos_") {
						n.protocolClass(name).Do("compute-all")
					}
					n.runHooks(n.simulator(), afterRerouting)
				}),
				def("lookup", "from to", n.lookUpNextHop),
			},
		},
		&linkage.Class{Name: "Agent/rtProto", Help: "the base of routing protocols", Defaults: map[string]string{"preference_": "200"}},
		&linkage.Class{
			Name: "Agent/rtProto/Static", Help: "shortest paths, computed once when the run starts",
			Procs: []linkage.Method{
				def("init-all", "?node ...?", func(linkage.Object, ...linkage.Value) { n.simulator().Do("compute-routes") }),
				ignored("compute-all"),
			},
		},
		&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
			def("rtproto", "protocol ?node ...?", func(ns linkage.Object, args ...linkage.Value) {
				ns.Do("get-routelogic").Object().Do("register", linkage.Spread(args)...)
			}),
			def("get-routelogic", "", func(ns linkage.Object) linkage.Value {
				if !ns.Has("routingTable_") {
					ns.Set("routingTable_", n.New("RouteLogic"))
				}
				return ns.Get("routingTable_")
			}),
			def("compute-routes", "", func(ns linkage.Object) {
				if n.Class("Simulator").Do("hier-addr?").Bool() {
					ns.Do("compute-hier-routes")
				} else {
					ns.Do("compute-flat-routes")
				}
				n.runHooks(ns, afterRoutes)
			}),
			def("compute-flat-routes", "", func(ns linkage.Object) { n.followRouteLogic(ns, true) }),
			def("populate-flat-classifiers", "?nodes?", func(ns linkage.Object, _ ...string) { n.followRouteLogic(ns, false) }),
		}},
	)
}

func (r *routeLogic) insert(from, to int, cost float64) {
	const mostNodes = 1 << 24 // so that a stray number cannot use up all memory
	if min(from, to) < 0 || max(from, to) >= mostNodes {
		linkage.Failf("there can be no link from node %d to node %d; nodes are numbered from 0", from, to)
	}
	r.costs[core.Hop{From: from, To: to}] = cost
}

func (r *routeLogic) compute() { r.paths = paths.NewShortestPaths(r.costs) }

func (r *routeLogic) computed() *core.ShortestPaths {
	if r.paths == nil {
		linkage.Failf("routes not yet computed; look them up after `$ns run` has started, or call `$ns compute-routes` first")
	}
	return r.paths
}

func (n *network) protocolClass(name string) linkage.Object {
	class := n.Class("Agent/rtProto/" + name)
	if !class.OTcl().Responds("init-all") {
		linkage.Failf("the routing protocol %s is not available: no plugin provides it; `ns plugin list` shows what is installed", name)
	}
	return class
}

func (n *network) registerProtocol(logic linkage.Object, name string, nodes ...linkage.Value) {
	class := n.protocolClass(name)
	logic.SetElem("rtprotos_", name, append(elemOrEmpty(logic, "rtprotos_", name).List(), nodes...))
	if class.OTcl().Responds("pre-init-all") {
		class.Do("pre-init-all", nodes)
	}
}

func (n *network) startProtocols(logic linkage.Object) {
	names := logic.OTcl().ElemNames("rtprotos_")
	if len(names) == 0 {
		names = []string{"Static"}
	}
	for _, name := range names {
		n.protocolClass(name).Do("init-all", linkage.Spread(elemOrEmpty(logic, "rtprotos_", name).List())...)
	}
}

// lookUpNextHop asks the node's own routing object, if it has one.
func (n *network) lookUpNextHop(logic linkage.Object, from, to linkage.Value) linkage.Value {
	if from.String() == to.String() {
		return from
	}
	ns := n.simulator()
	if !n.addresses.IsFlat() {
		return logic.Do("lookup-hier-id", from, to)
	}
	if router := nodeWithID(ns, from.String()).Do("rtObject?"); !router.IsEmpty() {
		return router.Object().Do("lookup", nodeWithID(ns, to.String()))
	}
	return logic.Do("cmd", "lookup", from, to)
}

// followRouteLogic gives the nodes the shortest paths: over every link that is up, or else over what a script has inserted.
func (n *network) followRouteLogic(ns linkage.Object, insertLinks bool) {
	logic := linkage.As[*routeLogic](ns.Do("get-routelogic").Object())
	keys := ns.OTcl().ElemNames("link_")
	heads := make(map[core.Hop]core.Receiver, len(keys))
	for _, key := range keys {
		from, to, _ := strings.Cut(key, ":")
		hop, handle := core.Hop{From: units.Decimal(from), To: units.Decimal(to)}, ns.Elem("link_", key)
		if plain := n.plainLinkNamed(handle); plain != nil {
			heads[hop] = &plain.Head
			if insertLinks {
				logic.insert(hop.From, hop.To, 1)
			}
			continue
		}
		link := handle.Object()
		if head := link.Do("head"); !head.IsEmpty() { // the way out of a LAN has none
			heads[hop] = linkage.As[core.Receiver](head.Object())
		}
		switch {
		case !insertLinks:
		case link.Do("up?").String() == "up":
			logic.insert(hop.From, hop.To, link.Do("cost?").Float())
		default:
			delete(logic.costs, hop)
		}
	}
	logic.compute()
	n.routes = core.NewStaticRoutes(logic.paths, heads, n.routes)
	for _, node := range n.nodesByID(ns) {
		n.giveRoutes(node)
	}
}

// giveRoutes puts the static routes in the classifier of each module that wants them.
func (n *network) giveRoutes(node linkage.Object) {
	id := node.Do("id").Int()
	for _, classifier := range routedClassifiers(node) {
		if table, found := linkage.Find[*core.DestClassifier](classifier); found {
			table.Follow(n.routes, id)
		} else {
			for to := range n.routes.Nodes() {
				if head := n.routes.Next(id, to); head != nil {
					classifier.Do("cmd", "install", to, head)
				}
			}
		}
	}
}
