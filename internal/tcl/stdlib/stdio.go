package stdlib

import (
	"io"
	"os"
	"sync"
	"time"

	"nsgo/internal/tcl"
)

// batchDelay is the longest that a finished line waits for others to join it.
const batchDelay = 20 * time.Millisecond

// standardInput and standardOutput follow the interpreter's fields, so the host
// may change those at any time.
type standardInput struct{ in *tcl.Interp }

func (s standardInput) Read(p []byte) (int, error) {
	if s.in.Stdin == nil {
		return 0, io.EOF
	}
	return s.in.Stdin.Read(p)
}

type standardOutput struct{ target *io.Writer }

func (s standardOutput) Write(p []byte) (int, error) { return (*s.target).Write(p) }

// batchStandardOutput saves the system call per line that Tcl makes when stdout
// is a file or a pipe. It wraps the interpreter's own fields so that whatever
// else writes to them stays in order.
func (cs *Channels) batchStandardOutput() {
	f, ok := cs.in.Stdout.(*os.File)
	if !ok {
		return
	}
	if info, err := f.Stat(); err != nil || info.Mode()&os.ModeCharDevice != 0 {
		return
	}
	cs.batcher = &lineBatcher{file: f}
	cs.in.Stdout = cs.batcher
	cs.in.Stderr = afterBatch{cs.batcher, cs.in.Stderr}
}

func (cs *Channels) drainStandardOutput() error {
	if cs.batcher == nil {
		return nil
	}
	if err := cs.batcher.drain(); err != nil {
		return systemError(err, `error writing "stdout"`)
	}
	return nil
}

// lineBatcher joins writes that come close together. The timer only decides when
// bytes leave, never their order.
type lineBatcher struct {
	mu      sync.Mutex
	file    *os.File
	pending []byte
	armed   bool
	stopped bool
	failure error
}

func (b *lineBatcher) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.pending = append(b.pending, p...)
	if len(b.pending) >= batchSize || b.stopped {
		b.writePending()
	} else if !b.armed {
		b.armed = true
		time.AfterFunc(batchDelay, b.expire)
	}
	if b.failure != nil {
		return 0, b.failure
	}
	return len(p), nil
}

func (b *lineBatcher) expire() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.armed = false
	b.writePending()
}

func (b *lineBatcher) drain() error {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.writePending()
	return b.failure
}

// stop makes later writes go straight through, since nobody will drain them.
func (b *lineBatcher) stop() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.stopped = true
}

func (b *lineBatcher) writePending() {
	if len(b.pending) > 0 && b.failure == nil {
		_, b.failure = b.file.Write(b.pending)
	}
	b.pending = b.pending[:0]
}

// afterBatch keeps stderr in order with a batched stdout.
type afterBatch struct {
	batcher *lineBatcher
	target  io.Writer
}

func (a afterBatch) Write(p []byte) (int, error) {
	_ = a.batcher.drain() // stdout keeps its own failure
	return a.target.Write(p)
}

// fileBehind returns the file that w writes to, or nil if there is none.
func fileBehind(w io.Writer) *os.File {
	switch w := w.(type) {
	case *os.File:
		return w
	case *lineBatcher:
		return w.file
	case afterBatch:
		return fileBehind(w.target)
	case standardOutput:
		return fileBehind(*w.target)
	case interface{ Unwrap() io.Writer }:
		return fileBehind(w.Unwrap())
	}
	return nil
}
