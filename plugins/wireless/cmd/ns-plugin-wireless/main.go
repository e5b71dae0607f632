// Command ns-plugin-wireless is the wireless plugin as an executable of its own.
package main

import (
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

func main() { sdk.Serve(wireless.Plugin()) }
