package multicast

import (
	"strings"

	"nsgo/sdk"
)

const centralScript = `
CtrMcastComp instproc init ns {
    $self next
    $self set ns_ $ns
    $ns maybeEnableTraceAll $self
}
CtrMcastComp instproc id {} {return 0}
CtrMcastComp instproc trace {channel unused {format ""}} {[$self set ns_] trace-remarks $self $self $channel $format}
CtrMcastComp instproc annotate text {[$self set ns_] write-remark $self $text}
CtrMcastComp instproc notify {} {
    [$self set ctrrpcomp] compute-rpset
    $self compute-mroutes
}
`

func centralClass() *sdk.Class {
	ofGroup := func(name, help string, run func(*central, *group) any) sdk.Command {
		return sdk.Command{Name: name, Args: "group", Help: help, Run: func(c *central, g sdk.Word) any { return run(c, c.group(g)) }}
	}
	ofNode := func(name, help string, run func(*central, *group, *node)) sdk.Command {
		return sdk.Command{Name: name, Args: "group node", Help: help, Run: func(c *central, g, n sdk.Word) { run(c, c.group(g), c.topology.node(n)) }}
	}
	ofBranch := func(name, help string, run func(*central, *node, *group, *node)) sdk.Command {
		return sdk.Command{Name: name, Args: "source group member", Help: help, Run: func(c *central, source, g, member sdk.Word) {
			run(c, c.topology.node(source), c.group(g), c.topology.node(member))
		}}
	}
	return &sdk.Class{
		Name: "CtrMcastComp", Help: "builds every tree of CtrMcast; `$ns mrtproto CtrMcast` returns it",
		New: func() sdk.Instance { return &central{} }, Script: centralScript,
		Commands: []sdk.Command{
			{Name: "set_c_rp", Args: "?node ...?", Help: "let only these nodes be rendezvous points", Run: (*central).nominate},
			{Name: "set_c_bsr", Args: "?node:priority ...?", Help: "name the bootstrap routers", Run: (*central).nameBootstrapRouters},
			{Name: "get_rp", Args: "node group", Help: "the rendezvous point that node uses", Run: (*central).pointOf},
			{Name: "get_c_rp", Args: "node group", Help: "the same as get_rp", Run: (*central).pointOf},
			{Name: "get_bsr", Args: "node", Help: "warn that there is no bootstrap router", Run: func(c *central, n sdk.Word) {
				c.protocolAt(c.topology.node(n)).Call("get_bsr")
			}},
			{Name: "switch-treetype", Args: "group", Help: "give each source of a group its own tree", Run: func(c *central, g sdk.Word) { c.useSourceTrees(c.group(g)) }},
			{Name: "treetype", Args: "group kind", Help: "choose RPT or SPT for trees made from now on", Run: func(c *central, g sdk.Word, kind string) { c.setKind(c.group(g), kind) }},
			{Name: "compute-mroutes", Help: "make all trees again", Run: (*central).rebuildTrees},
			{Name: "reset-mroutes", Help: "remove all trees", Run: (*central).clearTrees},
			{Name: "compute-tree", Args: "source group", Help: "join each member to a source's tree", Run: func(c *central, source, g sdk.Word) {
				c.growTree(c.topology.node(source), c.group(g))
			}},
			ofBranch("compute-branch", "join a member to a source's tree", (*central).growBranch),
			ofBranch("prune-branch", "cut the branch that only a member used", (*central).cutBranch),
			ofNode("join", "add a member, and its branches", (*central).join),
			ofNode("leave", "remove a member, and its branches", (*central).leave),
			ofNode("register", "add a source, its tunnel and its tree", (*central).register),
			ofNode("add-new-member", "list a member", (*central).addMember),
			ofNode("remove-member", "take a member off the list", (*central).removeMember),
			{Name: "new-source?", Args: "group node", Help: "list a source, and say whether it is new", Run: func(c *central, g, n sdk.Word) bool {
				return c.addSource(c.group(g), c.topology.node(n))
			}},
			{Name: "add-new-group", Args: "group", Help: "list a group", Run: func(c *central, g sdk.Word) { include(&c.live, c.group(g)) }},
			{Name: "groups?", Help: "the groups in use", Run: (*central).liveAddresses},
			ofGroup("treetype?", "RPT, SPT or nothing", func(_ *central, g *group) any { return g.kind }),
			ofGroup("members?", "the nodes with members", func(_ *central, g *group) any { return refsOf(g.members) }),
			ofGroup("sources?", "the nodes with sources", func(_ *central, g *group) any { return refsOf(g.sources) }),
		},
	}
}

func refsOf(nodes []*node) []sdk.Ref {
	refs := make([]sdk.Ref, len(nodes))
	for i, n := range nodes {
		refs[i] = n.Ref
	}
	return refs
}

func (c *central) liveAddresses() (addresses []int) {
	for _, g := range c.live {
		addresses = append(addresses, g.address)
	}
	return addresses
}

func (c *central) pointOf(n, g sdk.Word) sdk.Word {
	return c.protocolAt(c.topology.node(n)).Call("get_rp", g)
}

func (c *central) nameBootstrapRouters(lists ...sdk.Word) {
	for _, list := range lists {
		for _, candidate := range list.Fields() {
			handle, priority, _ := strings.Cut(string(candidate), ":")
			c.protocolAt(c.topology.node(sdk.Word(handle))).Call("set_c_bsr", priority)
		}
	}
}
