// Command ns-plugin-aodv is the aodv plugin as an executable of its own.
package main

import (
	"nsgo/plugins/aodv"
	"nsgo/sdk"
)

func main() { sdk.Serve(aodv.Plugin()) }
