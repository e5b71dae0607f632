// Command ns-plugin-fairqueue is the fairqueue plugin as an executable of its own.
package main

import (
	"nsgo/plugins/fairqueue"
	"nsgo/sdk"
)

func main() { sdk.Serve(fairqueue.Plugin()) }
