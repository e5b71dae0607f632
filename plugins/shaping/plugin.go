// Package shaping provides objects that hold packets back: a token bucket
// filter behind an agent, and the delays of a cellular link.
package shaping

import (
	_ "embed"

	"nsgo/sdk"
)

//go:embed attach.tcl
var attach string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "shaping", Version: "1.0.0", Help: "a token bucket filter, and delay spikes on a link",
		Classes: []*sdk.Class{TokenBucketClass(), DelayerClass()},
		Scripts: []sdk.Script{{Name: "attach.tcl", Text: attach}},
	}
}
