package stdlib

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"syscall"
	"time"
	"unicode/utf8"

	"nsgo/internal/tcl"
)

// readSize is how much one read asks for when nothing else shares the file.
const readSize = 32 << 10

// inputState is the reading half of a channel.
type inputState struct {
	storage  []byte
	buffered []byte // the part of storage read from the system and not yet consumed
	eof      bool
	blocked  bool
	afterCR  bool          // the last line ended in CR, so an LF that follows belongs to it
	arrivals chan delivery // a read still under way on a non-blocking channel
}

type delivery struct {
	data []byte
	err  error
}

// beginRead prepares for one gets or read.
func (c *Channel) beginRead() error {
	c.input.eof, c.input.blocked = false, false
	if c.file == nil {
		// Whoever supplies the input may be waiting to see our prompt.
		return c.owner.drainStandardOutput()
	}
	c.limit = 0
	return c.Flush()
}

// fill reads more input. It reports false at end of file or if it would block.
func (c *Channel) fill() (bool, error) {
	in := &c.input
	if in.eof {
		return false, nil
	}
	size := readSize
	if c.observed || c.identity == nil {
		size = c.bufferSize
	}
	kept := len(in.buffered)
	if kept > tcl.MaxStringBytes {
		return false, tcl.ErrStringTooLong
	}
	in.storage = slices.Grow(append(in.storage[:0], in.buffered...), max(size, kept))
	n, err := c.readSome(in.storage[kept : kept+size])
	if c.inputEOFChar != "" {
		if i := bytes.IndexByte(in.storage[kept:kept+n], c.inputEOFChar[0]); i >= 0 {
			if c.identity != nil {
				_, err = c.file.Seek(int64(i-n), io.SeekCurrent)
			}
			n = i
		}
	}
	in.buffered = in.storage[:kept+n]
	if err != nil && !errors.Is(err, io.EOF) {
		return false, c.ioError("reading", err)
	}
	in.eof = n == 0 && !in.blocked
	return n > 0, nil
}

// readSome is Read, except that a non-blocking channel waits in the background.
func (c *Channel) readSome(p []byte) (int, error) {
	in := &c.input
	if in.arrivals == nil {
		if c.blocking || c.identity != nil {
			return c.reader.Read(p)
		}
		arrivals, reader, data := make(chan delivery, 1), c.reader, make([]byte, len(p))
		in.arrivals = arrivals
		go func() {
			n, err := reader.Read(data)
			arrivals <- delivery{data[:n], err}
		}()
	}
	got, ok := awaitDelivery(in.arrivals, c.blocking)
	if !ok {
		in.blocked = true
		return 0, nil
	}
	n := copy(p, got.data)
	if n < len(got.data) {
		in.arrivals <- delivery{got.data[n:], got.err}
		return n, nil
	}
	in.arrivals = nil
	return n, got.err
}

// skipPairedLF drops the LF of a CRLF that was split between two reads.
func (in *inputState) skipPairedLF() {
	if in.afterCR && len(in.buffered) > 0 {
		in.afterCR = false
		if in.buffered[0] == '\n' {
			in.buffered = in.buffered[1:]
		}
	}
}

// findLineEnd returns the position and width of the first line ending in data.
func (c *Channel) findLineEnd(data []byte) (at, width int) {
	switch c.inputTranslation {
	case "lf":
		return bytes.IndexByte(data, '\n'), 1
	case "cr":
		return bytes.IndexByte(data, '\r'), 1
	case "crlf":
		return bytes.Index(data, []byte("\r\n")), 2
	}
	lf := bytes.IndexByte(data, '\n')
	if lf >= 0 {
		data = data[:lf]
	}
	cr := bytes.IndexByte(data, '\r')
	switch {
	case cr < 0:
		return lf, 1
	case cr+1 == lf:
		return cr, 2
	}
	return cr, 1
}

// consumeLineEnd drops the buffered input up to end, where a line ending stops.
func (c *Channel) consumeLineEnd(end int) {
	in := &c.input
	in.afterCR = c.inputTranslation == "auto" && end == len(in.buffered) && in.buffered[end-1] == '\r'
	in.buffered = in.buffered[end:]
}

// readLine returns the next line without its ending; ok is false if there is none.
func (c *Channel) readLine() (line string, ok bool, err error) {
	if err := c.beginRead(); err != nil {
		return "", false, err
	}
	in := &c.input
	for searched := 0; ; {
		in.skipPairedLF()
		if at, width := c.findLineEnd(in.buffered[searched:]); at >= 0 {
			line = c.decode(in.buffered[:searched+at])
			c.consumeLineEnd(searched + at + width)
			return line, true, nil
		}
		searched = max(len(in.buffered)-1, 0)
		more, err := c.fill()
		if err != nil || in.blocked {
			return "", false, err
		}
		if !more {
			line, in.buffered = c.decode(in.buffered), nil
			return line, line != "", nil
		}
	}
}

// readChars returns up to count characters, or all that remain if count is negative.
func (c *Channel) readChars(count int) (string, error) {
	if err := c.beginRead(); err != nil {
		return "", err
	}
	in := &c.input
	var out []byte
	for count != 0 {
		if len(out) > tcl.MaxStringBytes {
			return "", tcl.ErrStringTooLong
		}
		in.skipPairedLF()
		if c.needsMoreInput() {
			more, err := c.fill()
			if err != nil {
				return "", err
			}
			if more {
				continue
			}
			if in.blocked || len(in.buffered) == 0 {
				break
			}
		}
		size, chars := c.plainRun(count)
		if size > 0 {
			out, in.buffered = append(out, in.buffered[:size]...), in.buffered[size:]
		} else if at, width := c.findLineEnd(in.buffered[:min(2, len(in.buffered))]); at == 0 {
			out, chars = append(out, '\n'), 1
			c.consumeLineEnd(width)
		} else {
			out, in.buffered, chars = append(out, in.buffered[0]), in.buffered[1:], 1
		}
		count -= chars
	}
	return c.decode(out), nil
}

// needsMoreInput reports whether the buffer lacks one whole character.
func (c *Channel) needsMoreInput() bool {
	data := c.input.buffered
	return len(data) == 0 || c.encoding == utf8Encoding && !utf8.FullRune(data) ||
		c.inputTranslation == "crlf" && string(data) == "\r"
}

// plainRun measures the buffered characters, count at most, that need no translation.
func (c *Channel) plainRun(count int) (size, chars int) {
	data := c.input.buffered
	for size < len(data) && chars != count {
		switch b := data[size]; {
		case b == '\r' && c.inputTranslation != "lf":
			return size, chars
		case b < utf8.RuneSelf || c.encoding != utf8Encoding:
			size++
		case !utf8.FullRune(data[size:]):
			return size, chars
		default:
			_, width := utf8.DecodeRune(data[size:])
			size += width
		}
		chars++
	}
	return size, chars
}

func (c *Channel) decode(data []byte) string {
	if c.encoding == utf8Encoding {
		return string(data)
	}
	return bytesToText(data)
}

// unread gives input that was read ahead back to the file, so that a write or a
// child process starts where the script stopped reading.
func (c *Channel) unread() {
	if n := len(c.input.buffered); n > 0 && c.identity != nil {
		if _, err := c.file.Seek(int64(-n), io.SeekCurrent); err == nil {
			c.input.buffered = nil
		}
	}
}

// seekable returns the file whose position the channel follows, or nil.
func (c *Channel) seekable() io.Seeker {
	if c.file != nil {
		return c.file
	}
	if f := fileBehind(c.writer); f != nil && c.owner.drainStandardOutput() == nil {
		return f
	}
	if s, ok := c.reader.(standardInput); ok {
		seeker, _ := s.in.Stdin.(io.Seeker)
		return seeker
	}
	return nil
}

func (c *Channel) seek(offset int64, whence int) error {
	if err := c.Flush(); err != nil {
		return err
	}
	if whence == io.SeekCurrent {
		offset -= int64(len(c.input.buffered))
	}
	var err error = syscall.EINVAL
	if s := c.seekable(); s != nil && c.pipeline == nil {
		_, err = s.Seek(offset, whence)
	}
	if err != nil {
		return systemError(err, `error during seek on "%s"`, c.name)
	}
	c.input = inputState{storage: c.input.storage}
	return nil
}

// tell returns the script's position in the file, or -1 if it has none.
func (c *Channel) tell() int64 {
	s := c.seekable()
	if s == nil {
		return -1
	}
	position, err := s.Seek(0, io.SeekCurrent)
	if err != nil {
		return -1
	}
	return position + int64(len(c.pending)-len(c.input.buffered))
}

// awaitDelivery takes the result of a background read. Without blocking it still
// allows the read a moment, so input that is already there is never missed.
func awaitDelivery(arrivals chan delivery, blocking bool) (delivery, bool) {
	if blocking {
		return <-arrivals, true
	}
	select {
	case got := <-arrivals:
		return got, true
	case <-time.After(time.Millisecond):
		return delivery{}, false
	}
}
