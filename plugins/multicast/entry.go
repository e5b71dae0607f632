package multicast

import (
	"cmp"
	"slices"
	"strconv"

	"nsgo/sdk"
)

// anySource is the source of a shared tree's entry, which scripts call x.
const anySource = -1

// flow is the packets from a source to a group.
type flow struct {
	source, group int
}

func wordOf(number int) sdk.Word { return sdk.Word(strconv.Itoa(number)) }

func flowOf(source, group sdk.Word) flow {
	if source == "x" {
		return flow{anySource, address(group)}
	}
	return flow{address(source), address(group)}
}

func (f flow) sourceWord() sdk.Word {
	if f.source == anySource {
		return "x"
	}
	return wordOf(f.source)
}

// key is the flow's index in a node's array replicator_.
func (f flow) key() string { return string(f.sourceWord() + ":" + wordOf(f.group)) }

// entry is how a node forwards a flow. The replicator holds its ways out and its local members.
type entry struct {
	flow
	replicator sdk.Ref
}

func (e *entry) isActive() bool             { return e.replicator.Call("is-active").Bool() }
func (e *entry) reaches(out sdk.Ref) bool   { return e.replicator.Call("is-active-target", out).Bool() }
func (e *entry) remembers(out sdk.Ref) bool { return e.replicator.Call("exists", out).Bool() }
func (e *entry) insert(out sdk.Ref)         { e.tell("insert", out) }
func (e *entry) disable(out sdk.Ref)        { e.tell("disable", out) }

func (e *entry) tell(method string, out sdk.Ref) {
	if !out.IsZero() {
		e.replicator.Call(method, out)
	}
}

func entryCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "add-mfc", Args: "source group interface ?target ...?", Help: "forward a flow to more targets", Run: func(r *router, source, group, in sdk.Word, outs ...sdk.Ref) {
			r.forward(flowOf(source, group), in, outs...)
		}},
		{Name: "del-mfc", Args: "source group ?target ...?", Help: "stop forwarding a flow to targets", Run: (*router).withdraw},
		{Name: "add-mfc-reg", Args: "source group interface ?target ...?", Help: "send a local source's packets to a tunnel", Run: func(r *router, source, group, in sdk.Word, outs ...sdk.Ref) {
			r.tunnel(flowOf(source, group), in, outs...)
		}},
		{Name: "getRegreplicator", Args: "group", Help: "the replicator that add-mfc-reg made, or -1", Run: func(r *router, group sdk.Word) string {
			if e := r.tunnels[address(group)]; e != nil {
				return e.replicator.Name()
			}
			return "-1"
		}},
		{Name: "getReps", Args: "source group", Help: "the replicators of flows; * matches any", Run: func(r *router, source, group sdk.Word) (found []sdk.Ref) {
			for _, e := range r.matching(source, group) {
				found = append(found, e.replicator)
			}
			return found
		}},
		{Name: "clearReps", Args: "source group", Help: "delete the replicators of flows", Run: (*router).remove},
		{Name: "clear-caches", Help: "forget all entries and members", Run: (*router).forget},
		{Name: "follow-routes", Args: "protocol", Help: "fit the source trees to the unicast routes", Run: (*router).followRoutes},
		{Name: "print-entries", Args: "channel group source", Help: "print the entries of flows", Run: (*router).printEntries},
	}
}

// byHandle is the order of Tcl's lsort, which in ns-2 decides who gets a packet first.
func byHandle(a, b sdk.Ref) int { return cmp.Compare(a.Name(), b.Name()) }

// matching takes * or nothing for any source or group.
func (r *router) matching(source, group sdk.Word) (found []*entry) {
	want := flowOf(source, group)
	for f, e := range r.entries {
		if (source == "*" || source == "" || f.source == want.source) && (group == "*" || group == "" || f.group == want.group) {
			found = append(found, e)
		}
	}
	slices.SortFunc(found, func(a, b *entry) int { return byHandle(a.replicator, b.replicator) })
	return found
}

func (r *router) classifier() sdk.Ref { return r.Resolve(r.node.Get("multiclassifier_")) }

func (r *router) newEntry(f flow, in any, outs []sdk.Ref) *entry {
	e := &entry{flow: f, replicator: r.Resolve(r.node.Call("new-replicator", f.sourceWord(), f.group, in))}
	for _, out := range outs {
		e.insert(out)
	}
	return e
}

// forward adds ways out to a flow's entry. A new entry takes packets from the interface in, and serves the members.
func (r *router) forward(f flow, in any, outs ...sdk.Ref) *entry {
	e := r.entries[f]
	if e == nil {
		e = r.newEntry(f, in, r.members[f.group])
		r.entries[f] = e
		r.node.Call("set", "replicator_("+f.key()+")", e.replicator)
	}
	for _, out := range slices.SortedFunc(slices.Values(outs), byHandle) {
		e.insert(out)
	}
	return e
}

func (r *router) tunnel(f flow, in any, outs ...sdk.Ref) {
	if r.tunnels[f.group] == nil {
		r.tunnels[f.group] = r.newEntry(f, in, nil)
	}
	for _, out := range outs {
		r.tunnels[f.group].insert(out)
	}
}

func (r *router) withdraw(source, group sdk.Word, outs ...sdk.Ref) bool {
	e := r.entries[flowOf(source, group)]
	if e == nil {
		return false
	}
	for _, out := range outs {
		e.disable(out)
	}
	return true
}

// remove leaves the classifier's entries with empty slots, so that, as in ns-2, their packets vanish without an upcall.
func (r *router) remove(source, group sdk.Word) {
	for _, e := range r.matching(source, group) {
		r.classifier().Call("remove-rep", e.replicator)
		r.node.Call("unset", "replicator_("+e.key()+")")
		delete(r.entries, e.flow)
	}
}

func (r *router) forget() {
	r.remove("*", "*")
	r.classifier().Call("clearAll")
	r.node.Call("array", "unset", "Agents_")
	clear(r.members)
	clear(r.tunnels)
}

// inlet is the interface from which an entry takes packets.
func (r *router) inlet(e *entry) int {
	return r.classifier().Call("lookup-iface", e.sourceWord(), e.group).Int()
}

func (r *router) moveInlet(e *entry, in int) {
	r.classifier().Call("change-iface", e.sourceWord(), e.group, r.inlet(e), in)
}
