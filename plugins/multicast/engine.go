package multicast

import "nsgo/sdk"

// engine is the base of the objects that do the work of a protocol at one node.
type engine struct {
	sdk.Object
	// protocol is the OTcl object that it works for, and kind is that object's class.
	protocol sdk.Ref
	kind     sdk.Word
	node     *node
	control  sdk.Ref
	peers    map[*node]sdk.Ref
}

// routing is what a protocol's OTcl object asks of its engine. An interface is the label of the link by which a packet came.
type routing interface {
	sdk.Instance
	start()
	join(group int)
	leave(group int)
	// missed and misdirected take a packet with no entry, or one for another interface. They report whether to try it again.
	missed(f flow, in int) bool
	misdirected(f flow, in int) bool
	// unwanted takes a packet whose entry leads nowhere.
	unwanted(replicator sdk.Ref, f flow, in int)
	pruned(f flow, in int)
	grafted(f flow, in int)
}

func engineClass[T routing](name, help string, create func() T, more ...sdk.Command) *sdk.Class {
	const packet, message = "source group interface", "from source group interface"
	return &sdk.Class{
		Name: "McastEngine" + name, Help: help, New: func() sdk.Instance { return create() },
		Commands: append([]sdk.Command{
			{Name: "start", Help: "begin to route", Run: func(e T) { e.start() }},
			{Name: "join-group", Args: "group", Help: "a local agent joins", Run: func(e T, group sdk.Word) { e.join(address(group)) }},
			{Name: "leave-group", Args: "group", Help: "a local agent has left", Run: func(e T, group sdk.Word) { e.leave(address(group)) }},
			{Name: "handle-cache-miss", Args: packet, Help: "a packet has no entry", Run: func(e T, source, group, in int) bool {
				return e.missed(flow{source, group}, in)
			}},
			{Name: "handle-wrong-iif", Args: packet, Help: "a packet came the wrong way", Run: func(e T, source, group, in int) bool {
				return e.misdirected(flow{source, group}, in)
			}},
			{Name: "drop", Args: "replicator " + packet, Help: "nobody wants a packet", Run: func(e T, replicator sdk.Ref, source, group, in int) {
				e.unwanted(replicator, flow{source, group}, in)
			}},
			{Name: "recv-prune", Args: message, Help: "a neighbour wants no more", Run: func(e T, _, source, group sdk.Word, in int) {
				e.pruned(flowOf(source, group), in)
			}},
			{Name: "recv-graft", Args: message, Help: "a neighbour wants a group", Run: func(e T, _, source, group sdk.Word, in int) {
				e.grafted(flowOf(source, group), in)
			}},
		}, more...),
	}
}

func (e *engine) Init(args []sdk.Word) error {
	if len(args) != 1 {
		e.Failf("it needs the protocol that it works for; use `$ns mrtproto`")
	}
	e.protocol, e.peers = e.Resolve(args[0]), map[*node]sdk.Ref{}
	e.kind, e.control = e.protocol.Call("getType"), e.Resolve(e.protocol.Get("mctrl_"))
	e.node = topologyOf(e, &e.Object).node(e.protocol.Get("node_"))
	return nil
}

func (e *engine) router() *router { return e.node.mustRoute() }

func (e *engine) annotate(event string, group int) { e.protocol.Call("annotate", event, group) }

// nextRouter is the router to tell about a group on the way to a node. It is nil if
// there is none, or if the way is a LAN on which stations still listen.
func (e *engine) nextRouter(id, group int) *node {
	next := e.node.upstream(id)
	switch {
	case next == nil || !next.isLAN:
		return next
	case next.listeners[group] > 0:
		return nil
	}
	return next.upstream(id)
}

// send gives a message to the protocol on a neighbour, if there is a neighbour. flowID colours it in nam.
func (e *engine) send(to *node, kind string, flowID int, source any, group int) {
	if to == nil {
		return
	}
	if e.peers[to].IsZero() {
		peer := to.mustRoute().protocolOfType(e.kind)
		if peer.IsZero() {
			e.Failf("node %d has a %s for node %d, which does not run %s; give `$ns mrtproto` all the nodes", e.node.id, kind, to.id, e.kind)
		}
		e.peers[to] = e.Resolve(peer.Get("mctrl_"))
	}
	agent, _ := sdk.LocalAs[*control](e.control)
	peer, _ := sdk.LocalAs[*control](e.peers[to])
	agent.DstNode, agent.DstPort, agent.Flow = peer.Node, peer.Port, flowID
	e.control.Call("send", kind, e.node.id, source, group)
}

// The flow IDs of messages in dense mode and on one-way shared trees.
const (
	pruneFlow = 30
	graftFlow = 31
)
