package pluginapi

// FIFO is a queue of packets that knows its length in packets and in bytes.
// The zero value is empty.
type FIFO struct {
	ring        []*Packet // its length is zero or a power of two
	head, count int
	bytes       int
}

// Len is the number of packets queued.
func (q *FIFO) Len() int { return q.count }

// Bytes is the total size of the packets queued.
func (q *FIFO) Bytes() int { return q.bytes }

func (q *FIFO) slot(i int) **Packet { return &q.ring[(q.head+i)&(len(q.ring)-1)] }

// At returns the packet i places from the head, or nil if there is none.
func (q *FIFO) At(i int) *Packet {
	if i < 0 || i >= q.count {
		return nil
	}
	return *q.slot(i)
}

// Push adds a packet at the tail.
func (q *FIFO) Push(p *Packet) {
	q.makeRoom()
	*q.slot(q.count) = p
	q.count++
	q.bytes += p.Size
}

// PushFront adds a packet at the head.
func (q *FIFO) PushFront(p *Packet) {
	q.makeRoom()
	q.head = (q.head - 1) & (len(q.ring) - 1)
	q.ring[q.head] = p
	q.count++
	q.bytes += p.Size
}

// Pop removes the packet at the head; it returns nil from an empty queue.
func (q *FIFO) Pop() *Packet {
	if q.count == 0 {
		return nil
	}
	p := q.ring[q.head]
	q.head = (q.head + 1) & (len(q.ring) - 1)
	q.count--
	q.bytes -= p.Size
	return p
}

// Remove takes out the packet i places from the head; it returns nil if there is none.
func (q *FIFO) Remove(i int) *Packet {
	p := q.At(i)
	if i == 0 || p == nil {
		if p != nil {
			q.Pop()
		}
		return p
	}
	for ; i < q.count-1; i++ {
		*q.slot(i) = *q.slot(i + 1)
	}
	q.count--
	q.bytes -= p.Size
	return p
}

// TakeForHop removes the first packet with this NextHop; it returns nil if there is none.
func (q *FIFO) TakeForHop(hop int) *Packet {
	for i := range q.count {
		if q.At(i).NextHop == hop {
			return q.Remove(i)
		}
	}
	return nil
}

func (q *FIFO) makeRoom() {
	if q.count < len(q.ring) {
		return
	}
	larger := make([]*Packet, max(2, 2*len(q.ring)))
	for i := range q.count {
		larger[i] = *q.slot(i)
	}
	q.ring, q.head = larger, 0
}
