// Command ns-plugin-hier is the hier plugin as an executable of its own.
package main

import (
	"nsgo/plugins/hier"
	"nsgo/sdk"
)

func main() { sdk.Serve(hier.Plugin()) }
