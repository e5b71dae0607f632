package core

import "nsgo/pluginapi"

// Replicator gives a copy of each packet to every slot (manual section 5.4.5).
type Replicator struct {
	Classifier
	Ignore  int  `ns:"ignore_=0" help:"with no slot in use, drop packets without telling the script"`
	TurnsUp bool `ns:"direction_=false" help:"send packets that came down the stack up it"`
}

// Receive passes p to the last slot, and copies of it to the others.
func (r *Replicator) Receive(p *Packet, _ Upstream) {
	if len(r.slots) == 0 {
		if r.Ignore == 0 {
			r.Script.NoReplicas(&r.Classifier, p)
		}
		r.Sim.Packets.Free(p)
		return
	}
	r.watchForLoop()
	if r.TurnsUp && p.Direction == pluginapi.Down {
		p.Direction = pluginapi.Up
	}
	// A target may change the slots while it handles its copy.
	for slot := 0; slot < len(r.slots)-1; slot++ {
		if target := r.slots[slot]; target != nil {
			target.Receive(r.Sim.Packets.Copy(p), nil)
		}
	}
	if last := r.Slot(len(r.slots) - 1); last != nil {
		last.Receive(p, nil)
	} else {
		r.Sim.Packets.Free(p)
	}
}
