package multicast

import (
	"slices"

	"nsgo/sdk"
)

// dense floods each source's packets, and prunes for a while the branches that
// want none: PIM-DM (RFC 3973) or DVMRP (RFC 1075), on the unicast routes.
type dense struct {
	engine
	pruneLifetime float64
	prunes        map[branch]*sdk.Timer
}

// branch is one way out for a flow.
type branch struct {
	flow
	out sdk.Ref
}

func denseClass() *sdk.Class {
	return engineClass("DM", "does the work of DM at one node", func() *dense { return &dense{prunes: map[branch]*sdk.Timer{}} },
		sdk.Command{Name: "forget-prune", Args: "source group target", Help: "do not flood to target when its prune ends", Run: func(d *dense, source, group int, out sdk.Ref) {
			d.forget(branch{flow{source, group}, out})
		}},
	)
}

func (d *dense) Init(args []sdk.Word) error {
	err := d.engine.Init(args)
	if d.pruneLifetime = d.protocol.Call("prune-timeout").Float(); d.pruneLifetime < 0 {
		d.Failf("PruneTimeout is %g; it cannot be below 0", d.pruneLifetime)
	}
	return err
}

func (d *dense) start() {
	if d.protocol.Call("prune-timeout").Float() != d.pruneLifetime {
		d.Run("warn", "PruneTimeout was changed after `$ns mrtproto`, so, as in ns-2, the change has no effect")
	}
}

func (d *dense) join(group int) {
	d.annotate("join-group", group)
	idle := slices.DeleteFunc(d.router().matching("*", wordOf(group)), (*entry).isActive)
	for _, e := range idle {
		d.graftUpstream(e.flow)
	}
	for _, lan := range d.upstreamLANs(idle) {
		lan.listeners[group]++
	}
}

// leave sends nothing: the next packet that nobody wants brings the prune.
func (d *dense) leave(group int) {
	d.annotate("leave-group", group)
	for _, lan := range d.upstreamLANs(d.router().matching("*", wordOf(group))) {
		lan.listeners[group] = max(lan.listeners[group]-1, 0)
	}
}

func (d *dense) upstreamLANs(entries []*entry) (lans []*node) {
	for _, e := range entries {
		if next := d.node.upstream(e.source); next != nil && next.isLAN && !slices.Contains(lans, next) {
			lans = append(lans, next)
		}
	}
	return lans
}

func (d *dense) missed(f flow, in int) bool {
	switch mode := d.Run("DM", "set", "CacheMissMode"); mode {
	case "dvmrp":
		d.router().forward(f, in, d.node.children(f.source)...)
	case "pimdm":
		if from := d.node.sender(in); from == nil || from == d.node.towards(f.source) {
			d.router().forward(f, in, d.allBut(d.node.backTo(in), f.source)...)
		} else {
			d.pruneSender(f, from) // ns-2 then tries the packet again, and so prunes twice
		}
	default:
		d.Failf("DM's CacheMissMode is %q; use pimdm or dvmrp", mode)
	}
	return true
}

// allBut lists the other ways out. Only the router nearest the source forwards to a LAN.
func (d *dense) allBut(back sdk.Ref, source int) []sdk.Ref {
	outs, neighbors := d.node.outlets()
	return slices.DeleteFunc(outs, func(out sdk.Ref) bool {
		return out == back || neighbors[out].isLAN && neighbors[out].towards(source) != d.node
	})
}

func (d *dense) misdirected(f flow, in int) bool {
	d.pruneSender(f, d.node.sender(in))
	return false
}

func (d *dense) unwanted(replicator sdk.Ref, f flow, in int) {
	switch from := d.node.sender(in); {
	case from == nil:
		replicator.Call("set", "ignore_", 1)
	case from.isLAN:
		d.pruneUpstream(f)
	default:
		d.pruneSender(f, from)
	}
}

// pruneSender follows the unicast route to the sender, as ns-2 does, even where that is not the link between them.
func (d *dense) pruneSender(f flow, from *node) {
	if from != nil && !from.isLAN {
		d.send(d.nextRouter(from.id, f.group), prune, pruneFlow, f.source, f.group)
	}
}

func (d *dense) pruneUpstream(f flow) {
	d.send(d.nextRouter(f.source, f.group), prune, pruneFlow, f.source, f.group)
}

func (d *dense) graftUpstream(f flow) {
	d.send(d.nextRouter(f.source, f.group), graft, graftFlow, f.source, f.group)
}

func (d *dense) pruned(f flow, in int) {
	e := d.router().entries[f]
	if e == nil {
		return
	}
	b := branch{f, d.node.backTo(in)}
	if e.reaches(b.out) {
		if e.disable(b.out); !e.isActive() {
			d.pruneUpstream(f)
		}
	}
	if d.prunes[b] == nil {
		d.Run("SplitObject", "getid") // ns-2's timer takes a handle, and handles set the order of later entries
		d.prunes[b] = d.NewTimer(func() { d.expire(b) })
	}
	d.prunes[b].Reset(d.Now() + d.pruneLifetime - d.Now()) // rounded as `$ns after` does
}

func (d *dense) expire(b branch) {
	delete(d.prunes, b)
	if e := d.router().entries[b.flow]; e != nil {
		e.insert(b.out)
	}
}

func (d *dense) grafted(f flow, in int) {
	e := d.router().entries[f]
	if e == nil {
		e = d.router().forward(f, d.node.linkWith(d.node.upstream(f.source)).in)
	}
	if !e.isActive() {
		d.graftUpstream(f)
	}
	b := branch{f, d.node.backTo(in)}
	e.insert(b.out)
	d.forget(b)
}

func (d *dense) forget(b branch) {
	if timer := d.prunes[b]; timer != nil {
		timer.Stop()
		delete(d.prunes, b)
	}
}
