package pluginapi

import (
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/random"
)

// State is what all objects of a simulation share. It travels with every
// message, so whichever side is running holds the true copy.
type State struct {
	// Now is the event being handled.
	Now agenda.Instant
	// NextRank breaks ties between events: first scheduled, first fired.
	NextRank uint64
	// NextUID numbers packets.
	NextUID int
	// Horizon comes from the host: its next event. During OpWake and OpFire a
	// plugin may fire its own timers that come before it.
	Horizon agenda.Instant
	// Wake comes from a plugin: its earliest timer, or agenda.Never().
	Wake agenda.Instant
	// Random is the default random stream.
	Random random.State
}

// Shared is the State and the packet pool of one simulation in one process.
type Shared struct {
	State
	Packets Pool
}

// After reserves the place in the event order of something that happens delay seconds from now.
func (s *State) After(delay float64) agenda.Instant { return s.At(s.Now.Time + delay) }

// At reserves the place in the event order of something that happens at time.
func (s *State) At(time float64) agenda.Instant {
	s.NextRank++
	return agenda.Instant{Time: time, Rank: s.NextRank - 1}
}

// NewUID returns the next packet number.
func (s *State) NewUID() int {
	s.NextUID++
	return s.NextUID - 1
}
