package tcp

// reassembly puts a sink's segments in order.
type reassembly struct {
	// sizes starts at the next segment expected, and is 0 for one that is missing.
	sizes   ring[int32]
	highest int
	// lastWasDuplicate is set if the latest segment had come before.
	lastWasDuplicate bool
}

func (r *reassembly) reset() {
	r.sizes.restartAt(0)
	r.highest = 0
}

func (r *reassembly) lastInOrder() int { return r.sizes.first - 1 }

func (r *reassembly) hasGap() bool { return r.lastInOrder() < r.highest }

func (r *reassembly) has(sequence int) bool {
	return sequence <= r.lastInOrder() || r.sizes.get(sequence) != 0
}

// add records a segment, and returns the bytes that are now in order.
func (r *reassembly) add(sequence, size int) (inOrder int) {
	r.lastWasDuplicate = r.has(sequence)
	r.highest = max(r.highest, sequence)
	r.sizes.set(sequence, int32(size))
	for next := r.sizes.first; r.sizes.get(next) != 0; next++ {
		inOrder += int(r.sizes.get(next))
		r.sizes.forgetBelow(next + 1)
	}
	return inOrder
}

// blockAround is the unbroken run of segments that holds one that has arrived.
func (r *reassembly) blockAround(sequence int) Block {
	if sequence <= r.lastInOrder() {
		return Block{0, int32(r.sizes.first)}
	}
	start, end := sequence, sequence
	for r.has(start - 1) {
		start--
	}
	for r.has(end) {
		end++
	}
	return Block{int32(start), int32(end)}
}
