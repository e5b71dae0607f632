// Command ns-plugin-dsr is the dsr plugin as an executable of its own.
package main

import (
	"nsgo/plugins/dsr"
	"nsgo/sdk"
)

func main() { sdk.Serve(dsr.Plugin()) }
