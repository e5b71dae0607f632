package stdlib

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

const (
	// tclBufferSize is the unit in which Tcl hands buffered output to the system.
	tclBufferSize = 4096
	// batchSize is how much output gathers before a write while nobody is looking.
	batchSize = 128 << 10
)

// Channel is an open Tcl channel: a file, a pipeline or a standard stream.
//
// Tcl writes each buffer as it fills, so a reader of an unflushed file sees a
// whole number of buffers. A Channel holds many buffers' worth instead, and
// writes the whole ones whenever something could observe the file.
type Channel struct {
	pending []byte // output not yet written; it starts on a buffer boundary
	limit   int    // Write only appends while pending stays below this

	owner       *Channels
	name        string
	path        string // what the script opened, for messages
	descriptors []int  // the numbers Tcl would be holding for it
	reader      io.Reader
	writer      io.Writer
	file        *os.File    // set for files
	identity    os.FileInfo // set for regular files
	pipeline    *pipeline   // set for pipelines
	observed    bool        // another channel has the same file open
	closed      bool
	failure     error // the first failed write; later writes repeat it

	input inputState
	channelOptions
}

// Name returns the name that scripts know the channel by, such as "file5".
func (c *Channel) Name() string { return c.name }

// Writable reports whether the channel was opened for writing.
func (c *Channel) Writable() bool { return c.writer != nil }

// Closed reports whether the channel has been closed.
func (c *Channel) Closed() bool { return c.closed }

// Write buffers p. It applies the channel's line ending but no encoding.
func (c *Channel) Write(p []byte) (int, error) {
	if len(c.pending)+len(p) < c.limit {
		c.pending = append(c.pending, p...)
		return len(p), nil
	}
	if err := c.beginWrite(); err != nil {
		return 0, err
	}
	start := len(c.pending)
	c.pending = append(c.pending, p...)
	if err := c.endWrite(start); err != nil {
		return 0, err
	}
	return len(p), nil
}

// WriteString is Write for a string.
func (c *Channel) WriteString(s string) (int, error) {
	if err := c.put(s, ""); err != nil {
		return 0, err
	}
	return len(s), nil
}

// put buffers text and its ending as one write.
func (c *Channel) put(text, ending string) error {
	start := len(c.pending)
	if start+len(text)+len(ending) < c.limit {
		c.pending = append(append(c.pending, text...), ending...)
		return nil
	}
	if err := c.beginWrite(); err != nil {
		return err
	}
	c.pending = append(append(c.pending, text...), ending...)
	return c.endWrite(start)
}

// Flush writes all buffered output.
func (c *Channel) Flush() error { return c.emit(len(c.pending), "flushing") }

func (c *Channel) beginWrite() error {
	switch {
	case c.closed:
		return fmt.Errorf(`can not find channel named "%s": it has been closed`, c.name)
	case c.writer == nil:
		return c.notOpenedFor("writing")
	case c.failure != nil:
		return c.failure
	}
	c.unread()
	return nil
}

// endWrite applies the channel's options to the output appended from start on.
func (c *Channel) endWrite(start int) error {
	endsLine := c.buffering == "line" && bytes.IndexByte(c.pending[start:], '\n') >= 0
	if ending := c.lineEnding(); ending != "\n" {
		translated := bytes.ReplaceAll(c.pending[start:], []byte("\n"), []byte(ending))
		c.pending = append(c.pending[:start], translated...)
	}
	if endsLine || c.buffering == "none" {
		return c.emit(len(c.pending), "writing")
	}
	threshold := max(batchSize, c.bufferSize)
	if c.observed || c.reader != nil {
		threshold = c.bufferSize
	}
	if c.buffering == "full" && c.lineEnding() == "\n" {
		c.limit = threshold
	}
	if len(c.pending) >= threshold {
		return c.settle()
	}
	return nil
}

// settle writes what Tcl would have written by now: every full buffer.
func (c *Channel) settle() error {
	return c.emit(len(c.pending)-len(c.pending)%c.bufferSize, "writing")
}

// emit writes the first n pending bytes.
func (c *Channel) emit(n int, action string) error {
	if n == 0 || c.failure != nil {
		return c.failure
	}
	if _, err := c.writer.Write(c.pending[:n]); err != nil {
		return c.fail(action, err)
	}
	c.pending = c.pending[:copy(c.pending, c.pending[n:])]
	return nil
}

// fail records that output was lost, so that the run reports it even when the
// caller does not.
func (c *Channel) fail(action string, cause error) error {
	c.failure = c.ioError(action, cause)
	c.pending, c.limit = nil, 0
	if c.owner.failure == nil {
		c.owner.failure = c.failure
	}
	return c.failure
}

func (c *Channel) ioError(action string, cause error) error {
	if c.path == "" {
		return systemError(cause, `error %s "%s"`, action, c.name)
	}
	return systemError(cause, `error %s "%s" (%s)`, action, c.name, c.path)
}

func (c *Channel) notOpenedFor(use string) error {
	return fmt.Errorf(`channel "%s" wasn't opened for %s`, c.name, use)
}

// close flushes the channel and releases it; a pipeline is waited for.
func (c *Channel) close() error {
	err := c.Flush()
	c.closed, c.limit, c.pending = true, 0, nil
	c.owner.forget(c)
	if c.file != nil {
		if closeErr := c.file.Close(); closeErr != nil && err == nil {
			err = c.fail("closing", closeErr)
		}
	}
	if c.pipeline != nil {
		if !c.blocking {
			c.pipeline.closeEnds()
			c.owner.detach(c.pipeline)
		} else if waitErr := c.pipeline.wait(""); err == nil {
			err = waitErr
		}
	}
	return err
}
