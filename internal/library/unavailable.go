package library

import (
	_ "embed" // for the list of classes
	"slices"
	"strings"

	"nsgo/internal/linkage"
)

// ns2Classes names the classes of ns-2.35, one a line.
//
//go:embed ns2_classes.txt
var ns2Classes string

// unavailableClass stands in for a class of ns-2 that nothing provides, since
// many scripts set defaults on classes that they never use.
func (n *network) unavailableClass(name string) *linkage.Class {
	if strings.Contains(name, "\n") || !strings.Contains("\n"+ns2Classes, "\n"+name+"\n") {
		return nil
	}
	// Its subclasses would inherit the failure.
	if slices.ContainsFunc(n.ClassNames(), func(provided string) bool { return strings.HasPrefix(provided, name+"/") }) {
		return nil
	}
	return &linkage.Class{Name: name, Methods: []linkage.Method{
		def("init", "?arg ...?", func(linkage.Object, ...linkage.Value) {
			linkage.Failf("the ns-2 class %s is not available: no plugin provides it. "+
				"`ns plugin list` shows what is installed, and `ns plugin install` adds a plugin", name)
		}),
	}}
}
