package errmodel

import (
	"fmt"
	"math"
	"slices"

	"nsgo/sdk"
)

// The values of sttype_.
const (
	stepsByTime   = 0
	stepsByPacket = 1
)

// MultiState is a Markov chain whose states are other error models.
type MultiState struct {
	Unrated
	Stepping int     `ns:"sttype_=pkt" help:"0 if the chain steps when a period ends, 1 if at every packet"`
	Expired  int     `ns:"texpired_=0" help:"1 once the present state's period is over"`
	Period   float64 `ns:"curperiod_=0.0" help:"seconds that the present state lasts"`

	states  []chainState
	current sdk.Ref
	settled bool // the present state has seen a packet
	entered float64

	corruptHook, transitionHook, timeTransitionHook hook
}

type chainState struct {
	model   sdk.Ref
	period  float64
	chances []float64 // of going to each state
}

// MultiStateClass is ErrorModel/MultiState.
func MultiStateClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/MultiState",
		Help: "a Markov chain of error models: new ErrorModel/MultiState models periods matrix unit pkt|time count first",
		New:  func() sdk.Instance { return &MultiState{} }, Extends: ModelClass(),
		Commands: []sdk.Command{
			{Name: "error-model", Help: "the model in force", Run: func(m *MultiState) sdk.Ref { return m.current }},
			{Name: "error-model", Args: "model", Help: "put model in force", Run: func(m *MultiState, model sdk.Ref) { m.current = model }},
			{Name: "sttype", Help: "pkt or time: when the chain steps", Run: (*MultiState).stepping},
			{Name: "sttype", Args: "pkt|time", Help: "step at every packet, or when a period ends", Run: (*MultiState).setStepping},
			{Name: "corrupt", Help: "step the chain; a script may override it", Run: (*MultiState).step},
			{Name: "transition", Help: "choose the next state; a script may override it", Run: (*MultiState).transition},
			{Name: "time-transition", Help: "the same, but only once the period is over", Run: (*MultiState).timeTransition},
		},
		Script: `
ErrorModel/MultiState instproc corrupt {} {$self cmd corrupt}
ErrorModel/MultiState instproc transition {} {$self cmd transition}
ErrorModel/MultiState instproc time-transition {} {$self cmd time-transition}
`,
	}
}

// Init takes the chain, and shows it to scripts in the manual's instance variables.
func (m *MultiState) Init(args []sdk.Word) error {
	names := []string{"states_", "periods_", "transmatrix_", "transunit_", "", "nstates_", "curstate_"}
	if len(args) != len(names) {
		return usage("ErrorModel/MultiState models periods matrix unit pkt|time count first")
	}
	for i, name := range names {
		if name != "" {
			m.Self().Call("set", name, args[i])
		}
	}
	models, periods, matrix, count := args[0].Fields(), args[1].Fields(), args[2], args[5].Int()
	if count < 1 || count > len(models) {
		return fmt.Errorf("it is said to have %d states but lists %d models; make the two agree", count, len(models))
	}
	for i, model := range models[:count] {
		state := chainState{model: m.Resolve(model), period: sdk.Word(optional(periods, i, "0")).Float()}
		for _, chance := range m.Run("lindex", matrix, i).Fields() {
			state.chances = append(state.chances, chance.Float())
		}
		state.chances = state.chances[:min(count, len(state.chances))]
		m.states = append(m.states, state)
	}
	m.current = m.Resolve(args[6])
	m.setStepping(string(args[4]))
	if first := m.state(); m.Stepping == stepsByTime {
		m.Period = first.period
	}
	return nil
}

func (m *MultiState) stepping() string {
	if m.Stepping == stepsByTime {
		return "time"
	}
	return "pkt"
}

func (m *MultiState) setStepping(name string) {
	m.Stepping = stepsByPacket
	if name == "time" {
		m.Stepping = stepsByTime
	}
}

// Reset starts the present state's period again at the next packet.
func (m *MultiState) Reset() { m.settled = false }

// Corrupt steps the chain, and asks the model that is then in force.
func (m *MultiState) Corrupt(p *sdk.Packet) bool {
	if m.Stepping == stepsByTime && m.Now()-m.entered >= m.Period {
		m.Expired = 1
	}
	if m.corruptHook.overridden(&m.Object, "corrupt") {
		m.Self().Call("corrupt")
	} else {
		m.step()
	}
	// As in ns-2, a step back to the same state starts no new period, so the next packet steps again.
	if !m.settled {
		m.settled, m.entered, m.Expired = true, m.Now(), 0
	}
	if model, ok := m.current.Local().(Corrupter); ok {
		return model.Corrupt(p)
	}
	return m.Tell(m.current, sdk.Signal{Name: signalCorrupt, Value: sdk.Value{Packet: m.CopyPacket(p)}}).Int != 0
}

func (m *MultiState) step() {
	next := m.choose()
	if next == m.current {
		return
	}
	if left, ok := m.current.Local().(sdk.Resetter); ok {
		left.Reset()
	} else {
		m.current.Call("reset")
	}
	m.current, m.settled = next, false
	m.Self().Call("set", "curstate_", next)
}

func (m *MultiState) choose() sdk.Ref {
	switch byTime := m.Stepping == stepsByTime; {
	case byTime && m.timeTransitionHook.overridden(&m.Object, "time-transition"):
		return m.Resolve(m.Self().Call("time-transition"))
	case byTime:
		return m.timeTransition()
	case m.transitionHook.overridden(&m.Object, "transition"):
		return m.Resolve(m.Self().Call("transition"))
	}
	return m.transition()
}

func (m *MultiState) transition() sdk.Ref {
	if next := m.drawState(); next != nil {
		return next.model
	}
	return m.current
}

func (m *MultiState) timeTransition() sdk.Ref {
	if m.Expired != 1 {
		return m.current
	}
	if next := m.drawState(); next != nil {
		m.Period = next.period
		return next.model
	}
	return m.current
}

func (m *MultiState) state() *chainState {
	index := slices.IndexFunc(m.states, func(s chainState) bool { return s.model == m.current })
	if index < 0 {
		m.Failf("its state %s is not one of its models; start it in one from the list", m.current.Name())
	}
	return &m.states[index]
}

// drawState returns nil if the draw falls beyond a row that sums to less than 1.
func (m *MultiState) drawState() *chainState {
	drawn := float64(m.Random().Int()) / math.MaxInt32 // the script's `uniform 0 1`
	total := 0.0
	for i, chance := range m.state().chances {
		if total += chance; drawn <= total {
			return &m.states[i]
		}
	}
	m.Stdout().Printf("Misconfigured state transition: prob %.17g total %.17g %d\n", drawn, total, len(m.states))
	m.warnOnce("a row of its matrix sums to less than 1, so it sometimes stays where it is")
	return nil
}
