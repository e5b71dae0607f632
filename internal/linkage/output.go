package linkage

import (
	"fmt"

	"nsgo/internal/tcl"
	"nsgo/internal/tcl/stdlib"
)

// Output is a channel that a simulated object writes to. Scripts often close a
// trace and let the simulation go on, which ns-2 allows, so lines that come
// after that get a warning and not an error.
type Output struct {
	channel *stdlib.Channel
	linkage *Linkage
	lost    bool
}

// lateLine is the first line that an Output had for its channel after that was closed.
type lateLine struct {
	channel string
	time    float64
	place   tcl.Pos
}

// Output finds a channel that is open for writing.
func (l *Linkage) Output(name string) *Output {
	channel, err := l.Channels.Lookup(name)
	Check(err)
	if !channel.Writable() {
		Failf("channel %q wasn't opened for writing; open the file with the mode w", name)
	}
	return &Output{channel: channel, linkage: l}
}

// Write adds text to the channel, unless it is closed.
func (o *Output) Write(text []byte) (int, error) {
	if !o.channel.Closed() {
		return o.channel.Write(text)
	}
	if l := o.linkage; !o.lost {
		o.lost = true
		l.lateLines = append(l.lateLines, lateLine{o.channel.Name(), l.Sim.Time(), l.Interp.Position()})
	}
	return len(text), nil
}

// WarnOfLostLines reports the traces that were closed well before the end. The
// best-known wireless tutorials close theirs at 150 s and halt at 150.01 s.
func (l *Linkage) WarnOfLostLines() {
	const lastMoments = 0.01 // of the run
	for _, late := range l.lateLines {
		if late.time < l.Sim.Time()*(1-lastMoments) {
			l.WarnAt(late.place, fmt.Sprintf("the trace file %s has been closed, so later lines are left out; call exit after closing it", late.channel))
		}
	}
	l.lateLines = nil
}

// Flush puts what has been written in the file.
func (o *Output) Flush() error {
	if o.channel.Closed() {
		return nil
	}
	return o.channel.Flush()
}
