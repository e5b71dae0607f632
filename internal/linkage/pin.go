package linkage

import (
	"cmp"
	"slices"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/suggest"
)

// pinned is a class variable that keeps its value.
type pinned struct{ value *tcl.Value }

func (p pinned) Get() (*tcl.Value, error) { return p.value, nil }
func (p pinned) Set(*tcl.Value) error     { return nil }

// Pin sets a class default for good. Subclasses and objects may still set their own.
func (l *Linkage) Pin(className, variable, value string) {
	class := l.Class(className).otcl.AsClass()
	// Subclasses come last, since listing them defines them.
	if !slices.Contains(l.variablesOf(class, false), variable) {
		if known := l.variablesOf(class, true); !slices.Contains(known, variable) {
			Failf("%s has no variable %s%s", className, variable,
				cmp.Or(suggest.Hint(variable, known), "; `ns describe "+className+"` lists its variables"))
		}
	}
	for _, ancestor := range class.Precedence() {
		if native := l.natives[ancestor]; native != nil {
			if i, bound := native.indexOf[variable]; bound {
				if doubt := bind.Misread(native.declarations[i].Kind, value); doubt != "" {
					Failf("%s of %s: %s", variable, className, doubt)
				}
			}
		}
	}
	class.Bind(variable, pinned{tcl.Str(value)})
}
