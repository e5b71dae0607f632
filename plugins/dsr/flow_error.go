package dsr

import "nsgo/sdk"

// reportUnknownFlow salvages p, and asks its source to send the route again (RFC 4728 section 7.2).
func (a *Agent) reportUnknownFlow(p *sdk.Packet, o *Options) {
	if a.isSelf(p.Src) {
		a.Free(p)
		return
	}
	a.salvage(a.CopyPacket(p))
	errors, unknown := &o.UnknownDefaults, FlowName{Source: int32(p.Src.Node), Destination: int32(p.Dst.Node)}
	if o.HasFlowID {
		errors, unknown.ID = &o.UnknownFlows, o.FlowID
	}
	if errors.Count == mostErrors {
		a.note("SYFU ", coarse, "dumping maximally nested Flow error %d -> %d", p.Src.Node, p.Dst.Node)
		a.Free(p)
		return
	}
	errors.Flows[errors.Count] = unknown
	errors.Count++
	a.note("SFErr", coarse, "%d -> %d : %d", p.Src.Node, p.Dst.Node, int(unknown.ID))
	a.turnIntoError(p, o, unknown.Source)
	a.originate(p)
}

func (a *Agent) handleFlowErrors(p *sdk.Packet, o *Options) {
	if o.UnknownFlows.Count > 0 {
		a.handleUnknownFlow(p, o)
	}
	if o.UnknownDefaults.Count > 0 {
		a.handleUnknownDefault(p, o)
	}
}

func (e *FlowErrors) last() FlowName { return e.Flows[e.Count-1] }

// noFlow stands in a trace line for an ID or a count that there is not.
const noFlow = -1

func (a *Agent) handleUnknownFlow(p *sdk.Packet, o *Options) {
	name, establishments := o.UnknownFlows.last(), noFlow
	c := a.flows.between(endpoints{name.Source, name.Destination})
	if c.usual != nil && name.Source != a.address {
		return
	}
	if f := c.withID(name.ID); f != nil {
		f.establishments, establishments = 0, 0
	}
	a.note("SFEr", fine, "from %d re %d : %d [%d]", p.Src.Node, int(name.Destination), int(name.ID), establishments)
	if o.UnknownFlows.Count > 1 {
		inner := a.CopyPacket(p)
		a.unwrap(inner, &Header.Of(inner).UnknownFlows)
	}
}

// handleUnknownDefault renews no flow. ns-2 looks for one by an ID that it has not set, and finds none.
func (a *Agent) handleUnknownDefault(p *sdk.Packet, o *Options) {
	name := o.UnknownDefaults.last()
	if name.Source != a.address {
		return
	}
	a.note("SFEr", fine, "from %d re %d : %d [%d]", p.Src.Node, int(name.Destination), noFlow, noFlow)
	if o.UnknownDefaults.Count > 1 {
		inner := a.CopyPacket(p)
		a.unwrap(inner, &Header.Of(inner).UnknownDefaults)
	}
}

func (a *Agent) unwrap(p *sdk.Packet, errors *FlowErrors) {
	errors.Count--
	a.resendError(p, errors.last().Source)
}
