// Command ns-plugin-cbq is the cbq plugin as an executable of its own.
package main

import (
	"nsgo/plugins/cbq"
	"nsgo/sdk"
)

func main() { sdk.Serve(cbq.Plugin()) }
