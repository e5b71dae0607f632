package errmodel

import (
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
	rest := string(units.AppendRoundedTime(nil, m.Now())) + " ErrModelTimer " + m.Name() + " " + event
	m.Tell(m.Events, sdk.Signal{Name: pluginapi.SignalTraceLine, Value: sdk.Value{Text: "E " + rest}})
	m.Tell(m.Events, sdk.Signal{Name: pluginapi.SignalNamLine, Value: sdk.Value{Text: "E -t " + rest}})
}
