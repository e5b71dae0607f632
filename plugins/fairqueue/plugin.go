// Package fairqueue provides queues that share a link fairly among flows (manual section 7.3).
package fairqueue

import (
	_ "embed"

	"nsgo/sdk"
)

//go:embed fq_link.tcl
var fqLink string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "fairqueue", Version: "1.0.0", Help: "fair queueing: FQ, SFQ and DRR",
		Classes: []*sdk.Class{FQClass(), SFQClass(), DRRClass()},
		Scripts: []sdk.Script{{Name: "fq_link.tcl", Text: fqLink}},
	}
}
