// Command ns-plugin-dynamics is the dynamics plugin as an executable of its own.
package main

import (
	"nsgo/plugins/dynamics"
	"nsgo/sdk"
)

func main() { sdk.Serve(dynamics.Plugin()) }
