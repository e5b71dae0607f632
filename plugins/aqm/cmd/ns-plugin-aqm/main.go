// Command ns-plugin-aqm is the aqm plugin as an executable of its own.
package main

import (
	"nsgo/plugins/aqm"
	"nsgo/sdk"
)

func main() { sdk.Serve(aqm.Plugin()) }
