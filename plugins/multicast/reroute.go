package multicast

import (
	"slices"

	"nsgo/sdk"
)

// followRoutes fits each source's entries to the unicast routes after these have changed. Shared trees stay as they are.
func (r *router) followRoutes(protocol sdk.Ref) {
	var sources []int
	for _, e := range r.matching("*", "*") {
		if e.source != anySource {
			sources = append(sources, e.source)
		}
	}
	if sources == nil {
		return
	}
	_, neighbors := r.node.outlets()
	// ns-2 never empties this list, so a source also floods to the children of those before it.
	var children []sdk.Ref
	for _, source := range r.inArrayOrder(sources) {
		entries := r.matching(source, "*")
		if parent := r.node.upstream(source.Int()); parent != nil {
			for _, e := range entries {
				r.moveInlet(e, r.node.linkWith(parent).in)
			}
		}
		children = append(children, r.node.children(source.Int())...)
		wanted := r.inArrayOrder(children)
		for _, e := range entries {
			missing := r.trim(e, wanted, neighbors, protocol)
			for _, out := range missing {
				for _, sibling := range entries {
					sibling.insert(r.Resolve(out))
				}
			}
		}
	}
}

// trim cuts an entry's links that are not wanted, and returns the wanted ones that it lacks.
func (r *router) trim(e *entry, wanted []sdk.Word, neighbors map[sdk.Ref]*node, protocol sdk.Ref) []sdk.Word {
	present := e.replicator.Call("dump-oifs").Fields()
	for _, handle := range present {
		if out := r.Resolve(handle); neighbors[out] != nil && !slices.Contains(wanted, handle) {
			e.disable(out)
			protocol.Call("forget-prune", e.source, e.group, out)
		}
	}
	return slices.DeleteFunc(slices.Clone(wanted), func(out sdk.Word) bool { return slices.Contains(present, out) })
}

// inArrayOrder lists keys once each, as `array names` would. That is the order in which ns-2 visits them.
func (r *router) inArrayOrder(keys any) []sdk.Word {
	return r.Self().Call("in-array-order", keys).Fields()
}
