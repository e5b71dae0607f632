// Command ns-plugin-fulltcp is the fulltcp plugin as an executable of its own.
package main

import (
	"nsgo/plugins/tcp/fulltcp"
	"nsgo/sdk"
)

func main() { sdk.Serve(fulltcp.Plugin()) }
