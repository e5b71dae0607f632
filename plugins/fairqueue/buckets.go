package fairqueue

// mostBuckets keeps a slip of the finger from taking all memory.
const mostBuckets = 1 << 20

// scramble is ns-2's hash of an address, which decides the flows that share a bucket.
func scramble(key int, modulus int32) int {
	k := int32(key)
	return int((k + k>>8 + ^(k >> 4)) % modulus)
}

// buckets holds a T for each hash value, and the order in which those with packets take turns.
type buckets[T any] struct {
	all   []*T
	turns []*T
}

// find returns the bucket for a hash, out of count.
func (b *buckets[T]) find(hash, count int) *T {
	index := (hash%count + count) % count // the hash of a group address is negative
	for index >= len(b.all) {
		b.all = append(b.all, new(T))
	}
	return b.all[index]
}

// rotate sends the first bucket to the end of the line, or out of it if it has no more packets.
func (b *buckets[T]) rotate(more bool) {
	first := b.turns[0]
	b.turns = b.turns[1:]
	if more {
		b.turns = append(b.turns, first)
	}
}

// checkRegrouping fails unless the queue can change to count buckets.
func (b *buckets[T]) checkRegrouping(failf func(string, ...any), count int) {
	if count < 1 || count > mostBuckets {
		failf("it cannot have %d buckets; give a number from 1 to %d", count, mostBuckets)
	}
	if len(b.turns) > 0 {
		failf("its buckets cannot change while it holds packets; set them before `$ns run`")
	}
}
