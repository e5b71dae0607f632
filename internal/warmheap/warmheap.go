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

// Values of GOGC. Go collects no heap under 4 MB times this share, nor one that has grown by less than it.
const (
	smallGrowth = 300
	usualGrowth = 100
)

// smallBytes is the most that a small heap keeps in use.
const smallBytes = 8 << 20

// CollectSeldomWhileSmall does nothing if the user has set GOGC.
func CollectSeldomWhileSmall() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(smallGrowth)
		lookAfterNextCollection()
	}
}

func lookAfterNextCollection() {
	runtime.AddCleanup(new(*int), func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		if metrics.Read(live); live[0].Value.Uint64() > smallBytes {
			debug.SetGCPercent(usualGrowth)
		} else {
			lookAfterNextCollection()
		}
	}, struct{}{})
}
