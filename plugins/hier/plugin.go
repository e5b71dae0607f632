// Package hier provides hierarchical addresses and their routes (manual chapters
// 15 and 33). A node keeps a route to each node of its cluster, each cluster of
// its domain, and each domain.
package hier

import (
	_ "embed"

	"nsgo/sdk"
)

var (
	//go:embed routing.tcl
	routing string
	//go:embed virtual.tcl
	virtual string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "hier", Version: "1.0.0", Help: "hierarchical addresses and routes, and the virtual classifier",
		Classes: []*sdk.Class{RoutesClass()},
		Scripts: []sdk.Script{{Name: "routing.tcl", Text: routing}, {Name: "virtual.tcl", Text: virtual}},
	}
}
