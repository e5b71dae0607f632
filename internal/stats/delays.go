package stats

import (
	"maps"
	"math"
	"slices"
)

// delays sums up one-way delays in memory that does not grow with their number.
type delays struct {
	count   int
	buckets map[uint32]bucket
}

type bucket struct {
	count   int
	longest float64
}

// bucketOf keeps ten bits of the fraction, so a bucket is at most 0.1% wide.
func bucketOf(delay float64) uint32 { return uint32(math.Float64bits(max(delay, 0)) >> 42) }

func (d *delays) add(delay float64) {
	d.count++
	d.fill(bucketOf(delay), bucket{1, delay})
}

func (d *delays) fill(key uint32, more bucket) {
	if d.buckets == nil {
		d.buckets = map[uint32]bucket{}
	}
	b := d.buckets[key]
	d.buckets[key] = bucket{b.count + more.count, max(b.longest, more.longest)}
}

func (d *delays) merge(other *delays) {
	d.count += other.count
	for key, b := range other.buckets {
		d.fill(key, b)
	}
}

// percentile is by nearest rank.
func (d *delays) percentile(percent int) float64 {
	rank := (d.count*percent + 99) / 100
	for _, key := range slices.Sorted(maps.Keys(d.buckets)) {
		if rank -= d.buckets[key].count; rank <= 0 {
			return d.buckets[key].longest
		}
	}
	return math.NaN()
}

// recent remembers the latest sequence numbers, far more than any window holds.
type recent struct{ newer, older map[int]uint64 } // 64 numbers to a word

func (r *recent) add(number int) (isNew bool) {
	const generation = 1 << 13
	word, bit := number>>6, uint64(1)<<(number&63)
	if (r.newer[word]|r.older[word])&bit != 0 {
		return false
	}
	if r.newer == nil || len(r.newer) == generation {
		r.older, r.newer = r.newer, map[int]uint64{}
	}
	r.newer[word] |= bit
	return true
}
