package multicast

import "nsgo/sdk"

// shared is a one-way tree for each group, rooted at its rendezvous point, to
// which the senders tunnel their packets: PIM-SM (RFC 7761) without source trees.
type shared struct {
	engine
	// tunnels are those of the node's senders.
	tunnels []senderTunnel
}

type senderTunnel struct {
	rendezvous
	entrance sdk.Ref
}

const (
	sharedName = "ST"
	tunnelFlow = 32
)

func sharedClass() *sdk.Class {
	return engineClass(sharedName, "does the work of ST at one node", func() *shared { return &shared{} })
}

// Init finds the senders by their destinations, so these must be set by now.
func (s *shared) Init(args []sdk.Word) error {
	err := s.engine.Init(args)
	points := rendezvousPoints(&s.Object, s.node.topology, sharedName)
	if points == nil {
		s.Failf("ST needs a rendezvous point for each group; add `ST set RP_($group) $node` before `$ns mrtproto ST`")
	}
	if s.node.isLAN {
		return err
	}
	for _, point := range points {
		for _, handle := range s.node.Get("agents_").Fields() {
			if sender := s.Resolve(handle); address(sender.Get("dst_addr_")) == point.group {
				entrance := s.attach("Agent/Encapsulator")
				entrance.Call("set", "fid_", tunnelFlow)
				sender.Call("target", entrance)
				s.tunnels = append(s.tunnels, senderTunnel{point, entrance})
			}
		}
		if point.node == s.node {
			s.node.Call("set", exitVariable(point.group), s.attach("Agent/Decapsulator"))
		}
	}
	return err
}

func exitVariable(group int) string { return "decaps_(" + string(wordOf(group)) + ")" }

func (s *shared) attach(class string) sdk.Ref {
	agent := s.Resolve(s.Run("new", class))
	s.node.Call("attach", agent)
	return agent
}

func (s *shared) start() {
	for _, t := range s.tunnels {
		s.node.topology.ns.Call("simplex-connect", t.entrance, t.node.Get(exitVariable(t.group)))
	}
}

func (s *shared) parent(group int) *node {
	return s.node.upstream(rendezvousPoint(&s.Object, s.node.topology, sharedName, group).id)
}

func (s *shared) tellParent(kind string, flowID, group int) {
	parent := s.parent(group)
	if parent != nil && parent.isLAN {
		s.Failf("ST cannot route across a LAN; use DM, BST or CtrMcast")
	}
	s.send(parent, kind, flowID, anySource, group)
}

// joinTree returns the group's entry, having asked the parent for its packets if nobody here wanted them.
func (s *shared) joinTree(group int) *entry {
	e := s.router().forward(flow{anySource, group}, s.node.linkWith(s.parent(group)).in)
	if !e.isActive() {
		s.tellParent(graft, graftFlow, group)
	}
	return e
}

func (s *shared) leaveTreeIfIdle(group int) {
	if e := s.router().entries[flow{anySource, group}]; e != nil && !e.isActive() {
		s.tellParent(prune, pruneFlow, group)
	}
}

func (s *shared) join(group int) {
	s.joinTree(group)
	s.annotate("join-group", group)
}

func (s *shared) leave(group int) {
	s.annotate("leave-group", group)
	s.leaveTreeIfIdle(group)
}

func (s *shared) missed(f flow, in int) bool {
	s.checkSender(f, in)
	s.router().forward(flow{anySource, f.group}, in)
	return true
}

func (s *shared) misdirected(f flow, in int) bool {
	s.checkSender(f, in)
	return false
}

func (s *shared) checkSender(f flow, in int) {
	if in == local && s.parent(f.group) != nil {
		s.Warnf("a sender on node %d has no tunnel to the rendezvous point; attach it and set its dst_addr_ before `$ns mrtproto ST`", s.node.id)
	}
}

func (s *shared) unwanted(_ sdk.Ref, f flow, in int) {
	if in != local {
		s.tellParent(prune, pruneFlow, f.group)
	}
}

func (s *shared) pruned(f flow, in int) {
	if e, out := s.router().entries[flow{anySource, f.group}], s.node.backTo(in); e != nil && e.remembers(out) {
		e.disable(out)
		s.leaveTreeIfIdle(f.group)
	}
}

func (s *shared) grafted(f flow, in int) { s.joinTree(f.group).insert(s.node.backTo(in)) }
