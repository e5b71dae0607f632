package wireless

import (
	"nsgo/pluginapi"
	"nsgo/sdk"
)

// TraceLine is Tracef for a line that is ready, which the caller may then reuse.
func (r *Router) TraceLine(line []byte) {
	if !r.TraceTarget.IsZero() {
		r.Tell(r.TraceTarget, sdk.Signal{Name: pluginapi.SignalTraceLine, Value: sdk.Value{Text: string(line)}})
	}
}
