// Command ns-plugin-mobileip is the mobileip plugin as an executable of its own.
package main

import (
	"nsgo/plugins/mobileip"
	"nsgo/sdk"
)

func main() { sdk.Serve(mobileip.Plugin()) }
