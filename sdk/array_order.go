package sdk

// ArrayOrder returns distinct keys as `array names` would list them after a
// script had set them in order. Some of ns-2's choices follow from that order.
func ArrayOrder(keys []string) []string {
	const firstSize, fullAt, growth = 4, 3, 4
	buckets := make([][]string, firstSize) // each from oldest to newest
	add := func(key string) {
		var hash uint32
		for i := range len(key) {
			hash += hash<<3 + uint32(key[i])
		}
		bucket := &buckets[hash%uint32(len(buckets))]
		*bucket = append(*bucket, key)
	}
	list := func() (listed []string) {
		for _, bucket := range buckets {
			for i := len(bucket) - 1; i >= 0; i-- {
				listed = append(listed, bucket[i])
			}
		}
		return listed
	}
	for i, key := range keys {
		if add(key); i+1 == fullAt*len(buckets) {
			moved := list()
			buckets = make([][]string, growth*len(buckets))
			for _, key := range moved {
				add(key)
			}
		}
	}
	return list()
}
