// Package suggest forwards to pluginapi/suggest.
package suggest

import "nsgo/pluginapi/suggest"

// Hint is suggest.Hint.
func Hint(name string, candidates []string) string { return suggest.Hint(name, candidates) }

// Nearest is suggest.Nearest.
func Nearest(name string, candidates []string) string { return suggest.Nearest(name, candidates) }
