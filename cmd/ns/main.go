// Command ns runs ns-2 simulation scripts.
package main

import (
	"fmt"
	"os"

	"nsgo/sdk"
)

func main() {
	if sdk.Started() { // ns starts itself again to hold the bundled plugins
		sdk.Serve(bundle()...)
	}
	status := 0
	if err := newRootCommand(&status).Execute(); err != nil {
		fmt.Fprintln(os.Stderr, "ns:", err)
		status = 1
	}
	os.Exit(status)
}
