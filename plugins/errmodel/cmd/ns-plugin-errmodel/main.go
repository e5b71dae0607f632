// Command ns-plugin-errmodel is the errmodel plugin as an executable of its own.
package main

import (
	"nsgo/plugins/errmodel"
	"nsgo/sdk"
)

func main() { sdk.Serve(errmodel.Plugin()) }
