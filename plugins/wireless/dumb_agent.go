package wireless

import "nsgo/sdk"

// DumbAgent does no routing: every destination is taken for a neighbour.
type DumbAgent struct {
	Router
}

// DumbAgentClass is Agent/DumbAgent.
func DumbAgentClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/DumbAgent", Help: "sends every packet straight to its destination",
		New: func() sdk.Instance { return &DumbAgent{} }, Extends: RouterClass(),
	}
}

// Receive passes p to the node's agents or to the link layer.
func (a *DumbAgent) Receive(p *sdk.Packet) {
	if p.Direction == sdk.Up {
		a.Ports.Send(p)
	} else {
		a.Target.Send(p)
	}
}
