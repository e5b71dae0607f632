// Package tracefile reads the traces of ns-2 and of ns (manual sections 16.1.6, 16.1.7, 17.2.8 and 26.4).
package tracefile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxLine = 1 << 20

// Lines reads a text file, plain or gzipped, however it was saved.
type Lines struct {
	// Number is that of the line last read.
	Number int
	// Cut means that the input ended in mid-line, and Next left that line out.
	Cut bool
	// Rest is that line.
	Rest []byte

	reader *bufio.Reader
	err    error
}

// Open opens a file, or standard input for "-".
func Open(path string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(os.Stdin), nil
	}
	return os.Open(path)
}

// NewLines recognises gzip and byte-order marks by content.
func NewLines(from io.Reader) *Lines {
	l := &Lines{reader: bufio.NewReaderSize(from, maxLine)}
	if l.startsWith("\x1f\x8b") {
		var unzipped io.Reader
		if unzipped, l.err = gzip.NewReader(l.reader); l.err != nil {
			return l
		}
		l.reader = bufio.NewReaderSize(unzipped, maxLine)
	}
	if l.startsWith("\xef\xbb\xbf") || l.startsWith("\xff\xfe") || l.startsWith("\xfe\xff") {
		l.reader = bufio.NewReaderSize(transform.NewReader(l.reader, unicode.BOMOverride(transform.Nop)), maxLine)
	}
	return l
}

func (l *Lines) startsWith(magic string) bool {
	start, _ := l.reader.Peek(len(magic)) // an error comes again at the first read
	return bytes.Equal(start, []byte(magic))
}

// Next returns the next whole line, which is valid until the next call. It reports false at the end.
func (l *Lines) Next() ([]byte, bool) {
	if l.err != nil {
		return nil, false
	}
	line, err := l.reader.ReadSlice('\n')
	l.Number++
	switch {
	case err == nil:
		return line, true
	case errors.Is(err, bufio.ErrBufferFull):
		err = fmt.Errorf("line %d is over %d bytes long", l.Number, maxLine)
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		l.Cut, l.Rest, err = len(bytes.TrimSpace(line)) > 0 || !errors.Is(err, io.EOF), line, io.EOF
	}
	l.err = err
	return nil, false
}

// Err is why Next stopped early, if it did.
func (l *Lines) Err() error {
	if errors.Is(l.err, io.EOF) {
		return nil
	}
	return l.err
}
