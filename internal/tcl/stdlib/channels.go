package stdlib

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"

	"nsgo/internal/tcl"
)

// firstFreeDescriptor follows stdin, stdout and stderr.
const firstFreeDescriptor = 3

// Channels is the table of an interpreter's open channels.
type Channels struct {
	// OnMissingProgram, if set, is asked about a program that exec or a pipeline
	// cannot find. If it reports true, the program counts as having succeeded
	// without output.
	OnMissingProgram func(argv []string) (handled bool)

	in          *tcl.Interp
	byName      map[string]*Channel
	open        []*Channel // oldest first
	descriptors []bool     // which numbers Tcl would have in use
	detached    []*pipeline
	batcher     *lineBatcher // nil unless stdout is a file or a pipe
	failure     error        // the first failed write
}

func newChannels(in *tcl.Interp) *Channels {
	cs := &Channels{in: in, byName: map[string]*Channel{}}
	cs.batchStandardOutput()
	cs.add(&Channel{name: "stdin", reader: standardInput{in}}).buffering = "line"
	cs.add(&Channel{name: "stdout", writer: standardOutput{&in.Stdout}}).buffering = "line"
	cs.add(&Channel{name: "stderr", writer: standardOutput{&in.Stderr}}).buffering = "none"
	return cs
}

// Lookup returns the open channel of that name.
func (cs *Channels) Lookup(name string) (*Channel, error) {
	if c := cs.byName[name]; c != nil {
		return c, nil
	}
	return nil, fmt.Errorf(`can not find channel named "%s"`, name)
}

// Flush writes the buffered output of every channel and returns the first error.
func (cs *Channels) Flush() error {
	var first error
	for _, c := range slices.Backward(cs.open) {
		if err := c.Flush(); first == nil {
			first = err
		}
	}
	if err := cs.drainStandardOutput(); first == nil {
		first = err
	}
	return first
}

// Close ends a run: it flushes and closes every channel, waits for open
// pipelines, and returns the first write that failed at any time. The standard
// streams are flushed and stay usable.
func (cs *Channels) Close() error {
	// Newest first, as Tcl does: it decides what a file opened twice ends up holding.
	for _, c := range slices.Backward(slices.Clone(cs.open)) {
		// Failed writes are kept in cs.failure; Tcl ignores a pipeline's status at exit.
		if c.file == nil && c.pipeline == nil {
			_ = c.Flush()
		} else {
			_ = c.close()
		}
	}
	for _, p := range cs.detached {
		p.relay()
	}
	cs.detached = nil
	if cs.batcher != nil {
		cs.batcher.stop()
	}
	if err := cs.drainStandardOutput(); cs.failure == nil {
		cs.failure = err
	}
	return cs.failure
}

// Settle puts on disk exactly what Tcl would have written by now. Call it before
// reading a file that the script may still have open for writing.
func (cs *Channels) Settle() error {
	for _, c := range cs.open {
		if len(c.pending) >= c.bufferSize {
			if err := c.settle(); err != nil {
				return err
			}
		}
	}
	return cs.drainStandardOutput()
}

// settled makes a command see the files as it would under Tcl.
func (cs *Channels) settled(run tcl.Func) tcl.Func {
	return func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		if err := cs.Settle(); err != nil {
			return nil, err
		}
		return run(in, args)
	}
}

func (cs *Channels) add(c *Channel) *Channel {
	c.owner, c.channelOptions = cs, defaultChannelOptions()
	if c.name == "" {
		c.name = "file" + strconv.Itoa(c.descriptors[0])
	}
	cs.byName[c.name] = c
	cs.open = append(cs.open, c)
	return c
}

func (cs *Channels) addFile(f *os.File, path string, read, write bool) *Channel {
	c := &Channel{path: path, file: f, descriptors: []int{cs.takeDescriptor()}}
	if read {
		c.reader = f
	}
	if write {
		c.writer = f
	}
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		c.identity = info
		for _, other := range cs.open {
			if other.identity != nil && os.SameFile(info, other.identity) {
				c.observed, other.observed, other.limit = true, true, 0
			}
		}
	}
	return cs.add(c)
}

func (cs *Channels) forget(c *Channel) {
	delete(cs.byName, c.name)
	cs.open = slices.DeleteFunc(cs.open, func(other *Channel) bool { return other == c })
	cs.releaseDescriptors(c.descriptors)
}

// takeDescriptor returns the number that the system would give Tcl. Names come
// from it, and our real descriptors depend on the Go runtime and on plugins.
func (cs *Channels) takeDescriptor() int {
	i := slices.Index(cs.descriptors, false)
	if i < 0 {
		i = len(cs.descriptors)
		cs.descriptors = append(cs.descriptors, true)
	}
	cs.descriptors[i] = true
	return i + firstFreeDescriptor
}

func (cs *Channels) releaseDescriptors(numbers []int) {
	for _, n := range numbers {
		cs.descriptors[n-firstFreeDescriptor] = false
	}
}

func (cs *Channels) lookupWritable(name string) (*Channel, error) {
	c, err := cs.Lookup(name)
	if err == nil && c.writer == nil {
		return nil, c.notOpenedFor("writing")
	}
	return c, err
}

func (cs *Channels) lookupReadable(name string) (*Channel, error) {
	c, err := cs.Lookup(name)
	if err == nil && c.reader == nil {
		return nil, c.notOpenedFor("reading")
	}
	return c, err
}

// closeQuietly closes something that holds no output of ours.
func closeQuietly(c io.Closer) { _ = c.Close() }
