package session

import "nsgo/pluginapi/random"

// What no RNG object draws comes from the far half of a stream, which none of them reaches.
const (
	randSubstreams      = 2 << 49
	heuristicSubstreams = 3 << 49
)

// chooseSubstreams gives a numbered run its own random numbers (manual section 25.1).
func (s *Session) chooseSubstreams() {
	if s.options.Run == 0 {
		return
	}
	substream := uint64(s.options.Run - 1)
	s.Sim.Streams.Substream = substream
	s.Sim.Streams.Heuristic = new(random.SeedOf(1).SkipSubstreams(heuristicSubstreams + substream))
	if substream > 0 { // the cycle of Tcl's own generator is too short to share out
		s.Interp.ReplaceRandom(func(seed uint32) func() float64 {
			state := random.SeedOf(seed).SkipSubstreams(randSubstreams + substream)
			return state.Next
		})
	}
}
