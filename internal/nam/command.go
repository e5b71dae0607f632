package nam

import (
	"fmt"
	"math"
	"slices"

	"nsgo/pluginapi/units"
)

// command reads a "v" event. In nam that is any Tcl; here none is run.
func (r *reader) command() {
	_, rest := nextWord(r.text[r.values['t'-'A'].start:])
	name, rest := nextWord(rest)
	if string(name) == "-e" {
		name, rest = nextWord(rest)
	}
	first, rest := nextWord(rest)
	second, rest := nextWord(rest)
	switch string(name) {
	case "sim_annotation":
		r.note(string(unquote(rest)))
	case "link-down", "link-up":
		a, _ := parseInteger(second)
		b, _ := parseInteger(rest)
		r.noteOnce(fmt.Sprintf("Link %d–%d is %s", min(a, b), max(a, b), name[len("link-"):]))
	case "node-down", "node-up":
		r.noteOnce(fmt.Sprintf("Node %s is %s", second, name[len("node-"):]))
	case "set_rate_ext":
		r.setStep(units.Time(string(first)))
	case "set_rate":
		if decibels, ok := parseNumber(first); ok {
			r.setStep(math.Pow(10, decibels/10))
		}
	}
}

func (r *reader) note(text string) { r.Notes = append(r.Notes, Note{max(r.time, 0), text}) }

// noteOnce is for failures, which ns reports up to four times.
func (r *reader) noteOnce(text string) {
	for _, note := range slices.Backward(r.Notes) {
		if note.Time != r.time {
			break
		}
		if note.Text == text {
			return
		}
	}
	r.note(text)
}

func (r *reader) setStep(step float64) {
	if step > 0 && !math.IsInf(step, 0) {
		r.Steps.set(r.time, fmt.Append(nil, step))
	}
}
