// Command ns-plugin-blackhole serves the blackhole plugin.
package main

import (
	"example.com/blackhole"
	"nsgo/sdk"
)

func main() { sdk.Serve(blackhole.Plugin()) }
