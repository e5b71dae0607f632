package linklayer

import (
	"errors"
	"slices"

	"nsgo/sdk"
)

const (
	arpBytes       = 28
	arpMaxRequests = 3
)

// ARP is a request or a reply (RFC 826).
type ARP struct {
	SenderMAC, SenderNode int32
	TargetMAC, TargetNode int32
	IsReply               bool
}

// ARPHeader is where a packet holds its ARP.
var ARPHeader = sdk.NewHeader[ARP]("ARP")

// SignalNodeAddress asks a node for its address, which is the answer's Int.
const SignalNodeAddress = "node-address"

// ARPTable finds the MAC addresses of a node's neighbours, and holds one packet for each meanwhile.
type ARPTable struct {
	sdk.Connector
	Delay           float64 `ns:"delay_=5us,time,min=0" help:"time to pass a packet down"`
	Bandwidth       float64 `ns:"bandwidth_=0,bandwidth,inert" help:"unused by ARP"`
	AvoidReordering bool    `ns:"avoidReordering_=false,inert" help:"unused by ARP"`

	node    sdk.Ref
	places  map[int]int // of each neighbour in entries
	entries []arpEntry
}

type arpEntry struct {
	held     *sdk.Packet
	mac      int32
	requests uint8
	known    bool
}

// ARPTableClass is ARPTable.
func ARPTableClass() *sdk.Class {
	return &sdk.Class{Name: "ARPTable", Help: "resolves node addresses to MAC addresses", New: func() sdk.Instance { return &ARPTable{} }}
}

// Init takes the node and its MAC.
func (t *ARPTable) Init(args []sdk.Word) error {
	if len(args) != 2 {
		return errors.New("write `new ARPTable $node $mac`")
	}
	t.node, t.places = t.Resolve(args[0]), map[int]int{}
	return nil
}

// Reset drops the packets that wait, for the newest neighbour first.
func (t *ARPTable) Reset() {
	for i, entry := range slices.Backward(t.entries) {
		if entry.held != nil {
			t.entries[i].held = nil
			t.DropFor(entry.held, DropAtEnd)
		}
	}
}

func (t *ARPTable) nodeAddress() int32 {
	return int32(t.Tell(t.node, sdk.Signal{Name: SignalNodeAddress}).Int)
}

// entry returns a pointer that is good until the next call.
func (t *ARPTable) entry(neighbour int) *arpEntry {
	place, found := t.places[neighbour]
	if !found {
		place = len(t.entries)
		t.places[neighbour], t.entries = place, append(t.entries, arpEntry{})
	}
	return &t.entries[place]
}

// resolve has no timer: each new packet for an unknown neighbour asks again.
func (t *ARPTable) resolve(p *sdk.Packet, neighbour int, ll *LL) {
	entry := t.entry(neighbour)
	earlier := entry.held
	switch {
	case entry.known:
		ll.sendFrame(p, int(entry.mac), ll.Delay)
	case entry.requests >= arpMaxRequests:
		entry.requests, entry.held = 0, nil
		if earlier != nil {
			t.giveUp(earlier)
		}
		t.giveUp(p)
	default:
		entry.requests++
		entry.held = p
		if earlier != nil {
			t.DropFor(earlier, DropUnresolved)
		}
		request := NewControlPacket(&t.Object, TypeARP)
		t.send(request, ARP{TargetNode: int32(neighbour)}, sdk.Broadcast, ll)
	}
}

func (t *ARPTable) giveUp(p *sdk.Packet) {
	if sdk.WantsFeedback(p) {
		t.ReportFailure(p, sdk.Unresolved)
	} else {
		t.DropFor(p, DropUnresolved)
	}
}

func (t *ARPTable) send(p *sdk.Packet, message ARP, destination int, ll *LL) {
	message.SenderMAC, message.SenderNode = int32(ll.macAddress), t.nodeAddress()
	*ARPHeader.Of(p) = message
	p.Size, p.Errors, p.Direction = arpBytes, 0, sdk.Down
	frame := Header.Of(p)
	frame.Source, frame.EtherType, frame.Layout = message.SenderMAC, EtherTypeARP, ll.layout
	ll.sendFrame(p, destination, t.Delay)
}

func (t *ARPTable) receive(p *sdk.Packet, ll *LL) {
	message := *ARPHeader.Of(p)
	entry := t.entry(int(message.SenderNode))
	entry.mac, entry.known = message.SenderMAC, true
	if held := entry.held; held != nil {
		entry.held = nil
		ll.sendFrame(held, int(message.SenderMAC), t.Delay)
	}
	if message.IsReply || message.TargetNode != t.nodeAddress() {
		t.Free(p)
		return
	}
	t.send(p, ARP{TargetMAC: message.SenderMAC, TargetNode: message.SenderNode, IsReply: true}, int(message.SenderMAC), ll)
}
