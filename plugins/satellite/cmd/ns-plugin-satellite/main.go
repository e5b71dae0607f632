// Command ns-plugin-satellite is the satellite plugin as an executable of its own.
package main

import (
	"nsgo/plugins/satellite"
	"nsgo/sdk"
)

func main() { sdk.Serve(satellite.Plugin()) }
