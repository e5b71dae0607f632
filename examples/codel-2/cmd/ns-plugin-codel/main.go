// Command ns-plugin-codel is the plugin's executable.
package main

import (
	"example.com/codel/v2"
	"nsgo/sdk"
)

func main() { sdk.Serve(codel.Plugin()) }
