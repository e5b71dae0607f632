// Package linklayer provides what LANs, wireless nodes and satellites share:
// the link layer with ARP, and the bases of every MAC, physical layer and
// channel (manual chapter 14 and section 16.1).
//
// A new MAC embeds [Mac] and names [MacClass] in its class's Extends; so too
// for [Phy], [Channel] and [LL]. It may be in any plugin and any process.
package linklayer

import (
	_ "embed"

	"nsgo/sdk"
)

//go:embed options.tcl
var options string

// Headers lists the headers that a plugin built on this one must declare.
func Headers() []sdk.HeaderLayout { return []sdk.HeaderLayout{sdk.HopHeader, Header, ARPHeader} }

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "linklayer", Version: "1.0.0", Help: "the link layer, ARP, and the bases of MACs and channels",
		Classes:     []*sdk.Class{LLClass(), ARPTableClass(), MacClass(), PhyClass(), ChannelClass()},
		Headers:     Headers(),
		PacketTypes: []sdk.TypeName{{Type: TypeARP, Name: "ARP"}, {Type: TypeMAC, Name: "MAC"}},
		Scripts:     []sdk.Script{{Name: "options.tcl", Text: options}},
	}
}
