package main

import (
	"nsgo/sdk"
)

// bundle lists the plugins built into ns.
func bundle() []*sdk.Plugin {
	return []*sdk.Plugin{}
}
