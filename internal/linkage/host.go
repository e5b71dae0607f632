package linkage

import (
	"fmt"
	"io"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
)

// pluginHost is the script's side of what plugins ask for.
type pluginHost struct {
	*Linkage
}

func (h pluginHost) Lookup(handle string) any {
	object := h.Value(handle).Object()
	if native := object.Native(); native != nil {
		return native
	}
	return object.otcl
}

func (h pluginHost) object(native any) Object {
	if plain, ok := native.(*otcl.Object); ok {
		return h.Wrap(plain)
	}
	return h.ObjectOf(native)
}

func (h pluginHost) Handle(native any) string { return h.Value(h.object(native)).String() }

func (h pluginHost) Describe(native any) string {
	text := h.object(native).String()
	if now := h.Sim.Now; now.Rank > 0 {
		text += fmt.Sprintf(" at %.9g s", now.Time)
	}
	return text
}

func (h pluginHost) Script(text string, words []string) string {
	if len(words) > 0 {
		return h.Eval(words).String()
	}
	return h.Eval(tcl.Str(text)).String()
}

func (h pluginHost) Channel(name string) io.Writer { return h.Output(name) }

func (h pluginHost) Warn(native any, message string) {
	object := h.object(native)
	if object.IsNil() {
		h.Warnf("%s", message)
		return
	}
	h.WarnAt(object.shadow().made, object.Class().Name()+": "+message)
}
