// Command ns-plugin-quickest serves the quickest plugin.
package main

import (
	"example.com/quickest"
	"nsgo/sdk"
)

func main() { sdk.Serve(quickest.Plugin()) }
