package library

import (
	"slices"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/pb"
)

// plainLink is an untraced SimpleLink with a DropTail queue that no script has
// named yet. It behaves as the one that initSimpleLink makes.
type plainLink struct {
	core.Link

	network  *network
	from, to *tcl.Value
	id       int
}

// The objects of a link, in the order in which ns-2 gives them handles.
const (
	queuePart = iota
	linkPart
	dropsPart
	headPart
	wirePart
	ttlPart
	partCount
)

// linkClasses are the classes of a plain link's objects.
type linkClasses [partCount]linkage.Object

// plainClasses returns nil if a script has given any of the classes a method,
// which must then be called.
func (n *network) plainClasses() *linkClasses {
	if n.linkClasses == nil {
		n.linkClasses = &linkClasses{
			queuePart: n.Class("Queue/DropTail"), linkPart: n.Class("SimpleLink"), dropsPart: n.Class("Connector"),
			headPart: n.Class("Connector"), wirePart: n.Class("DelayLink"), ttlPart: n.Class("TTLChecker"),
		}
	}
	if slices.ContainsFunc(n.linkClasses[:], func(class linkage.Object) bool {
		return class.OTcl().Destroyed() || class.OTcl().AsClass().HasScriptedMethods()
	}) {
		return nil
	}
	return n.linkClasses
}

// newPlainLink returns the handle of a new link, unless something has to see the link as it is made.
func (n *network) newPlainLink(ns, from, to linkage.Object, bandwidth, delay linkage.Value) (handle linkage.Value, made bool) {
	classes := n.plainClasses()
	_, hooked := ns.LookupElem("hooks_", afterNewLink)
	if classes == nil || hooked || !ns.Do("get-ns-traceall").IsEmpty() || !ns.Do("get-nam-traceall").IsEmpty() {
		return handle, false
	}
	link := &plainLink{network: n, from: from.OTcl().Value(), to: to.OTcl().Value(), id: nextNumber(n.Class("Link"), "nl_")}
	link.Join(n.Sim, linkage.As[core.Receiver](to.Do("entry").Object()), linkage.As[core.Receiver](ns.Get("nullAgent_").Object()))
	for part, native := range link.natives() {
		if native != nil {
			n.ApplyDefaults(classes[part], native)
		}
	}
	link.Wire.Bandwidth, link.Wire.Delay, link.TTL.Tick = bandwidth.Number(pb.Variable_BANDWIDTH), delay.Number(pb.Variable_TIME), 1
	link.Seal()
	return n.Value(n.Sleep(link, classes[:]).Handle(linkPart)), true
}

func (p *plainLink) natives() [partCount]any {
	return [...]any{queuePart: &p.Queue, dropsPart: &p.Drops, headPart: &p.Head, wirePart: &p.Wire, ttlPart: &p.TTL}
}

// Wake gives the link and its parts their OTcl side.
func (p *plainLink) Wake(group linkage.Group) {
	p.Unseal()
	n := p.network
	var parts [partCount]linkage.Object
	for part, native := range p.natives() {
		parts[part] = n.Revive(group, part, n.linkClasses[part], native)
	}
	n.nameEnds(parts[linkPart], p.id, n.Value(p.from), n.Value(p.to))
	nameParts(parts[linkPart], parts[dropsPart], parts[headPart], parts[queuePart], parts[wirePart], parts[ttlPart])
}

// plainLinkNamed returns nil unless the link is still plain, and its methods still the library's.
func (n *network) plainLinkNamed(handle linkage.Value) *plainLink {
	if link, asleep := n.SleeperOf(handle.String()).(*plainLink); asleep && n.plainClasses() != nil {
		return link
	}
	return nil
}
