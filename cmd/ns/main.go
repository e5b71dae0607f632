// Command ns runs ns-2 simulation scripts.
package main

import (
	"errors"
	"fmt"
	"os"

	"nsgo/internal/warmheap"
	"nsgo/sdk"
)

func main() {
	warmheap.CollectOnlyAboveFloor()
	if sdk.Started() { // ns starts itself again to hold the bundled plugins
		sdk.Serve(bundle()...)
	}
	err := newRootCommand().Execute()
	status, reported := errors.AsType[exitStatus](err)
	if err != nil && !reported {
		fmt.Fprintln(os.Stderr, "ns:", err)
		status = 1
	}
	os.Exit(int(status))
}
