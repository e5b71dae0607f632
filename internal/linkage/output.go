package linkage

import "nsgo/internal/tcl/stdlib"

// Output is a channel that a simulated object writes to. Scripts often close a
// trace and let the simulation go on, which ns-2 allows, so lines that come
// after that get a warning and not an error.
type Output struct {
	channel *stdlib.Channel
	linkage *Linkage
	warned  bool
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
	if !o.warned {
		o.warned = true
		o.linkage.Warnf("the trace file %s has been closed, so later lines are left out; call exit after closing it", o.channel.Name())
	}
	return len(text), nil
}

// Flush puts what has been written in the file.
func (o *Output) Flush() error {
	if o.channel.Closed() {
		return nil
	}
	return o.channel.Flush()
}
