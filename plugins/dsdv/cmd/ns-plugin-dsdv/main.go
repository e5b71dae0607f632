// Command ns-plugin-dsdv is the dsdv plugin as an executable of its own.
package main

import (
	"nsgo/plugins/dsdv"
	"nsgo/sdk"
)

func main() { sdk.Serve(dsdv.Plugin()) }
