// Package warmheap makes a short run cheaper. Left alone, such a run spends a third
// of its time in page faults and in collecting a heap that is nearly all in use.
package warmheap

import (
	"os"
	"runtime"
	"runtime/debug"

	_ "nsgo/internal/warmheap/hugepages" // saves the page faults
)

// firstGrowth is GOGC until the first collection, which Go then starts at 12 MB and not at 4.
const firstGrowth = 300

// PostponeFirstCollection does nothing if the user has set GOGC.
func PostponeFirstCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(firstGrowth)
	runtime.AddCleanup(new(*int), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
