// Package errmodel provides the error models, which lose, corrupt, mark or
// delay the packets that pass through them (manual chapter 13).
//
// A new model embeds [Model], has the method of [Corrupter], and names
// [ModelClass] in its class's Extends.
package errmodel

import (
	_ "embed"

	"nsgo/sdk"
)

//go:embed two_state.tcl
var twoStateForms string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "errmodel", Version: "1.0.0", Help: "models of packet loss and corruption",
		Classes: []*sdk.Class{
			ModelClass(), UniformClass(), ListClass(), PeriodicClass(), SelectClass(), TraceClass(),
			TwoStateClass(), ComplexTwoStateClass(), MultiStateClass(), ModuleClass(), FECClass(),
		},
		Headers: []sdk.HeaderLayout{BitsHeader},
		Scripts: []sdk.Script{{Name: "two_state.tcl", Text: twoStateForms}},
	}
}
