// Command ns-plugin-intserv is the intserv plugin as an executable of its own.
package main

import (
	"nsgo/plugins/intserv"
	"nsgo/sdk"
)

func main() { sdk.Serve(intserv.Plugin()) }
