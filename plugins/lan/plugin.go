// Package lan provides wired LANs (manual chapter 14): the virtual node that
// routing sees, the interfaces of its stations, and Ethernet's CSMA/CD.
package lan

import (
	_ "embed"

	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

var (
	//go:embed lan.tcl
	lanScript string
	//go:embed interface.tcl
	interfaceScript string
	//go:embed router.tcl
	routerScript string
	//go:embed abstract.tcl
	abstractScript string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "lan", Version: "1.0.0", Help: "wired LANs and Ethernet",
		Classes: []*sdk.Class{EthernetClass(), WiredPhyClass(), RouterClass(), StationTableClass()},
		Headers: append(linklayer.Headers(), paddingHeader),
		Scripts: []sdk.Script{{Name: "lan.tcl", Text: lanScript}, {Name: "interface.tcl", Text: interfaceScript}, {Name: "abstract.tcl", Text: abstractScript}},
	}
}
