// Command ns-plugin-shaping is the shaping plugin as an executable of its own.
package main

import (
	"nsgo/plugins/shaping"
	"nsgo/sdk"
)

func main() { sdk.Serve(shaping.Plugin()) }
