package satellite

import (
	"fmt"

	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

type linkKind int

// The kinds of link, with the numbers that dump_sats prints.
const (
	toGeostationary linkKind = iota + 2
	toPolar
	repeater
	toGround
	intraplane
	interplane
	crossSeam
)

func parseLinkKind(name string) (linkKind, error) {
	for i, known := range [...]string{"geo", "polar", "gsl-repeater", "gsl", "intraplane", "interplane", "crossseam"} {
		if name == known {
			return toGeostationary + linkKind(i), nil
		}
	}
	return 0, fmt.Errorf("%q is not a type of link; add-gsl takes geo or polar, and add-isl takes intraplane, interplane or crossseam", name)
}

// LinkHead is the top of an interface, and knows its parts (manual section 17.3.2).
type LinkHead struct {
	sdk.Connector

	node                  *Node
	kind                  linkKind
	up                    bool
	transmitter, receiver *Phy
	queue                 sdk.Ref
	mac                   *linklayer.Mac // nil if it is in another process

	// While the queue is borrowed, pastQueue is its target.
	pastQueue sdk.Ref
	sending   bool
}

func linkHeadClass() *sdk.Class {
	return &sdk.Class{
		Name: "Connector/LinkHead/Sat", Help: "the top of a satellite interface",
		New: func() sdk.Instance { return &LinkHead{} },
		Commands: []sdk.Command{
			{Name: "join", Args: "node type transmitter receiver", Help: "make it an interface of node", Run: (*LinkHead).join},
			{Name: "stack", Args: "ll queue mac", Help: "name the layers above its transmitter", Run: (*LinkHead).stack},
		},
	}
}

func (h *LinkHead) join(node *Node, kind string, transmitter, receiver *Phy) (err error) {
	if h.kind, err = parseLinkKind(kind); err != nil {
		return fmt.Errorf("node %d: %w", node.id, err)
	}
	h.node, h.up, h.transmitter, h.receiver = node, true, transmitter, receiver
	for _, phy := range [...]*Phy{transmitter, receiver} {
		phy.head, phy.Node = h, node.Self()
	}
	if h.kind != repeater {
		node.addLink(h)
	}
	return nil
}

func (h *LinkHead) stack(ll *LinkLayer, queue, mac sdk.Ref) {
	if h.node == nil {
		h.Failf("it must join a node first")
	}
	h.Target, h.queue, ll.head = ll.Self(), queue, h
	h.mac, _ = sdk.LocalAs[*linklayer.Mac](mac)
	h.node.network.queues[queue] = h
	h.receiver.macAddress = linklayer.AddressOf(&h.Object, mac)
}

// Receive passes p to the link layer.
func (h *LinkHead) Receive(p *sdk.Packet) { h.Target.Send(p) }

// enqueue gives p to the interface queue. If that is idle, p goes past it, and so stays in this process.
func (h *LinkHead) enqueue(p *sdk.Packet) {
	macIsBusy := h.mac != nil && !h.mac.Upstream.IsZero()
	if h.pastQueue.IsZero() && !h.sending && !macIsBusy {
		h.pastQueue = h.BorrowQueue(h.queue)
	}
	if h.pastQueue.IsZero() || h.sending {
		h.queue.SendAndWait(p)
		return
	}
	h.sending = true
	h.pastQueue.SendFrom(p, h.Self())
}

// Recall gives the queue back.
func (h *LinkHead) Recall() (busy bool) {
	h.pastQueue = sdk.Ref{}
	return h.sending
}

// Resume hears that the packet which went past the queue has been sent.
func (h *LinkHead) Resume() {
	h.sending = false
	if h.pastQueue.IsZero() {
		h.queue.Resume()
	}
}

// peer is the one interface that hears this one, or nil.
func (h *LinkHead) peer() *LinkHead {
	if channel := h.transmitter.channel; channel != nil && len(channel.receivers) == 1 {
		return channel.receivers[0].head
	}
	return nil
}

func (h *LinkHead) connect(outgoing, incoming *Channel) {
	h.transmitter.tune(outgoing)
	incoming.add(h.receiver)
}

func (h *LinkHead) disconnect() {
	if channel := h.receiver.channel; channel != nil {
		channel.remove(h.receiver)
	}
	h.transmitter.tune(nil)
}

func (h *LinkHead) setUp(up bool) {
	h.up = up
	h.node.network.changes++
}
