package core

import (
	"math"
	"math/rand/v2"

	"nsgo/pluginapi"
	"nsgo/pluginapi/random"
)

// RandomStreams hands out independent streams (manual section 25.1).
type RandomStreams struct {
	// Default is the stream of objects that were given no other. Its state is
	// kept in Simulation.Random, which travels to plugins.
	Default *RNG
	// Substream is where each stream starts when it is made or seeded.
	Substream uint64
	// Heuristic, if set, gives the seeds that would otherwise differ from run to run.
	Heuristic *random.Seed
	next      random.Seed
}

func (s *Simulation) startRandomStreams() {
	first := s.NewRNG()
	first.Seed(1)
	first.MakeDefault()
}

// RNG is one stream of random numbers.
type RNG struct {
	sim       *Simulation
	own       random.Seed
	substream random.Seed
}

// NewRNG returns the next stream.
func (s *Simulation) NewRNG() *RNG {
	r := &RNG{}
	r.Start(s)
	return r
}

// Start makes r the next stream of sim.
func (r *RNG) Start(sim *Simulation) {
	r.sim, r.substream = sim, sim.Streams.next.SkipSubstreams(sim.Streams.Substream)
	sim.Streams.next = sim.Streams.next.NextStream()
	r.RestartSubstream()
}

// HeuristicSeed returns a seed for a script that names none.
func (r *RNG) HeuristicSeed() int {
	const seeds = math.MaxInt32 - 1
	if source := r.sim.Streams.Heuristic; source != nil {
		return 1 + int(source.Next()*seeds)
	}
	return 1 + rand.IntN(seeds)
}

// State is where the stream now stands.
func (r *RNG) State() *random.Seed {
	if r.sim.Streams.Default == r {
		return &r.sim.Random.Seed
	}
	return &r.own
}

// Seed restarts the stream. As in ns-2, the streams made after it follow from the same seed.
func (r *RNG) Seed(number uint32) {
	r.sim.Streams.next = random.SeedOf(number)
	r.Start(r.sim)
}

// RestartSubstream goes back to the start of the present substream.
func (r *RNG) RestartSubstream() { *r.State() = r.substream }

// NextSubstream goes to the start of the next substream.
func (r *RNG) NextSubstream() {
	r.substream = r.substream.NextSubstream()
	r.RestartSubstream()
}

// MakeDefault makes r the default stream.
func (r *RNG) MakeDefault() {
	if old := r.sim.Streams.Default; old != nil {
		old.own = r.sim.Random.Seed
	}
	r.sim.Streams.Default, r.sim.Random.Seed = r, r.own
}

// Next returns a number in (0, 1).
func (r *RNG) Next() float64 { return r.State().Next() }

// Spare returns the simulation's one spare normal variate.
func (r *RNG) Spare() *random.Spare { return &r.sim.Random.Spare }

// Stream draws from distributions.
func (r *RNG) Stream() random.Stream { return random.Stream{Source: r} }

// Signal answers a plugin's draw.
func (r *RNG) Signal(_ any, signal pluginapi.Signal) (answer pluginapi.Value) {
	if signal.Name == pluginapi.SignalDraw {
		answer.Real = r.Next()
	}
	return answer
}
