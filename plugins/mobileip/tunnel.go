package mobileip

import (
	"cmp"

	"nsgo/sdk"
)

const outerHeaderBytes = 20

// Tunnel holds the IP headers that encapsulation has covered (RFC 2003), the innermost first.
type Tunnel struct {
	Depth int
	Inner [4]struct {
		Src, Dst sdk.Address
		TTL      int
	}
}

// TunnelHeader is where a packet holds its Tunnel.
var TunnelHeader = sdk.NewHeader[Tunnel]("IPinIP")

// Encapsulator is where a home agent's tunnels begin.
type Encapsulator struct {
	sdk.Connector
	Node int `ns:"addr_=0" help:"source address of the outer header"`
	Port int `ns:"port_=0" help:"source port of the outer header"`
	TTL  int `ns:"ttl_=32" help:"TTL of the outer header"`

	careOf map[int]int // by host
}

// EncapsulatorClass is MIPEncapsulator.
func EncapsulatorClass() *sdk.Class {
	return &sdk.Class{
		Name: "MIPEncapsulator", Help: "sends a mobile host's packets on to its care-of address",
		New: func() sdk.Instance { return &Encapsulator{careOf: map[int]int{}} },
	}
}

// Receive puts an outer header on p.
func (e *Encapsulator) Receive(p *sdk.Packet) {
	careOf, away := e.careOf[p.Dst.Node]
	tunnel := TunnelHeader.Of(p)
	if p.TTL--; p.TTL <= 0 || !away || tunnel.Depth == len(tunnel.Inner) {
		e.Free(p)
		return
	}
	inner := &tunnel.Inner[tunnel.Depth]
	inner.Src, inner.Dst, inner.TTL = p.Src, p.Dst, p.TTL
	tunnel.Depth++
	p.Src, p.Dst = sdk.Address{Node: e.Node, Port: e.Port}, sdk.Address{Node: careOf, Port: tunnelPort}
	p.TTL, p.Size = e.TTL, p.Size+outerHeaderBytes
	e.Target.Send(p)
}

// Decapsulator is where tunnels end at a foreign agent.
type Decapsulator struct {
	sdk.Object
	visitors map[int]sdk.Ref // the way to each, by host
	others   sdk.Ref
}

// DecapsulatorClass is Classifier/Addr/MIPDecapsulator.
func DecapsulatorClass() *sdk.Class {
	return &sdk.Class{
		Name: "Classifier/Addr/MIPDecapsulator", Help: "delivers tunnelled packets to visiting hosts",
		New: func() sdk.Instance { return &Decapsulator{visitors: map[int]sdk.Ref{}} },
		Commands: []sdk.Command{
			{Name: "install", Args: "host target", Help: "send a host's packets to target", Run: func(d *Decapsulator, host int, to sdk.Ref) { d.visitors[host] = to }},
			{Name: "clear", Args: "host", Help: "forget a host", Run: func(d *Decapsulator, host int) { delete(d.visitors, host) }},
			{Name: "defaulttarget", Args: "target", Help: "send other hosts' packets to target", Run: func(d *Decapsulator, to sdk.Ref) { d.others = to }},
		},
	}
}

// Receive takes the outer header off p. It discards a packet for a host that is not registered here.
func (d *Decapsulator) Receive(p *sdk.Packet) {
	tunnel := TunnelHeader.Find(p)
	if tunnel == nil || tunnel.Depth == 0 {
		d.Free(p)
		return
	}
	tunnel.Depth--
	inner := tunnel.Inner[tunnel.Depth]
	p.Src, p.Dst, p.TTL, p.Size = inner.Src, inner.Dst, inner.TTL, p.Size-outerHeaderBytes
	if way := cmp.Or(d.visitors[p.Dst.Node], d.others); way.IsZero() {
		d.Free(p)
	} else {
		way.Send(p)
	}
}
