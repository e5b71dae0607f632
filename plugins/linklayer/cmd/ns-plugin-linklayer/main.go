// Command ns-plugin-linklayer is the linklayer plugin as an executable of its own.
package main

import (
	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

func main() { sdk.Serve(linklayer.Plugin()) }
