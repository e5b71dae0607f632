// Package cbq provides Class-Based Queueing: a tree of classes, each with a share
// of a link that it may exceed only by borrowing (Floyd and Jacobson, "Link-sharing
// and Resource Management Models for Packet Networks", 1995; manual section 7.3).
package cbq

import (
	_ "embed"

	"nsgo/sdk"
)

//go:embed link.tcl
var link string

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "cbq", Version: "1.0.0", Help: "Class-Based Queueing, with plain or weighted round robin",
		Classes: []*sdk.Class{QueueClass(), WeightedClass(), TrafficClassClass()},
		Scripts: []sdk.Script{{Name: "link.tcl", Text: link}},
	}
}
