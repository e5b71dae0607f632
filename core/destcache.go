package core

import "math/bits"

// destinationCache is a hash table with linear probing. It is on the path of
// every packet at every hop, where it is several times faster than a map.
type destinationCache struct {
	// Most nodes know only their own address and one peer's, and then need no table.
	few   [2]destination
	table []destination // its length is a power of two, and at most half are in use
	used  int32
	shift uint8 // leaves as many bits of a hash as number the entries
}

func (d *destinationCache) place(address int) *destination {
	const goldenRatio = 0x9e3779b97f4a7c15
	mask := uint64(len(d.table) - 1)
	for i := uint64(address) * goldenRatio >> (d.shift & 63); ; i++ {
		if entry := &d.table[i&mask]; entry.address == address || entry.target == nil {
			return entry
		}
	}
}

func (d *destinationCache) get(address int) Receiver {
	switch {
	case d.table != nil:
		return d.place(address).target
	case d.few[0].address == address:
		return d.few[0].target
	case d.few[1].address == address:
		return d.few[1].target
	}
	return nil
}

// put adds an address that get does not know.
func (d *destinationCache) put(address int, target Receiver) {
	if d.used++; int(d.used) <= len(d.few) {
		d.few[d.used-1] = destination{address, target}
		return
	}
	if 2*int(d.used) > len(d.table) {
		d.grow()
	}
	*d.place(address) = destination{address, target}
}

func (d *destinationCache) grow() {
	old := d.table
	if old == nil {
		old = d.few[:]
	}
	d.table = make([]destination, max(8, 2*len(old)))
	d.shift = uint8(bits.LeadingZeros64(uint64(len(d.table) - 1)))
	for _, entry := range old {
		if entry.target != nil {
			*d.place(entry.address) = entry
		}
	}
}
