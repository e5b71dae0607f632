package dsr

import (
	"slices"
	"testing"
)

func path(nodes ...int32) Path { return pathOf(nodes) }

func wantRoute(t *testing.T, c *cache, to int32, want ...int32) {
	t.Helper()
	if got, _ := c.find(to, false); !slices.Equal(got.Nodes(), want) {
		t.Errorf("the route to %d is %v, want %v", to, got.Nodes(), want)
	}
}

func TestAnOverheardPathWinsOnlyIfShorter(t *testing.T) {
	c := newCache(0)
	c.add(path(0, 1, 2, 3))
	c.notice([]int32{9, 4, 5, 3}, 2) // 4 sends to 5
	wantRoute(t, &c, 5, 0, 4, 5)
	wantRoute(t, &c, 3, 0, 1, 2, 3)
	c.notice([]int32{8, 0, 6, 3}, 1)
	wantRoute(t, &c, 3, 0, 6, 3)
	wantRoute(t, &c, 9)
}

func TestABrokenLinkCutsPathsOneWay(t *testing.T) {
	c := newCache(0)
	c.add(path(0, 1, 2, 3))
	c.add(path(0, 2, 1, 4))
	c.removeLink(link{1, 2})
	wantRoute(t, &c, 3)
	wantRoute(t, &c, 1, 0, 1)
	wantRoute(t, &c, 4, 0, 2, 1, 4)
}

func TestAPathInUseOutlivesOverheardOnes(t *testing.T) {
	c := newCache(0)
	c.notice([]int32{0, 1}, 0)
	c.notice([]int32{0, 2}, 0)
	c.find(1, true)
	for other := range int32(2 * secondaryPaths) {
		c.notice([]int32{0, 100 + other}, 0)
	}
	wantRoute(t, &c, 1, 0, 1)
	wantRoute(t, &c, 2)
}

func TestLoopsAreCutOut(t *testing.T) {
	got := path(1, 2, 3, 4, 2, 5, 6, 5, 7).withoutLoops()
	if want := []int32{1, 2, 5, 7}; !slices.Equal(got.Nodes(), want) {
		t.Errorf("got %v, want %v", got.Nodes(), want)
	}
}

func TestTheCacheAllocatesNothingOnceFull(t *testing.T) {
	c, next := newCache(0), int32(0)
	overhear := func() {
		next++
		c.notice([]int32{next, next + 1, next + 2}, 1)
		c.find(next, false)
	}
	for range secondaryPaths {
		overhear()
	}
	if allocations := testing.AllocsPerRun(100, overhear); allocations != 0 {
		t.Errorf("%g allocations for each packet", allocations)
	}
}
