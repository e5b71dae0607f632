// Package pluginapi is the contract between the simulator and its plugins:
// the values they exchange, the operations they ask of each other, and the
// go-plugin handshake. Plugin authors use package sdk, which hides it.
//
// The two sides take turns. Each may post operations that need no answer and
// call operations that do; calls nest in both directions. pb/plugin.proto
// gives the same contract to other languages.
package pluginapi
