package fairqueue

import (
	"slices"

	"nsgo/sdk"
)

// DRR is Deficit Round Robin (Shreedhar and Varghese, 1995). Sources hash to
// buckets, each of which may send a quantum of bytes in its turn.
type DRR struct {
	sdk.Queue
	Buckets   int `ns:"buckets_=10,min=1,max=1048576" help:"number of buckets"`
	ByteLimit int `ns:"blimit_=25000,min=0" help:"most bytes in all buckets together"`
	Quantum   int `ns:"quantum_=250,min=1" help:"bytes that a bucket may send in each turn"`
	Masks     int `ns:"mask_=0" help:"if not 0, sources whose addresses differ in the last four bits are one flow"`
	_         int `ns:"limit_=50,inert" help:"ignored, as in ns-2; set blimit_"`

	flows  buckets[deficitBucket]
	bytes  int
	warned bool
}

type deficitBucket struct {
	sdk.FIFO
	deficit  int
	credited bool // it has had the quantum of this turn
	source   int
	used     bool
}

// DRRClass is Queue/DRR.
func DRRClass() *sdk.Class {
	return &sdk.Class{
		Name: "Queue/DRR", Help: "Deficit Round Robin",
		New: func() sdk.Instance { return &DRR{} },
		Commands: []sdk.Command{
			{Name: "blimit", Args: "bytes", Help: "set blimit_", Run: (*DRR).setByteLimit},
			{Name: "buckets", Args: "count", Help: "set buckets_ of an empty queue", Run: (*DRR).setBuckets},
			{Name: "quantum", Args: "bytes", Help: "set quantum_", Run: func(q *DRR, bytes int) { q.Self().Call("set", "quantum_", bytes) }},
			{Name: "mask", Args: "0|1", Help: "set mask_", Run: func(q *DRR, on int) { q.Masks = on }},
		},
	}
}

func (q *DRR) setByteLimit(bytes int) {
	if bytes < q.bytes {
		q.Failf("it holds %d bytes, so its limit cannot be %d; give a higher one", q.bytes, bytes)
	}
	q.ByteLimit = bytes
}

func (q *DRR) setBuckets(count int) {
	q.flows.checkRegrouping(q.Failf, count)
	q.Buckets, q.flows = count, buckets[deficitBucket]{}
}

func (q *DRR) bucketOf(p *sdk.Packet) *deficitBucket {
	const modulus, mask = 1<<24 - 1, 0xfff0
	source := p.Src.Node
	if q.Masks != 0 {
		source &= mask
	}
	bucket := q.flows.find(scramble(source, modulus)+1, q.Buckets)
	if !bucket.used {
		bucket.used, bucket.source = true, source
	} else if bucket.source != source && !q.warned {
		q.warned = true
		q.Warnf("sources %d and %d share a bucket, and so one share of the link; raise buckets_", bucket.source, source)
	}
	return bucket
}

// Enqueue keeps p, and makes room by dropping from the front of the fullest bucket.
func (q *DRR) Enqueue(p *sdk.Packet) {
	bucket := q.bucketOf(p)
	if bucket.Len() == 0 {
		bucket.deficit = 0
		q.flows.turns = append(q.flows.turns, bucket)
	}
	bucket.Push(p)
	q.bytes += p.Size
	for q.bytes > q.ByteLimit {
		q.Drop(q.evict())
	}
}

func (q *DRR) evict() *sdk.Packet {
	turns, fullest := q.flows.turns, 0
	for i, bucket := range turns {
		if bucket.Bytes() > turns[fullest].Bytes() {
			fullest = i
		}
	}
	p := turns[fullest].Pop()
	q.bytes -= p.Size
	if turns[fullest].Len() == 0 { // as in ns-2, it stays credited
		q.flows.turns = slices.Delete(turns, fullest, fullest+1)
	}
	return p
}

// Dequeue goes round the buckets until one has the deficit for its first packet.
func (q *DRR) Dequeue() *sdk.Packet {
	for q.bytes > 0 {
		bucket := q.flows.turns[0]
		if !bucket.credited {
			bucket.deficit += q.Quantum
		}
		bucket.credited = bucket.deficit >= bucket.At(0).Size
		if !bucket.credited {
			q.flows.rotate(true)
			continue
		}
		p := bucket.Pop()
		bucket.deficit -= p.Size
		q.bytes -= p.Size
		if bucket.Len() == 0 {
			bucket.credited = false
			q.flows.rotate(false)
		}
		return p
	}
	return nil
}
