// Command ns-plugin-multicast is the multicast plugin as an executable of its own.
package main

import (
	"nsgo/plugins/multicast"
	"nsgo/sdk"
)

func main() { sdk.Serve(multicast.Plugin()) }
