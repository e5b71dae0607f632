// Command ns-plugin-tcp is the tcp plugin as an executable of its own.
package main

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

func main() { sdk.Serve(tcp.Plugin()) }
