package library

import (
	"sync"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
)

// countSourceHandle makes a script's first `source` take a handle, as ns-2's does
// for an object that fetches URLs. Where handles are sorted, results depend on it.
func countSourceHandle(l *linkage.Linkage) {
	source := l.Interp.Command("source").Handler()
	skip := sync.OnceFunc(func() { l.SkipHandles(1) })
	l.Interp.Register("source", func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		skip()
		return source.Invoke(in, args)
	})
}
