package errmodel

import (
	"math"

	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

// askForEventTrace gets the model a trace if the script has called eventtrace-all.
func (m *Model) askForEventTrace() {
	m.Resolve(m.Run("Simulator", "instance")).Call("create-eventtrace", "Event", m.Self())
}

// traceEvent names the model by its handle, where ns-2 prints a memory address.
func (m *Model) traceEvent(event string) {
	const microseconds = 1e6
	now := math.Floor(float64(m.Now()*microseconds)+0.5) / microseconds
	rest := string(units.Appendf(nil, "%.15g ErrModelTimer %s %s", now, m.Name(), event))
	m.Tell(m.Events, sdk.Signal{Name: pluginapi.SignalTraceLine, Value: sdk.Value{Text: "E " + rest}})
	m.Tell(m.Events, sdk.Signal{Name: pluginapi.SignalNamLine, Value: sdk.Value{Text: "E -t " + rest}})
}
