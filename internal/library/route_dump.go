package library

import (
	"fmt"
	"strings"

	"nsgo/internal/linkage"
)

// declareRouteDumps adds the methods that show routes.
func (n *network) declareRouteDumps() {
	firstLink := func(name, part string) linkage.Method {
		return def(name, "address destination", func(ns linkage.Object, from, to linkage.Value) linkage.Value {
			id := ns.Do("get-node-id-by-addr", from)
			next := ns.Do("get-routelogic").Object().Do("lookup", id, ns.Do("get-node-id-by-addr", to))
			return linkJoining(ns, id, next).Do(part)
		})
	}
	n.Declare(
		&linkage.Class{Name: "RouteLogic", Methods: []linkage.Method{
			def("dump", "nodes", func(logic linkage.Object, nodes int) {
				for from := range nodes {
					for to := range nodes {
						n.print(fmt.Sprintf("%d -> %d via %s\n", from, to, logic.Do("lookup", from, to)))
					}
				}
			}),
		}},
		&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
			firstLink("get-link", "link"), firstLink("get-queue", "queue"),
			def("dump-routelogic-nh", "", func(ns linkage.Object) {
				n.dumpRouteTable(ns, "Dumping Routing Table: Next Hop Information\n", nextHopCell)
			}),
			def("dump-routelogic-distance", "", func(ns linkage.Object) { n.dumpRouteTable(ns, "", n.distanceCell) }),
		}},
	)
}

func (n *network) dumpRouteTable(ns linkage.Object, title string, cell func(ns linkage.Object, from, to int) string) {
	if !ns.Has("routingTable_") {
		n.print("error: routing table is not computed yet!\n")
		return
	}
	var heading, rows strings.Builder
	for _, node := range n.nodesByID(ns) {
		from := node.Do("id").Int()
		fmt.Fprintf(&heading, "%d\t", from)
		fmt.Fprintf(&rows, "\n%d\t", from)
		for to := range n.nodeCount() {
			rows.WriteString(cell(ns, from, to))
		}
	}
	n.print(title + "\t" + heading.String() + rows.String() + "\n")
}

func nextHop(ns linkage.Object, from, to int) int {
	return ns.Get("routingTable_").Object().Do("lookup", from, to).Int()
}

// nextHopCell leaves out the cell of a node that cannot be reached, as ns-2 does.
func nextHopCell(ns linkage.Object, from, to int) string {
	if from == to {
		return "--\t"
	}
	if next := nextHop(ns, from, to); next >= 0 {
		return fmt.Sprintf("%d\t", next)
	}
	return ""
}

func (n *network) distanceCell(ns linkage.Object, from, to int) string {
	distance := n.Value(0)
	for hops := 0; from != to; hops++ {
		next := nextHop(ns, from, to)
		if next < 0 {
			return "0\t"
		}
		if hops > n.nodeCount() {
			linkage.Failf("the routes to node %d form a loop through node %d", to, from)
		}
		distance = n.Call("::expr", distance, "+", linkJoining(ns, n.Value(from), n.Value(next)).Do("cost?"))
		from = next
	}
	return distance.String() + "\t"
}
