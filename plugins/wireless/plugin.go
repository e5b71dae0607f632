// Package wireless provides mobile nodes and their radios, channels, energy,
// queues and traces, and IEEE 802.11 (manual chapters 16, 18 and 19).
//
// A routing protocol embeds [Router]; docs/plugins/wireless.md has the contract.
package wireless

import (
	_ "embed"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/wireless/dcf"
	"nsgo/plugins/wireless/dcfext"
	"nsgo/plugins/wireless/radio"
	"nsgo/plugins/wireless/simplemac"
	"nsgo/sdk"
)

//go:embed node_config.tcl
var nodeConfig string

//go:embed old_nodes.tcl
var oldNodes string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "wireless", Version: "1.0.0", Help: "mobile nodes, radios and IEEE 802.11",
		Classes: append([]*sdk.Class{
			MobileNodeClass(), TopographyClass(), GodClass(), EnergyModelClass(), DumbAgentClass(),
			ChannelClass(), PhyClass(), AntennaClass(),
			propagationClass[FreeSpace]("FreeSpace", "one clear path"),
			propagationClass[TwoRayGround]("TwoRayGround", "a clear path and a reflection from the ground"),
			shadowingClass(),
			propagationClass[Nakagami]("Nakagami", "a power law in three stretches, with Nakagami fading"),
			PriQueueClass(), BandedQueueClass(), controlPacketsClass(),
			dcf.Class(), dcfext.Class(), simplemac.SimpleClass(), simplemac.TDMAClass(),
			PhyExtClass(), BeaconerClass(),
		}, traceClasses()...),
		Headers:     append(linklayer.Headers(), radio.Header, radio.ModulationHeader, dcf.RelayHeader),
		PacketTypes: []sdk.TypeName{{Type: typePBC, Name: "PBC"}},
		Scripts:     []sdk.Script{{Name: "node_config.tcl", Text: nodeConfig}, {Name: "old_nodes.tcl", Text: oldNodes}},
	}
}
