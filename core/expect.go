package core

import "nsgo/pluginapi"

// Expecter is an agent that gains by hearing of a packet as it starts along its last wire.
type Expecter interface {
	// Expect says that p will probably come at a time. It must leave p as it is.
	Expect(p *Packet, time float64)
}

// wireEnd is the Expecters at the far end of a wire.
type wireEnd struct {
	node   int
	byPort []Expecter
}

// mostExpectingPorts keeps a stray port number from using up memory.
const mostExpectingPorts = 1 << 16

// Subscribe has the wire whose packet is landing, if there is one, tell expecter of its later packets for an address.
func (s *Scheduler) Subscribe(address pluginapi.Address, expecter Expecter) {
	if s.firing == nil || uint(address.Port) >= mostExpectingPorts {
		return
	}
	wire, landing := s.firing.Handler.(*DelayLink)
	if !landing {
		return
	}
	if wire.end == nil || wire.end.node != address.Node {
		wire.end = &wireEnd{node: address.Node}
	}
	for len(wire.end.byPort) <= address.Port {
		wire.end.byPort = append(wire.end.byPort, nil)
	}
	wire.end.byPort[address.Port] = expecter
}

func (e *wireEnd) announce(p *Packet, time float64) {
	if p.Dst.Node == e.node && uint(p.Dst.Port) < uint(len(e.byPort)) && e.byPort[p.Dst.Port] != nil {
		e.byPort[p.Dst.Port].Expect(p, time)
	}
}
