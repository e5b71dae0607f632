package nam

import "slices"

// wire is the state of one direction of a link, or of one station's way onto a LAN.
type wire struct {
	medium   *Medium
	lan      int32
	waiting  []Span
	dequeued Span
	crossing []*Span
}

func (r *reader) packetEvent() bool {
	from, hasFrom := r.integer('s')
	to, hasTo := r.integer('d')
	if !hasFrom || !hasTo || from < 0 || r.time < 0 {
		return false
	}
	id, _ := r.integer('i')
	if to < 0 || r.has('k') {
		r.radioEvent(r.node(from).ID, to, id)
		return true
	}
	w := r.wire(from, to)
	switch event := r.text[0]; {
	case event == '+':
		r.enqueue(w, r.span(Queued, from, to))
	case event == '-':
		r.dequeue(w, id)
	case event == 'h':
		r.transmit(w, from, to, id)
	case event == 'd':
		r.drop(w, from, to, id)
	case w.lan == from:
		r.receiveFromLAN(from, to, id)
	default:
		if span := w.arrive(id); span != nil {
			span.End = max(r.time, span.Start)
		}
	}
	return true
}

func (r *reader) wire(from, to int32) *wire {
	w := r.wires[Lane{from, to}]
	if w != nil {
		return w
	}
	w = &wire{lan: None}
	for _, end := range []int32{from, to} {
		if lan := r.node(end).LAN; lan != nil {
			w.medium, w.lan = &lan.Medium, end
		}
	}
	if w.lan == None {
		w.medium = &r.link(from, to).Medium
	}
	r.wires[Lane{from, to}] = w
	return w
}

// span describes the packet of the line in hand.
func (r *reader) span(kind Kind, from, to int32) Span {
	span := Span{Start: r.time, End: r.time, From: from, To: to, Via: None, Sequence: None, Kind: kind}
	span.ID, _ = r.integer('i')
	size, _ := r.integer('e')
	span.Size = max(size, 0)
	source, rest := nextWord(r.value('x'))
	destination, rest := nextWord(rest)
	sequence, rest := nextWord(rest)
	flags, _ := nextWord(rest)
	if number, ok := parseInteger(sequence); ok {
		span.Sequence = number
	}
	r.key = r.key[:0]
	for _, part := range [...][]byte{r.value('p'), r.value('c'), r.value('a'), source, destination, flags} {
		r.key = append(append(r.key, part...), '\n')
	}
	var known bool
	if span.Stream, known = r.streams[string(r.key)]; !known {
		color, _ := r.integer('a')
		span.Stream = int32(len(r.Streams))
		r.streams[string(r.key)] = span.Stream
		r.Streams = append(r.Streams, Stream{string(r.value('p')), string(r.value('c')), color, string(source), string(destination), string(flags)})
	}
	return span
}

func (r *reader) enqueue(w *wire, span Span) {
	if w.lan != None {
		// A LAN traces a hop on the way into the station's queue too. The packet is not on the medium yet.
		if early := w.arrive(span.ID); early != nil {
			early.Kind = void
		}
	}
	w.waiting = append(w.waiting, span)
}

func (r *reader) dequeue(w *wire, id int32) (found bool) {
	at := len(w.waiting) - 1 // where a full queue drops
	if at < 0 || w.waiting[at].ID != id {
		if at = slices.IndexFunc(w.waiting, func(s Span) bool { return s.ID == id }); at < 0 {
			return false
		}
	}
	w.dequeued = w.waiting[at]
	w.waiting = remove(w.waiting, at)
	if w.dequeued.End = r.time; w.dequeued.End > w.dequeued.Start {
		r.add(w.dequeued)
	}
	return true
}

// remove takes constant time at either end.
func remove[T any](list []T, at int) []T {
	if at == 0 && len(list) > 1 {
		return list[1:]
	}
	return slices.Delete(list, at, at+1)
}

func (r *reader) transmit(w *wire, from, to, id int32) {
	span := w.dequeued // it has the sequence number, which a hop's line lacks
	if span.Kind == void || span.ID != id {
		span = r.span(Crossing, from, to)
	}
	span.Kind, span.Via, span.Start, span.End = Crossing, w.lan, r.time, r.time+w.medium.crossing(span.Size)
	const overdue = 1 // seconds after which no receive event is expected
	for len(w.crossing) > 0 && w.crossing[0].End+overdue < r.time {
		w.crossing = w.crossing[1:]
	}
	added := r.add(span)
	w.crossing = append(w.crossing, added)
	if w.lan != None {
		r.rememberFrame(added)
	}
}

// arrive takes a packet off the wire. It is nil for one that is not there.
func (w *wire) arrive(id int32) *Span {
	at := slices.IndexFunc(w.crossing, func(s *Span) bool { return s.ID == id })
	if at < 0 {
		return nil
	}
	span := w.crossing[at]
	w.crossing = remove(w.crossing, at)
	return span
}

func (r *reader) drop(w *wire, from, to, id int32) {
	if !r.dequeue(w, id) {
		if frame := r.frame(w.lan, id); frame != nil && frame.From != from {
			return // a station ignores a frame for another, and ns traces that as a drop
		}
		if span := w.arrive(id); span != nil {
			span.Kind, span.End = Lost, max(r.time, span.Start)
		}
	}
	dropped := r.span(Dropped, from, to)
	dropped.Via = w.lan
	r.add(dropped)
}

// endQueues keeps the packets that still wait when the trace ends.
func (r *reader) endQueues() {
	for _, lane := range sortedLanes(r.wires) {
		for _, span := range r.wires[lane].waiting {
			span.End = r.End + 1
			r.add(span)
		}
	}
}
