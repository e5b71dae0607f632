package multicast

import (
	"slices"

	"nsgo/sdk"
)

// bidirectional is one tree for each group, on which packets go both ways: BIDIR-PIM (RFC 5015).
type bidirectional struct {
	engine
	trees map[int]*tree
}

// tree is a node's place on a group's tree.
type tree struct {
	root, parent *node
	// up is the link with the parent, and down the ways out to the children that have joined.
	up   link
	down []sdk.Ref
}

const (
	bidirectionalName      = "BST"
	bidirectionalPruneFlow = 2
	bidirectionalGraftFlow = 3
)

// nam shows a mark on each node with members, and another on those that only forward.
const (
	memberMark  = "m1"
	transitMark = "m2"
)

func bidirectionalClass() *sdk.Class {
	return engineClass(bidirectionalName, "does the work of BST at one node", func() *bidirectional {
		return &bidirectional{trees: map[int]*tree{}}
	})
}

// start fixes the trees to the routes of the moment.
func (b *bidirectional) start() {
	for _, point := range rendezvousPoints(&b.Object, b.node.topology, bidirectionalName) {
		b.tree(point.group)
	}
}

func (b *bidirectional) tree(group int) *tree {
	if b.trees[group] == nil {
		b.trees[group] = newTree(&b.Object, b.node, group)
	}
	return b.trees[group]
}

func newTree(o *sdk.Object, n *node, group int) *tree {
	root := rendezvousPoint(o, n.topology, bidirectionalName, group)
	parent := n.upstream(root.id)
	return &tree{root: root, parent: parent, up: n.linkWith(parent)}
}

func (t *tree) throughLAN() bool { return t.parent != nil && t.parent.isLAN }

func (b *bidirectional) entry(group int) *entry { return b.router().entries[flow{anySource, group}] }

func (b *bidirectional) hasMembers(group int) bool { return len(b.router().members[group]) > 0 }

func (b *bidirectional) isBare(group int) bool {
	return len(b.tree(group).down) == 0 && !b.hasMembers(group)
}

func (b *bidirectional) tellParent(kind string, flowID, group int) {
	root := b.tree(group).root
	b.send(b.nextRouter(root.id, group), kind, flowID, root.Ref, group)
}

func (b *bidirectional) graftParent(group int) { b.tellParent(graft, bidirectionalGraftFlow, group) }
func (b *bidirectional) pruneParent(group int) { b.tellParent(prune, bidirectionalPruneFlow, group) }
func (b *bidirectional) markTransit()          { b.node.Call("add-mark", transitMark, "red", "circle") }
func (b *bidirectional) unmark(name string)    { b.node.Call("delete-mark", name) }

func (b *bidirectional) join(group int) {
	t := b.tree(group)
	b.node.Call("add-mark", memberMark, "blue", b.node.Call("get-shape"))
	if t.throughLAN() {
		if _, counted := t.parent.listeners[group]; !counted { // ns-2 grafts only for a LAN's first listener ever
			b.graftParent(group)
		}
		t.parent.listeners[group]++
	}
	b.annotate("join-group", group)
	if !b.hasMembers(group) || b.entry(group) == nil {
		b.graftParent(group)
	}
}

func (b *bidirectional) leave(group int) {
	b.annotate("leave-group", group)
	switch t := b.tree(group); {
	case t.throughLAN():
		b.leaveLAN(t.parent, group)
	case b.isBare(group):
		b.pruneParent(group)
		b.unmark(memberMark)
	default:
		b.unmark(memberMark)
		b.markTransit()
	}
}

func (b *bidirectional) leaveLAN(lan *node, group int) {
	if lan.listeners[group] == 0 {
		return
	}
	if lan.listeners[group]--; lan.listeners[group] == 0 {
		b.unmark(memberMark)
		b.pruneParent(group)
	}
}

// spread makes the group's entry lead along all of the tree.
func (b *bidirectional) spread(group, in int) *entry {
	t := b.tree(group)
	return b.router().forward(flow{anySource, group}, in, append([]sdk.Ref{t.up.out}, t.down...)...)
}

func (b *bidirectional) missed(f flow, in int) bool {
	t, from := b.tree(f.group), b.node.sender(in)
	if from != nil && from.isLAN && !t.throughLAN() && from.towards(t.root.id) != b.node {
		return false // another router is that LAN's designated forwarder
	}
	// ns-2 takes interface 0 for a local one here, and so sends the packet back along it.
	if e := b.spread(f.group, in); in > 0 {
		e.disable(b.node.backTo(in))
	}
	return true
}

// misdirected turns the one entry round to face the packet.
func (b *bidirectional) misdirected(f flow, in int) bool {
	e := b.spread(f.group, in)
	e.disable(b.node.backTo(in))
	b.router().moveInlet(e, in)
	return true
}

// unwanted does nothing: a member that leaves sends its own prune.
func (b *bidirectional) unwanted(sdk.Ref, flow, int) {}

// pruned is ignored, as in ns-2, until the group has had a packet here.
func (b *bidirectional) pruned(f flow, in int) {
	t, e, out := b.tree(f.group), b.entry(f.group), b.node.backTo(in)
	i := slices.Index(t.down, out)
	if e == nil || i < 0 {
		return
	}
	t.down = slices.Delete(t.down, i, i+1)
	e.disable(out)
	if b.isBare(f.group) {
		b.unmark(transitMark)
		b.pruneParent(f.group)
	}
}

func (b *bidirectional) grafted(f flow, in int) {
	if b.isBare(f.group) {
		b.markTransit()
		b.graftParent(f.group)
	}
	t, out := b.tree(f.group), b.node.backTo(in)
	if out == t.up.out || slices.Contains(t.down, out) {
		return
	}
	t.down = append(t.down, out)
	if e := b.entry(f.group); e != nil && b.router().inlet(e) != in {
		e.insert(out)
	}
}
