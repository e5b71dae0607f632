// Command ns-plugin-dctcp serves the dctcp plugin.
package main

import (
	"example.com/dctcp"
	"nsgo/sdk"
)

func main() { sdk.Serve(dctcp.Plugin()) }
