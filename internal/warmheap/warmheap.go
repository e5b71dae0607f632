// Package warmheap makes a small run cheaper. Left alone, such a run spends a third
// of its time in page faults and in collecting a heap that is nearly all in use.
package warmheap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	_ "nsgo/internal/warmheap/hugepages" // saves the page faults
)

const (
	floorBytes = 16 << 20
	// Go collects when the heap has grown by GOGC per cent, or has reached that share of 4 MB if that is more.
	usualPercent, goFloorBytes = 100, 4 << 20
)

// CollectOnlyAboveFloor lets the heap reach 16 MB before each collection. It does nothing if the user has set GOGC.
func CollectOnlyAboveFloor() {
	if os.Getenv("GOGC") == "" {
		pace(0)
	}
}

func pace(liveBytes uint64) {
	percent := percentFor(liveBytes)
	if debug.SetGCPercent(percent); percent == usualPercent {
		return
	}
	runtime.AddCleanup(new(*int), func(struct{}) { // after the next collection
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		pace(live[0].Value.Uint64())
	}, struct{}{})
}

func percentFor(liveBytes uint64) int {
	toFloor := int(100*floorBytes/max(liveBytes, 1)) - 100
	return min(max(toFloor, usualPercent), 100*floorBytes/goFloorBytes)
}
