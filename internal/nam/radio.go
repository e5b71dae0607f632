package nam

// radioSend is the latest send of a packet. A receive event does not name its sender, so it is matched with that.
type radioSend struct {
	span              Span
	nextHop, receiver int32
}

const radioSends = 1 << 14 // how many packets are remembered

func (r *reader) radioEvent(node, nextHop, id int32) {
	if r.air == nil {
		r.air = make([]radioSend, radioSends)
	}
	latest := &r.air[uint32(id)%radioSends]
	switch r.text[0] {
	case 'h':
		if latest.nextHop == node { // a router traces no reception of a packet that it forwards
			r.receive(latest, node, id)
		}
		span := r.span(r.layer(), node, None)
		*latest = radioSend{span, nextHop, node}
		if span.Kind >= r.RadioLayer {
			r.RadioLayer = span.Kind
			r.add(span)
		}
	case 'r':
		r.receive(latest, node, id)
	case 'd':
		r.add(r.span(Dropped, node, None))
	}
}

func (r *reader) receive(latest *radioSend, node, id int32) {
	// Control frames all have the id 0, and each layer of a receiver traces the packet again.
	flight := latest.span
	if id == 0 || flight.ID != id || node == flight.From || node == latest.receiver {
		return
	}
	latest.receiver = node
	flight.Kind, flight.To, flight.End = Flying, node, max(r.time, flight.Start)
	r.add(flight)
}

func (r *reader) layer() Kind {
	switch string(r.value('k')) {
	case "AGT":
		return SentByAgent
	case "RTR":
		return SentByRouter
	}
	return SentByMAC
}
