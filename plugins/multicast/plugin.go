// Package multicast provides multicast routing (manual chapter 31).
//
// Data never enters the plugin: the core's classifier and replicators forward
// it. Each node's router fills them, and takes the packets that they cannot place
// to a protocol. A protocol is an OTcl object, so that scripts can replace or
// extend it; each of ours hands its work to an engine in Go.
package multicast

import (
	"embed"

	"nsgo/sdk"
)

//go:embed *.tcl
var scripts embed.FS

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	plugin := &sdk.Plugin{
		Name: "multicast", Version: "1.0.0", Help: "multicast routing: centralized, dense mode and shared trees",
		Classes: []*sdk.Class{
			routerClass(), controlClass(), encapsulatorClass(), decapsulatorClass(),
			denseClass(), sharedClass(), bidirectionalClass(), gateClass(), centralClass(), electionClass(),
			transitClass(), tapClass(),
		},
		Headers:     []sdk.HeaderLayout{tunnelHeader, upstreamHeader},
		PacketTypes: append(controlTypes(), sdk.TypeName{Type: typeEncapsulated, Name: "encap"}),
	}
	// Neither can fail: the files are part of the executable.
	files, _ := scripts.ReadDir(".")
	for _, file := range files {
		text, _ := scripts.ReadFile(file.Name())
		plugin.Scripts = append(plugin.Scripts, sdk.Script{Name: file.Name(), Text: string(text)})
	}
	return plugin
}
