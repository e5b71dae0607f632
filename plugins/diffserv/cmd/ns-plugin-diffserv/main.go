// Command ns-plugin-diffserv is the diffserv plugin as an executable of its own.
package main

import (
	"nsgo/plugins/diffserv"
	"nsgo/sdk"
)

func main() { sdk.Serve(diffserv.Plugin()) }
