package errmodel

import "nsgo/sdk"

// hook remembers whether a script overrides a step that runs for many packets,
// so that a model calls the script only if it must.
type hook struct {
	asked, answer bool
}

func (h *hook) overridden(o *sdk.Object, command string) bool {
	if !h.asked {
		h.asked, h.answer = true, o.Overridden(command)
	}
	return h.answer
}
