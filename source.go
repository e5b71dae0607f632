// Package nsgo holds the project's own source. The module is not published, so
// ns carries it along, to build plugins against and to build itself again.
package nsgo

import "embed"

// Source is the module without its documents and examples.
//
//go:embed go.mod go.sum source.go cmd core internal pluginapi plugins registry sdk
var Source embed.FS
