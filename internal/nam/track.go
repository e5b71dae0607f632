package nam

import "slices"

// Track is the history of one property, in order of time.
type Track struct {
	Times  []float64 `json:"times"`
	Values []string  `json:"values"`
}

// Tracks are properties by name.
type Tracks map[string]*Track

// beforeStart is the time of "-t *". It sorts before the changes at time 0, which ns writes first.
const beforeStart = -1

func (t *Track) set(time float64, value []byte) {
	at := len(t.Times)
	if at > 0 && t.Times[at-1] <= time && t.Values[at-1] == string(value) {
		return
	}
	for at > 0 && t.Times[at-1] > time {
		at--
	}
	t.Times, t.Values = slices.Insert(t.Times, at, time), slices.Insert(t.Values, at, string(value))
}

func (t Tracks) set(name string, time float64, value []byte) {
	if t[name] == nil {
		t[name] = &Track{}
	}
	t[name].set(time, value)
}
