// Command ns-plugin-unicast is the unicast plugin as an executable of its own.
package main

import (
	"nsgo/plugins/unicast"
	"nsgo/sdk"
)

func main() { sdk.Serve(unicast.Plugin()) }
