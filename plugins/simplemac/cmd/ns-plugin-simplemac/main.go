// Command ns-plugin-simplemac is the simplemac plugin as an executable of its own.
package main

import (
	"nsgo/plugins/simplemac"
	"nsgo/sdk"
)

func main() { sdk.Serve(simplemac.Plugin()) }
