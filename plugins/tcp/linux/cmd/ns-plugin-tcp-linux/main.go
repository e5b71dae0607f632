// Command ns-plugin-tcp-linux is the tcp-linux plugin as an executable of its own.
package main

import (
	"nsgo/plugins/tcp/linux"
	"nsgo/sdk"
)

func main() { sdk.Serve(linux.Plugin()) }
