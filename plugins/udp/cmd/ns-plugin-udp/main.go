// Command ns-plugin-udp is the udp plugin as an executable of its own.
package main

import (
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

func main() { sdk.Serve(udp.Plugin()) }
