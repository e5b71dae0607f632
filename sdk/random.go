package sdk

import (
	"nsgo/pluginapi"
	"nsgo/pluginapi/random"
)

// Random draws from distributions.
type Random = random.Stream

// Random is the default stream, which all objects share.
func (o *Object) Random() Random { return Random{Source: defaultStream{o.runtime}} }

// Random is the stream of an RNG object.
func (r Ref) Random() Random { return Random{Source: scriptStream{r.live()}} }

// Draw returns the next value of a RandomVariable object.
func (r Ref) Draw() float64 {
	e := r.live()
	if e.instance != nil {
		return e.signal(Ref{}, Signal{Name: pluginapi.SignalDraw}).Real
	}
	return e.runtime.call(pluginapi.Op{Code: pluginapi.OpSignal, Object: e.id, Name: pluginapi.SignalDraw}).Real
}

type defaultStream struct {
	runtime *runtime
}

// state lets packets already sent make their draws first.
func (s defaultStream) state() *random.State {
	if s.runtime.host.Unsettled() {
		s.runtime.call(pluginapi.Op{Code: pluginapi.OpFlush})
	}
	return &s.runtime.shared.Random
}

func (s defaultStream) Next() float64        { return s.state().Seed.Next() }
func (s defaultStream) Spare() *random.Spare { return &s.state().Spare }

type scriptStream struct {
	rng *entry
}

func (s scriptStream) Next() float64        { return Ref{s.rng}.Draw() }
func (s scriptStream) Spare() *random.Spare { return defaultStream{s.rng.runtime}.Spare() }
