package multicast

import (
	"strconv"

	"nsgo/sdk"
)

// local is the interface of a packet from one of the node's own agents.
const local = -1

// topology is what the plugin has learned of the script's nodes and links. It asks for each when first needed.
type topology struct {
	host     *sdk.Object
	ns       sdk.Ref
	byHandle map[sdk.Word]*node
	byID     map[int]*node
}

func topologyOf(instance sdk.Instance, object *sdk.Object) *topology {
	t := sdk.Singleton[topology](instance)
	if t.host == nil {
		*t = topology{host: object, byHandle: map[sdk.Word]*node{}, byID: map[int]*node{}}
		t.ns = object.Resolve(object.Run("Simulator", "instance"))
	}
	return t
}

// node is a router, or the virtual node of a LAN.
type node struct {
	sdk.Ref
	topology *topology
	id       int
	isLAN    bool
	// router is nil unless the node is set up for multicast.
	router *router
	// listeners counts, for each group, the stations of a LAN that want it.
	listeners map[int]int

	links   map[*node]link
	senders map[int]*node
}

// link is a node's two ways of meeting a neighbour: the object to give packets to, and the label of those that come back.
type link struct {
	out sdk.Ref
	in  int
}

func (t *topology) node(handle sdk.Word) *node {
	if t.byHandle[handle] == nil {
		ref := t.host.Resolve(handle)
		n := &node{
			Ref: ref, topology: t, id: ref.Call("id").Int(), isLAN: ref.Call("is-lan?").Bool(),
			listeners: map[int]int{}, links: map[*node]link{}, senders: map[int]*node{},
		}
		t.byHandle[handle], t.byID[n.id] = n, n
	}
	return t.byHandle[handle]
}

func (t *topology) nodes(handles sdk.Word) (nodes []*node) {
	for _, handle := range handles.Fields() {
		nodes = append(nodes, t.node(handle))
	}
	return nodes
}

func (t *topology) nodeWithID(id int) *node {
	if n := t.byID[id]; n != nil {
		return n
	}
	return t.node(t.ns.Call("get-node-by-id", id))
}

func (n *node) neighbors() []*node { return n.topology.nodes(n.Call("neighbors")) }

// towards is the next node on the unicast route to another: n for itself, and nil if there is no route.
func (n *node) towards(id int) *node {
	if id == n.id {
		return n
	}
	next := n.Call("next-hop-id", id).Int()
	if next < 0 {
		return nil
	}
	return n.topology.nodeWithID(next)
}

// upstream is towards, but nil for the node itself.
func (n *node) upstream(id int) *node {
	if id == n.id {
		return nil
	}
	return n.towards(id)
}

// linkWith gives no object and the local interface for a nil neighbour.
func (n *node) linkWith(neighbor *node) link {
	if neighbor == nil {
		return link{in: local}
	}
	found, known := n.links[neighbor]
	if !known {
		host, ns := n.topology.host, n.topology.ns
		out, in := ns.Call("link", n.Ref, neighbor.Ref), ns.Call("link", neighbor.Ref, n.Ref)
		if out == "" || in == "" {
			host.Failf("multicast needs a link each way between nodes %d and %d; use `$ns duplex-link`", n.id, neighbor.id)
		}
		found = link{out: host.Resolve(host.Run(string(out), "head")), in: host.Run(string(in), "if-label?").Int()}
		n.links[neighbor] = found
	}
	return found
}

// sender is the neighbour whose packets have a label, or nil for the local interface.
func (n *node) sender(in int) *node {
	if in >= 0 && n.senders[in] == nil {
		n.senders[in] = n.topology.node(n.topology.host.Run(string(n.Call("iif2link", in)), "src"))
	}
	return n.senders[in]
}

// backTo is the way out to the neighbour whose packets have a label.
func (n *node) backTo(in int) sdk.Ref { return n.linkWith(n.sender(in)).out }

// outlets maps each of the node's ways out to the neighbour that it leads to.
func (n *node) outlets() (outs []sdk.Ref, neighbors map[sdk.Ref]*node) {
	host := n.topology.host
	neighbors = map[sdk.Ref]*node{}
	for _, head := range n.Call("get-all-oifs").Fields() {
		out := host.Resolve(head)
		outs, neighbors[out] = append(outs, out), n.topology.node(host.Run(string(n.Call("oif2link", head)), "dst"))
	}
	return outs, neighbors
}

// children lists the ways out to the neighbours whose route to a source is through this node.
func (n *node) children(source int) (outs []sdk.Ref) {
	for _, neighbor := range n.neighbors() {
		if neighbor.towards(source) == n {
			outs = append(outs, n.linkWith(neighbor).out)
		}
	}
	return outs
}

// label is the node's ID as dump-routes shows it.
func (n *node) label() string {
	if n.isLAN {
		return strconv.Itoa(n.id) + "(L)"
	}
	return strconv.Itoa(n.id)
}

func (n *node) mustRoute() *router {
	if n.router == nil {
		n.topology.host.Failf("node %d is not set up for multicast; use `new Simulator -multicast on` before making nodes", n.id)
	}
	return n.router
}
