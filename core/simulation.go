package core

import "nsgo/pluginapi"

// Packet is a simulated packet.
type Packet = pluginapi.Packet

// Simulation holds what the objects of one run share.
type Simulation struct {
	pluginapi.Shared
	Scheduler
	Headers HeaderManager
	Streams RandomStreams
	Traces  TraceFormat
}

// NewSimulation returns a simulation at time zero.
func NewSimulation() *Simulation {
	sim := &Simulation{}
	sim.NextRank = 1
	sim.state = &sim.State
	sim.startRandomStreams()
	return sim
}

// Failure is the panic that unwinds the packet path, which has no error results.
type Failure struct {
	Err error
	// Object is what failed, if the message should name it.
	Object any
}

// Fail abandons the event or script command in hand. The script layer turns it
// into an error that names object, which may be nil.
func Fail(object any, err error) { panic(Failure{Err: err, Object: object}) }
