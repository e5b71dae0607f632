package unicast

import (
	"slices"

	"nsgo/sdk"
)

const linkStateName = "Agent/rtProto/LS"

// linkState floods each node's links to all, and finds shortest paths from them.
// When a link recovers, its ends exchange their whole databases.
type linkState struct {
	Agent
	database []record // by node ID
	// newestAdvert and newestDatabase are the highest sequence numbers seen from each node.
	newestAdvert, newestDatabase []int32

	messages *messageStore
	channels map[int]*channel // by neighbour
	outbox   []parcel         // held until the node has installed the routes that will carry them
}

// record is what is known of one node's links. They are nil until it is heard from, and never changed in place.
type record struct {
	sequence int32
	links    []adjacency
}

type adjacency struct {
	neighbor, cost int
	up             bool
}

type parcel struct {
	to      *channel
	message *message
}

func linkStateClass() *sdk.Class {
	class := ProtocolClass("LS", "link-state routing", func() sdk.Instance { return &linkState{} })
	class.Defaults = map[string]string{"preference_": "120", "INFINITY": "32", "UNREACHABLE": "-1", "advertInterval": "1800"}
	return class
}

func (l *linkState) Init(args []sdk.Word) error {
	if err := l.Agent.Init(args); err != nil {
		return err
	}
	nodes := len(l.Routes)
	l.Type, l.messages = LinkStateType, sharedMessages(l, nodes)
	l.database, l.newestAdvert, l.newestDatabase = make([]record, nodes), make([]int32, nodes), make([]int32, nodes)
	l.advertise(linkStateName, 0.5, 1.5, func() {
		for _, p := range l.describeSelf() {
			p.to.transmit(p.message.id, advertBytes)
			p.to.expectAck(p.message)
		}
	})
	return nil
}

func (l *linkState) Start() {
	l.database[l.ID].links = l.inspectLinks()
	l.channels = map[int]*channel{}
	for _, out := range l.Interfaces {
		l.channels[out.Neighbor] = newChannel(l, out)
	}
}

func (l *linkState) inspectLinks() (links []adjacency) {
	for _, out := range l.Interfaces {
		links = append(links, adjacency{out.Neighbor, int(out.Cost()), out.IsUp()})
	}
	return links
}

// audience lists the peers whose links are up, but for two nodes that know already.
func (l *linkState) audience(origin, sender int) (channels []*channel) {
	for _, out := range l.Peers {
		if out.Neighbor != origin && out.Neighbor != sender && l.database[l.ID].links[slices.Index(l.Interfaces, out)].up {
			channels = append(channels, l.channels[out.Neighbor])
		}
	}
	return channels
}

func addressTo(channels []*channel, m *message) (parcels []parcel) {
	for _, to := range channels {
		parcels = append(parcels, parcel{to, m})
	}
	return parcels
}

// describeSelf makes a new advertisement of the node's links.
func (l *linkState) describeSelf() []parcel {
	if len(l.Peers) == 0 {
		return nil
	}
	m, own := l.messages.create(advert, l.ID), &l.database[l.ID]
	own.sequence, m.links = m.sequence, own.links
	return addressTo(l.audience(l.ID, l.ID), m)
}

func (l *linkState) InterfacesChanged() {
	before, now := l.database[l.ID].links, l.inspectLinks()
	if l.database[l.ID].links = now; !slices.Equal(before, now) {
		l.outbox = append(l.outbox, l.describeSelf()...)
	}
	for i, link := range now {
		if to := l.channels[link.neighbor]; !link.up {
			to.giveUp()
		} else if !before[i].up {
			m := l.messages.create(wholeDatabase, l.ID)
			m.database = l.database // as in ns-2, the receiver sees it as it is on arrival
			l.outbox = append(l.outbox, parcel{to, m})
		}
	}
	l.reroute()
}

func (l *linkState) reroute() {
	l.ComputeRoutes()
	l.Offer()
}

func (l *linkState) SendUpdates(int) {
	for _, p := range l.outbox {
		p.to.deliver(p.message)
	}
	l.outbox = nil
}

func (l *linkState) Receive(p *sdk.Packet) {
	sender, m := l.SenderOf(p), l.messages.find(linkStateHeader.Of(p).Message)
	if l.Free(p); sender == nil || m == nil {
		return
	}
	from, learnt := l.channels[sender.Neighbor], false
	switch m.kind {
	case advert:
		from.acknowledge(advertAck, m.origin, m.id)
		learnt = m.origin != l.ID && isNews(l.newestAdvert, m) && l.takeAdvert(m, sender.Neighbor)
	case wholeDatabase:
		from.acknowledge(databaseAck, m.origin, m.id)
		learnt = isNews(l.newestDatabase, m) && l.takeDatabase(m.database, sender.Neighbor)
	default:
		from.takeAck(m)
		l.messages.discard(m)
	}
	if learnt {
		l.reroute()
	}
}

func isNews(newest []int32, m *message) bool {
	if seen := newest[m.origin]; seen != 0 && m.sequence <= seen {
		return false
	}
	newest[m.origin] = m.sequence
	return true
}

// takeAdvert floods m on, and reports whether it alters the topology.
func (l *linkState) takeAdvert(m *message, sender int) bool {
	for _, to := range l.audience(m.origin, sender) {
		to.deliver(m)
	}
	if m.links == nil {
		return false
	}
	known := l.database[m.origin].links
	l.database[m.origin] = record{m.sequence, m.links}
	return !slices.Equal(known, m.links)
}

// takeDatabase adopts the records that are newer than ours, and reports whether there were any.
func (l *linkState) takeDatabase(theirs []record, sender int) (learnt bool) {
	for node, offered := range theirs {
		known := &l.database[node]
		if node == l.ID || offered.links == nil || known.links != nil && known.sequence >= offered.sequence {
			continue
		}
		*known, learnt = offered, true
		// ns-2 passes the news on without its links, and with a number that no acknowledgment will match.
		m := l.messages.create(advert, node)
		m.sequence = offered.sequence
		l.outbox = append(l.outbox, addressTo(l.audience(node, sender), m)...)
	}
	return learnt
}
