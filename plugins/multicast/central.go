package multicast

import (
	"slices"

	"nsgo/sdk"
)

// The kinds of tree: rooted at a rendezvous point, or at each source.
const (
	sharedTree = "RPT"
	sourceTree = "SPT"
)

const centralName = "CtrMcast"

// central builds the trees that PIM-SM (RFC 7761) would, at once and with no messages.
type central struct {
	sdk.Object
	topology *topology
	groups   map[int]*group
	// live are the groups whose trees are made again when routes change.
	live []*group
}

type group struct {
	address          int
	kind             string
	sources, members []*node
}

func (c *central) Init([]sdk.Word) error {
	c.topology, c.groups = topologyOf(c, &c.Object), map[int]*group{}
	return nil
}

func (c *central) group(word sdk.Word) *group {
	number := address(word)
	if c.groups[number] == nil {
		c.groups[number] = &group{address: number}
	}
	return c.groups[number]
}

// include adds an item that a list lacks, and reports whether it did.
func include[T comparable](list *[]T, item T) bool {
	if slices.Contains(*list, item) {
		return false
	}
	*list = append(*list, item)
	return true
}

func exclude[T comparable](list *[]T, item T) bool {
	i := slices.Index(*list, item)
	if i >= 0 {
		*list = slices.Delete(*list, i, i+1)
	}
	return i >= 0
}

func (c *central) addMember(g *group, n *node) {
	include(&c.live, g)
	include(&g.members, n)
}

func (c *central) addSource(g *group, n *node) (isNew bool) {
	include(&c.live, g)
	return include(&g.sources, n)
}

func (c *central) removeMember(g *group, n *node) {
	if !exclude(&g.members, n) {
		c.Stdout().Printf("warning: removing non-member\n")
	}
	if len(g.members) == 0 && !exclude(&c.live, g) {
		c.Stdout().Printf("warning: removing non-existing group\n")
	}
}

func (c *central) protocolAt(n *node) sdk.Ref {
	protocol := n.mustRoute().protocolOfType(centralName)
	if protocol.IsZero() {
		c.Failf("node %d does not run CtrMcast; give `$ns mrtproto CtrMcast` all the nodes", n.id)
	}
	return protocol
}

// chooseKind lets the first node to meet a group say what kind of tree it has.
func (c *central) chooseKind(g *group, n *node) {
	if g.kind == "" {
		c.setKind(g, string(c.protocolAt(n).Get("defaultTree_")))
	}
}

func (c *central) setKind(g *group, kind string) {
	if kind != sharedTree && kind != sourceTree {
		c.Failf("%q is no kind of tree; use RPT or SPT", kind)
	}
	g.kind = kind
}

func (c *central) join(g *group, n *node) {
	c.chooseKind(g, n)
	c.addMember(g, n)
	for _, source := range g.sources {
		c.growBranch(source, g, n)
	}
}

func (c *central) leave(g *group, n *node) {
	c.removeMember(g, n)
	for _, source := range g.sources {
		c.cutBranch(source, g, n)
	}
}

// register takes the first packet of a local source.
func (c *central) register(g *group, source *node) {
	c.chooseKind(g, source)
	if root := c.root(source, g, source); root != source {
		entrance := c.Resolve(c.Run("new", "Agent/Encapsulator"))
		c.topology.ns.Call("attach-agent", source.Ref, entrance)
		c.topology.ns.Call("connect", entrance, c.protocolAt(root).Get("decapagent_"))
		source.router.tunnel(flow{source.id, g.address}, local, entrance)
	}
	if c.addSource(g, source) {
		c.growTree(source, g)
	}
}

// root is where a source's tree begins, as one node sees it.
func (c *central) root(source *node, g *group, from *node) *node {
	if g.kind == sourceTree {
		return source
	}
	point := c.protocolAt(from).Call("get_rp", g.address)
	if point.Int() < 0 {
		c.Failf("node %d can reach no rendezvous point; name one that it can with set_c_rp", from.id)
	}
	return c.topology.node(point)
}

func (c *central) growTree(source *node, g *group) {
	for _, member := range g.members {
		c.growBranch(source, g, member)
	}
}

// climb visits the nodes from a member towards a root, each with its parent and the way down
// to the node before it, until visit returns false. It stops short if the route breaks or loops.
func climb(member, root *node, visit func(n, parent *node, down sdk.Ref) bool) {
	var path []*node
	for n, child := member, (*node)(nil); n != nil && include(&path, n); {
		parent := n.upstream(root.id)
		if parent == nil && n != root {
			return
		}
		// A LAN hands every packet to all its stations, and needs no entry.
		if !n.isLAN && !visit(n, parent, n.linkWith(child).out) {
			return
		}
		n, child = parent, n
	}
}

func (c *central) growBranch(source *node, g *group, member *node) {
	f := flow{source.id, g.address}
	climb(member, c.root(source, g, member), func(n, parent *node, down sdk.Ref) bool {
		e := n.mustRoute().entries[f]
		onTree := e != nil && e.isActive()
		n.router.forward(f, n.linkWith(parent).in, down)
		return !onTree
	})
}

func (c *central) cutBranch(source *node, g *group, member *node) {
	climb(member, c.root(source, g, member), func(n, _ *node, down sdk.Ref) bool {
		e := n.mustRoute().entries[flow{source.id, g.address}]
		if e == nil {
			return false
		}
		e.disable(down)
		return !e.isActive()
	})
}

func (c *central) allNodes() []*node { return c.topology.nodes(c.topology.ns.Call("all-nodes-list")) }

func (c *central) clearTrees() {
	for _, n := range c.allNodes() {
		for _, g := range c.live {
			if n.router != nil {
				n.router.remove("*", wordOf(g.address))
			}
		}
	}
}

func (c *central) rebuildTrees() {
	c.clearTrees()
	for _, g := range c.live {
		for _, source := range g.sources {
			c.growTree(source, g)
		}
	}
}

func (c *central) useSourceTrees(g *group) {
	c.Self().Call("annotate", string(wordOf(g.address))+" switch tree type")
	g.kind = sourceTree
	include(&c.live, g)
	c.rebuildTrees()
}

// nominate makes some nodes the only candidates for rendezvous point.
func (c *central) nominate(lists ...sdk.Word) {
	for _, n := range c.allNodes() {
		if n.router != nil {
			c.protocolAt(n).Call("unset_c_rp")
		}
	}
	for _, list := range lists {
		for _, n := range c.topology.nodes(list) {
			c.protocolAt(n).Call("set_c_rp")
		}
	}
}
