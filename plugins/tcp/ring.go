package tcp

// ring holds a value for each sequence number in a sliding range. Outside the range, values are zero.
type ring[T any] struct {
	slots      []T // the length is a power of two
	first, end int
}

func (r *ring[T]) slot(sequence int) *T { return &r.slots[sequence&(len(r.slots)-1)] }

func (r *ring[T]) holds(sequence int) bool { return r.first <= sequence && sequence < r.end }

func (r *ring[T]) get(sequence int) (value T) {
	if r.holds(sequence) {
		return *r.slot(sequence)
	}
	return value
}

func (r *ring[T]) set(sequence int, value T) {
	if sequence >= r.first {
		r.extendTo(sequence + 1)
		*r.slot(sequence) = value
	}
}

// extendTo adds zero values up to, but not including, end.
func (r *ring[T]) extendTo(end int) {
	if end-r.first > len(r.slots) {
		r.grow(end - r.first)
	}
	for ; r.end < end; r.end++ {
		var zero T
		*r.slot(r.end) = zero
	}
}

func (r *ring[T]) grow(needed int) {
	size := max(len(r.slots), 8)
	for size < needed {
		size *= 2
	}
	old := *r
	r.slots = make([]T, size)
	for sequence := r.first; sequence < r.end; sequence++ {
		*r.slot(sequence) = *old.slot(sequence)
	}
}

func (r *ring[T]) forgetBelow(first int) {
	r.first = max(r.first, first)
	r.end = max(r.end, r.first)
}

// restartAt empties the ring.
func (r *ring[T]) restartAt(first int) { r.first, r.end = first, first }

func (r *ring[T]) isEmpty() bool { return r.first == r.end }
