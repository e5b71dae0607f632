// Package apps provides the simulated applications and traffic generators that
// sit above transport agents (manual chapter 40).
package apps

import (
	_ "embed"

	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// Packet types that sources give to their agents or must leave alone, with ns-2's numbers.
const (
	TypePareto      sdk.PacketType = 28
	TypeExponential sdk.PacketType = 29

	typeTCP  sdk.PacketType = 0
	typeTFRC sdk.PacketType = 42
)

var (
	//go:embed old_sources.tcl
	oldSources string
	//go:embed old_traffic.tcl
	oldTraffic string
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "apps", Version: "1.0.0", Help: "FTP, Telnet and traffic generators",
		Classes: []*sdk.Class{
			ApplicationClass(), FTPClass(), TelnetClass(),
			GeneratorClass(), CBRClass(), ExponentialClass(), ParetoClass(), ReplayClass(), TraceFileClass(),
		},
		Headers: []sdk.HeaderLayout{udp.Header},
		PacketTypes: []sdk.TypeName{
			udp.NumberedType(udp.TypeCBR, "cbr"), udp.NumberedType(TypePareto, "pareto"), udp.NumberedType(TypeExponential, "exp"),
		},
		Scripts: []sdk.Script{{Name: "old_sources.tcl", Text: oldSources}, {Name: "old_traffic.tcl", Text: oldTraffic}},
	}
}

// ApplicationClass is Application, which does only what a script's subclass tells it.
func ApplicationClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application", Help: "the base of applications; once started, it calls a subclass's `recv bytes` and `resume`",
		New: func() sdk.Instance { return &sdk.Application{} },
	}
}
