// Package dynamics makes links and nodes fail and recover (manual chapter 32).
//
// It is all OTcl: a model only says when, and scripts write their own by subclassing rtModel.
package dynamics

import (
	_ "embed"

	"nsgo/sdk"
)

var (
	//go:embed link.tcl
	link string
	//go:embed schedule.tcl
	schedule string
	//go:embed models.tcl
	models string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "dynamics", Version: "1.0.0", Help: "links and nodes that fail and recover",
		Scripts: []sdk.Script{{Name: "link.tcl", Text: link}, {Name: "schedule.tcl", Text: schedule}, {Name: "models.tcl", Text: models}},
	}
}
