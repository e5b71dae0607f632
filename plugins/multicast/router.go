package multicast

import (
	"slices"

	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

// router is a node's mrtObject: its members, its forwarding entries, and the protocol for each interface.
type router struct {
	sdk.Object
	node *node

	members map[int][]sdk.Ref
	entries map[flow]*entry
	// tunnels are the entries that take a local source's packets to a rendezvous point.
	tunnels map[int]*entry

	// general has the interfaces that are not in special.
	general sdk.Ref
	special map[int]sdk.Ref
	running []sdk.Ref

	wellKnownMask int
}

func routerClass() *sdk.Class {
	forAll := func(name, args, help string) sdk.Command {
		return sdk.Command{Name: name, Args: args, Help: help, Run: func(r *router, words ...string) { r.tellAll(name, words...) }}
	}
	return &sdk.Class{
		Name: "mrtObject", Help: "a node's multicast router, which passes events to the protocol of each interface",
		New: func() sdk.Instance { return &router{} }, Script: routerScript,
		Commands: append([]sdk.Command{
			{Name: "addproto", Args: "protocol ?interfaces?", Help: "run a protocol on some interfaces, or on all", Run: (*router).addProtocol},
			{Name: "getType", Args: "class", Help: "the node's protocol of a class, if any", Run: (*router).protocolOfType},
			{Name: "all-mprotos", Args: "method ?arg ...?", Help: "call a method of each protocol", Run: (*router).tellAll},
			forAll("start", "", "start the protocols"), forAll("stop", "", "stop the protocols"),
			forAll("notify", "changes", "tell the protocols that unicast routes have changed"),
			forAll("dump-routes", "channel ?group? ?source?", "print the forwarding entries"),
			forAll("join-group", "group ?source?", "tell the protocols of a new member"),
			forAll("leave-group", "group ?source?", "tell the protocols that a member has left"),
			{Name: "upcall", Args: "code source group interface", Help: "report a packet that has no entry", Run: (*router).upcall},
			{Name: "drop", Args: "replicator source group interface", Help: "report a packet that nobody wants", Run: (*router).drop},
			{Name: "add-member", Args: "agent group source", Help: "deliver a group's packets to agent", Run: (*router).addMember},
			{Name: "remove-member", Args: "agent group source", Help: "stop delivering them", Run: (*router).removeMember},
			{Name: "count-members", Args: "group", Help: "the number of local members", Run: func(r *router, group sdk.Word) int {
				return len(r.members[address(group)])
			}},
		}, entryCommands()...),
	}
}

const routerScript = `
mrtObject set mask-wkgroups 0xfff0
mrtObject array set wkgroups {ALL_ROUTERS 0xfff0 ALL_PIM_ROUTERS 65521 Allocd 65522}
mrtObject proc getWellKnownGroup name {$self set wkgroups($name)}
mrtObject proc registerWellKnownGroups name {
    $self instvar wkgroups
    set wkgroups($name) [expr {[incr wkgroups(Allocd)] - 1}]
}
mrtObject instproc init node {$self next [$self set node_ $node]}
mrtObject instproc in-array-order keys {
    foreach key $keys {set seen($key) {}}
    array names seen
}
`

// address reads a group or node address, in any base.
func address(word sdk.Word) int { return int(units.Integer(string(word))) }

func (r *router) Init(args []sdk.Word) error {
	if len(args) != 1 {
		r.Failf("it needs its node: `new mrtObject $node`")
	}
	r.node = topologyOf(r, &r.Object).node(args[0])
	r.node.router = r
	r.members, r.entries, r.tunnels, r.special = map[int][]sdk.Ref{}, map[flow]*entry{}, map[int]*entry{}, map[int]sdk.Ref{}
	r.wellKnownMask = address(r.Run("mrtObject", "set", "mask-wkgroups"))
	return nil
}

func (r *router) addProtocol(protocol sdk.Ref, lists ...sdk.Word) {
	if len(lists) == 0 || len(lists[0].Fields()) == 0 {
		clear(r.special)
		r.general, r.running = protocol, []sdk.Ref{protocol}
		return
	}
	for _, in := range lists[0].Fields() {
		r.special[in.Int()] = protocol
	}
	if !slices.Contains(r.running, protocol) {
		r.running = append(r.running, protocol)
	}
}

func (r *router) protocolOfType(class sdk.Word) sdk.Ref {
	for _, protocol := range r.running {
		if protocol.Call("getType") == class {
			return protocol
		}
	}
	return sdk.Ref{}
}

func (r *router) protocolOn(in int) sdk.Ref {
	if protocol, found := r.special[in]; found {
		return protocol
	}
	if r.general.IsZero() {
		r.Failf("node %d has a packet for a group but runs no multicast protocol; add `$ns mrtproto DM` after making the nodes", r.node.id)
	}
	return r.general
}

// tellAll leaves out empty arguments, which stand for "any".
func (r *router) tellAll(method string, words ...string) {
	var args []any
	for _, word := range words {
		if word != "" {
			args = append(args, word)
		}
	}
	for _, protocol := range r.running {
		protocol.Call(method, args...)
	}
}

func (r *router) upcall(code string, source, group, in int) sdk.Word {
	if group&r.wellKnownMask == r.wellKnownMask {
		r.forward(flow{source, group}, local)
		return "1"
	}
	return r.protocolOn(in).Call("upcall", code, source, group, in)
}

func (r *router) drop(replicator string, source, group, in int) {
	r.protocolOn(in).Call("drop", replicator, source, group, in)
}

func (r *router) addMember(agent sdk.Ref, groupWord, source sdk.Word) {
	const groupBit = 1 << 30
	group := address(groupWord)
	if group&groupBit == 0 {
		r.Warnf("%s is not a group address, so no packet will reach its members; get one with `Node allocaddr`", groupWord)
	}
	r.Self().Call("join-group", group, source)
	r.members[group] = append(r.members[group], agent)
	r.showMembers(group)
	for _, e := range r.matching(source, wordOf(group)) {
		e.insert(agent)
	}
}

func (r *router) removeMember(agent sdk.Ref, groupWord, source sdk.Word) {
	group := address(groupWord)
	for _, e := range r.matching(source, wordOf(group)) {
		e.disable(agent)
	}
	members, joined := r.members[group]
	if i := slices.Index(members, agent); i >= 0 {
		r.members[group] = slices.Delete(members, i, i+1)
		r.showMembers(group)
	} else {
		r.Warnf("%s leaves group %d at node %d without having joined it", agent.Name(), group, r.node.id)
	}
	if joined {
		r.Self().Call("leave-group", group, source)
	}
}

func (r *router) showMembers(group int) {
	r.node.Call("set", "Agents_("+string(wordOf(group))+")", r.members[group])
}
