package mobileip

import (
	"errors"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// The ports of a node that has Mobile IP.
const (
	registrationPort = 0
	tunnelPort       = 1
)

// nobody stands for no address.
const nobody = -1

// Kind tells messages apart.
type Kind uint8

// The messages of registration (RFC 2002 section 3) and of agent discovery (section 2).
const (
	Request Kind = iota
	Reply
	Advertisement
	Solicitation
)

// Message is what the agents send each other, over UDP.
type Message struct {
	Kind                    Kind
	Host, HomeAgent, CareOf int
	Lifetime                float64
}

// Header is where a packet holds its Message.
var Header = sdk.NewHeader[Message]("MIP")

// endpoint is what the agents of stations and of hosts share.
type endpoint struct {
	sdk.Agent
	node sdk.Ref
	// links, on a wired node, copies a broadcast to each of its neighbours.
	links        sdk.Ref
	beaconPeriod float64
}

const firstBeaconPeriod = 1

func endpointClass() *sdk.Class {
	return &sdk.Class{Name: "Agent/MIP", New: func() sdk.Instance { return &endpoint{} }, Commands: []sdk.Command{
		{Name: "bcast-target", Args: "replicator", Help: "send broadcasts over links", Run: func(e *endpoint, to sdk.Ref) { e.links = to }},
	}}
}

func (e *endpoint) join(args []sdk.Word) error {
	if len(args) == 0 {
		return errors.New("it needs its node; `$ns node-config -mobileIP ON` makes one for each node")
	}
	e.Type, e.node = udp.Type, e.Resolve(args[0])
	return nil
}

func (e *endpoint) wired() bool { return !e.links.IsZero() }

// linkTo is the head of the link to a neighbour, or zero over the air.
func (e *endpoint) linkTo(neighbour int) sdk.Ref {
	if !e.wired() {
		return sdk.Ref{}
	}
	return e.Resolve(e.node.Call("link-to", neighbour))
}

func (e *endpoint) newMessage(m Message, size, to int) *sdk.Packet {
	p := e.NewPacket(size)
	p.Dst = sdk.Address{Node: to, Port: registrationPort}
	if to == sdk.Broadcast {
		p.NextHop, sdk.HopHeader.Of(p).AddressType = sdk.Broadcast, sdk.NodeAddress
	}
	*Header.Of(p) = m
	return p
}

// sendBy uses a way out other than the node's routes, if there is one.
func (e *endpoint) sendBy(way sdk.Ref, p *sdk.Packet) {
	if way.IsZero() {
		e.Send(p)
	} else {
		way.Send(p)
	}
}

func (e *endpoint) setPeriod(seconds float64) {
	if !(seconds > 0) {
		e.Failf("the beacon period is %g; give a number of seconds above 0", seconds)
	}
	e.beaconPeriod = seconds
}
