// Command ns-plugin-ping is the ping plugin as an executable of its own.
package main

import (
	"nsgo/plugins/ping"
	"nsgo/sdk"
)

func main() { sdk.Serve(ping.Plugin()) }
