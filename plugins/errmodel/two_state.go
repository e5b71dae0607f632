package errmodel

import (
	"fmt"

	"nsgo/sdk"
)

const (
	good = 0
	bad  = 1

	// longestOutage is where ns-2 cuts off a bad state, in seconds.
	longestOutage = 120
	// mostEmptyStates in a row means that the random variables give nothing but zero.
	mostEmptyStates = 100_000
)

// alternation switches between a good and a bad state, each of random length.
type alternation struct {
	lengths [2]sdk.Ref
	state   int
	begun   bool
	left    float64
	empty   int
	timer   *sdk.Timer
}

// setLength starts the clock once both states have a length, if the unit is time.
func (a *alternation) setLength(m *Model, state int, variable sdk.Ref) {
	a.lengths[checkIndex(m, state)] = variable
	if m.Unit == Time && !a.lengths[good].IsZero() && !a.lengths[bad].IsZero() {
		a.timer = m.NewTimer(func() { a.switchByTime(m) })
		a.switchByTime(m)
	}
}

func checkIndex(m *Model, index int) int {
	if index != good && index != bad {
		m.Failf("it has no random variable %d; use 0 or 1", index)
	}
	return index
}

// enter moves to the next state, the good one at first, and returns its length.
func (a *alternation) enter(m *Model) float64 {
	if a.begun {
		a.state ^= 1
	} else {
		a.begun, a.state = true, good
	}
	length := a.lengths[a.state].Draw()
	if length > 0 {
		a.empty = 0
	} else if a.empty++; a.empty > mostEmptyStates {
		m.Failf("both of its states last no time at all; give one of their random variables a mean above 0")
	}
	return length
}

func (a *alternation) switchByTime(m *Model) {
	length := a.enter(m)
	if a.state == bad {
		length = min(length, longestOutage)
	}
	a.timer.Reset(length)
	if !m.Events.IsZero() {
		m.traceEvent(fmt.Sprintf("STATE %d, DURATION %f", a.state, length))
	}
}

// cover uses up length, and reports whether any of it was in the bad state.
func (a *alternation) cover(m *Model, length float64) bool {
	if !a.begun {
		a.left = a.enter(m)
	}
	hit := a.state == bad && a.left > 0
	for a.left -= length; a.left <= 0; {
		a.left += a.enter(m)
		hit = hit || a.state == bad
	}
	return hit
}

// TwoState is Gilbert's model: good and bad states take turns, and the bad one loses everything.
type TwoState struct {
	Unrated
	states alternation
}

// TwoStateClass is ErrorModel/TwoState.
func TwoStateClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/TwoState", Help: "good and bad states of random length: new ErrorModel/TwoState good bad ?unit?",
		New: func() sdk.Instance { return &TwoState{} }, Extends: ModelClass(),
		Commands: []sdk.Command{
			{Name: "ranvar", Args: "state", Help: "the random variable for the length of state 0 (good) or 1 (bad)",
				Run: func(t *TwoState, state int) sdk.Ref { return t.states.lengths[checkIndex(&t.Model, state)] }},
			{Name: "ranvar", Args: "state variable", Help: "draw the state's lengths from variable",
				Run: func(t *TwoState, state int, variable sdk.Ref) { t.states.setLength(&t.Model, state, variable) }},
		},
	}
}

// Init takes the two random variables and the unit.
func (t *TwoState) Init(args []sdk.Word) error {
	if len(args) < 2 || len(args) > 3 {
		return usage("ErrorModel/TwoState goodVariable badVariable ?unit?")
	}
	t.Check(t.SetUnit(optional(args, 2, "pkt")))
	t.askForEventTrace()
	t.states.setLength(&t.Model, good, t.Resolve(args[good]))
	t.states.setLength(&t.Model, bad, t.Resolve(args[bad]))
	return nil
}

// Reset makes the next state a good one.
func (t *TwoState) Reset() { t.states.begun = false }

// Corrupt reports whether p meets the bad state.
func (t *TwoState) Corrupt(p *sdk.Packet) bool {
	if t.Unit == Time {
		return t.states.state == bad
	}
	return t.states.cover(&t.Model, t.Length(p))
}

// ComplexTwoState loses packets while two independent alternations are both
// bad: a slow one for spells of trouble, and a fast one for the losses within them.
type ComplexTwoState struct {
	Unrated
	layers [2]alternation
}

// ComplexTwoStateClass is ErrorModel/ComplexTwoStateMarkov.
func ComplexTwoStateClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/ComplexTwoStateMarkov",
		Help: "errors while two on/off processes are both bad: new ErrorModel/ComplexTwoStateMarkov {good bad good bad} ?time? ?rng?",
		New:  func() sdk.Instance { return &ComplexTwoState{} }, Extends: ModelClass(),
		Commands: []sdk.Command{{
			Name: "ranvar", Args: "process state variable", Help: "draw the lengths of one state of process 0 or 1 from variable",
			Run: (*ComplexTwoState).setLength,
		}},
	}
}

func (c *ComplexTwoState) setLength(layer, state int, variable sdk.Ref) {
	c.layers[checkIndex(&c.Model, layer)].setLength(&c.Model, state, variable)
}

// Init takes the mean lengths of the four states, the unit and the stream.
func (c *ComplexTwoState) Init(args []sdk.Word) error {
	const states = 4
	if len(args) < 1 || len(args) > 3 || len(args[0].Fields()) < states {
		return usage("ErrorModel/ComplexTwoStateMarkov {good bad good bad} ?time? ?rng?")
	}
	c.Check(c.SetUnit(optional(args, 1, "time")))
	c.askForEventTrace()
	for i, mean := range args[0].Fields()[:states] {
		variable := c.Resolve(c.Run("new", "RandomVariable/Exponential"))
		variable.Call("set", "avg_", mean)
		if rng := optional(args, 2, ""); rng != "" {
			variable.Call("use-rng", rng)
		}
		c.setLength(i/2, i%2, variable)
	}
	return nil
}

// Corrupt reports whether both processes are bad now.
func (c *ComplexTwoState) Corrupt(*sdk.Packet) bool {
	if c.Unit != Time {
		c.Failf("its states are measured in seconds, not in the unit %s; make it with the unit time", c.Unit)
	}
	return c.layers[0].state == bad && c.layers[1].state == bad
}
