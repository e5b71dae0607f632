// Command ns-plugin-lan is the lan plugin as an executable of its own.
package main

import (
	"nsgo/plugins/lan"
	"nsgo/sdk"
)

func main() { sdk.Serve(lan.Plugin()) }
