package warmheap

import "testing"

func TestTheHeapGrowsToTheFloorOrDoubles(t *testing.T) {
	for megabytes, want := range map[uint64]int{0: 400, 2: 400, 4: 300, 8: 100, 1000: 100} {
		if got := percentFor(megabytes << 20); got != want {
			t.Errorf("with %d MB in use GOGC is %d, want %d", megabytes, got, want)
		}
	}
}
