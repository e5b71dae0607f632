// Command ns-plugin-codel is the plugin's executable.
package main

import (
	"example.com/codel"
	"nsgo/sdk"
)

func main() { sdk.Serve(codel.Plugin()) }
