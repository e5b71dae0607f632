package errmodel

import (
	"strings"

	"nsgo/pluginapi/textfile"
	"nsgo/sdk"
)

// endless is ns-2's length for a good run that is never meant to end.
const endless = 123456789

// Trace replays runs of good and lost packets from a file.
type Trace struct {
	Unrated
	Good float64 `ns:"good_=123456789" help:"packets still to pass before the next loss"`
	Loss float64 `ns:"loss_=0" help:"packets to lose after those"`

	opened bool
	unread string
	read   hook
}

// TraceClass is ErrorModel/Trace.
func TraceClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/Trace", Help: "errors from a file whose lines are `good lost`: new ErrorModel/Trace ?file?",
		New: func() sdk.Instance { return &Trace{} }, Extends: ModelClass(),
		Commands: []sdk.Command{
			{Name: "open", Args: "file", Help: "replay file from its first line", Run: (*Trace).Open},
			{Name: "read", Help: "set good_ and loss_ from the next line; a script may override it", Run: (*Trace).readLine},
		},
		Script: "ErrorModel/Trace instproc read {} {$self cmd read}",
	}
}

// Init opens the file, if one is named.
func (t *Trace) Init(args []sdk.Word) error {
	if len(args) > 1 {
		return usage("ErrorModel/Trace ?file?")
	}
	if name := optional(args, 0, ""); name != "" {
		t.Open(name)
	}
	return nil
}

// Open starts on a file.
func (t *Trace) Open(name string) {
	data, err := t.ReadFile(name)
	if err != nil {
		t.Failf("it cannot read its loss trace (%v); name a file whose lines are `good lost`", err)
	}
	t.opened, t.unread = true, textfile.Decode(data)
	t.Self().Call("read")
}

// readLine gives zeros past the end of the file, which let every packet through.
func (t *Trace) readLine() {
	if !t.opened {
		t.Good, t.Loss = endless, 0
		return
	}
	var line string
	line, t.unread, _ = strings.Cut(t.unread, "\n")
	var counts [2]float64
	column := 0
	for field := range strings.FieldsSeq(line) {
		if column < len(counts) {
			counts[column] = sdk.Word(field).Float()
		}
		column++
	}
	t.Good, t.Loss = counts[0], counts[1]
}

// Corrupt counts p against the present line.
func (t *Trace) Corrupt(*sdk.Packet) bool {
	if t.Good <= 0 && t.Loss <= 0 {
		if t.read.overridden(&t.Object, "read") {
			t.Self().Call("read")
		} else {
			t.readLine()
		}
		if t.Good < 0 {
			t.Good = endless
		}
	}
	good, lost := t.Good > 0, t.Loss > 0
	t.Good--
	if good {
		return false
	}
	t.Loss--
	return lost
}
