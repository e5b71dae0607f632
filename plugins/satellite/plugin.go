// Package satellite provides geostationary and orbiting satellites, their
// terminals, links, handoffs, routes and traces (manual chapter 17).
package satellite

import (
	_ "embed"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/tcp"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

var (
	//go:embed node.tcl
	nodeScript string
	//go:embed simulator.tcl
	simulatorScript string
	//go:embed trace.tcl
	traceScript string
	//go:embed wired.tcl
	wiredScript string
	//go:embed walker.tcl
	walkerScript string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "satellite", Version: "1.0.0", Help: "satellite networks, from one bent pipe to a constellation",
		Classes: []*sdk.Class{
			nodeClass(), terminalPositionClass(), geoPositionClass(), polarPositionClass(),
			linkHeadClass(), linkLayerClass(), MacClass(), alohaClass(), phyClass(), repeaterClass(), channelClass(),
			terminalHandoffClass(), satelliteHandoffClass(), routeObjectClass(), routeAgentClass(), traceClass(),
		},
		Headers: append(linklayer.Headers(), tcp.Header, udp.Header),
		Scripts: []sdk.Script{
			{Name: "simulator.tcl", Text: simulatorScript}, {Name: "trace.tcl", Text: traceScript},
			{Name: "wired.tcl", Text: wiredScript}, {Name: "walker.tcl", Text: walkerScript},
		},
	}
}
