package stdlib

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"nsgo/internal/tcl"
)

const defaultFilePermissions = 0o666

// accessMode is the access argument of open.
type accessMode struct {
	flags       int // os.O_* other than the direction
	read, write bool
	binary      bool
}

func (m accessMode) osFlags() int {
	switch {
	case m.read && m.write:
		return m.flags | os.O_RDWR
	case m.write:
		return m.flags | os.O_WRONLY
	}
	return m.flags | os.O_RDONLY
}

func parseAccess(v *tcl.Value) (accessMode, error) {
	text := v.String()
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return parseAccessFlags(v)
	}
	var m accessMode
	switch text[0] {
	case 'r':
		m.read = true
	case 'w':
		m.write, m.flags = true, os.O_CREATE|os.O_TRUNC
	case 'a':
		m.write, m.flags = true, os.O_CREATE|os.O_APPEND
	}
	suffix := text[1:]
	if !m.read && !m.write || suffix != "" && suffix != "+" && suffix != "b" && suffix != "+b" && suffix != "b+" {
		return m, fmt.Errorf(`illegal access mode "%s"`, text)
	}
	if strings.Contains(suffix, "+") {
		// Under a+ Tcl starts at the end but lets seek move the writes.
		m.read, m.write = true, true
	}
	m.binary = strings.Contains(suffix, "b")
	return m, nil
}

func parseAccessFlags(v *tcl.Value) (accessMode, error) {
	var m accessMode
	words, err := v.List()
	if err != nil {
		return m, err
	}
	for _, word := range words {
		switch word.String() {
		case "RDONLY":
			m.read, m.write = true, false
		case "WRONLY":
			m.read, m.write = false, true
		case "RDWR":
			m.read, m.write = true, true
		case "APPEND":
			m.flags |= os.O_APPEND
		case "BINARY":
			m.binary = true
		case "CREAT":
			m.flags |= os.O_CREATE
		case "EXCL":
			m.flags |= os.O_EXCL
		case "TRUNC":
			m.flags |= os.O_TRUNC
		case "NOCTTY", "NONBLOCK": // these concern devices, not files
		default:
			return m, fmt.Errorf(`invalid access mode "%s": must be RDONLY, WRONLY, RDWR, APPEND, BINARY, CREAT, EXCL, NOCTTY, NONBLOCK, or TRUNC`, word)
		}
	}
	if !m.read && !m.write {
		return m, errors.New("access mode must include either RDONLY, WRONLY, or RDWR")
	}
	return m, nil
}

func (cs *Channels) openCommand(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	mode, permissions := accessMode{read: true}, defaultFilePermissions
	var err error
	if len(args) > 2 {
		if permissions, err = intArg(args[2]); err != nil {
			return nil, err
		}
	}
	if len(args) > 1 {
		if mode, err = parseAccess(args[1]); err != nil {
			return nil, err
		}
	}
	var c *Channel
	if name := args[0].String(); strings.HasPrefix(name, "|") {
		c, err = cs.openPipeline(name, mode)
	} else {
		c, err = cs.openFile(name, mode, os.FileMode(permissions))
	}
	if err != nil {
		return nil, err
	}
	if mode.binary {
		c.makeBinary()
	}
	return tcl.Str(c.name), nil
}

func (cs *Channels) openFile(name string, mode accessMode, permissions os.FileMode) (*Channel, error) {
	flags := mode.osFlags()
	if mode.read {
		flags &^= os.O_APPEND
	}
	f, err := os.OpenFile(nativePath(name), flags, permissions)
	if err != nil {
		return nil, systemError(err, `couldn't open "%s"`, name)
	}
	if mode.flags&os.O_APPEND != 0 {
		_, _ = f.Seek(0, io.SeekEnd) // a device has no end to seek to
	}
	return cs.addFile(f, name, mode.read, mode.write), nil
}

func (cs *Channels) openPipeline(name string, mode accessMode) (*Channel, error) {
	words, err := tcl.Str(name[1:]).List()
	if err != nil {
		return nil, err
	}
	p, err := cs.startPipeline(stringsOf(words), plumbing{feed: mode.write, capture: mode.read, collectErrors: true})
	if err != nil {
		return nil, err
	}
	if mode.read && p.output == nil || mode.write && p.input == nil {
		p.closeEnds()
		cs.detach(p)
		if mode.read && p.output == nil {
			return nil, errors.New("can't read output from command: standard output was redirected")
		}
		return nil, errors.New("can't write input to command: standard input was redirected")
	}
	// Tcl opens two descriptors per pipe and one for stderr, keeps its own ends,
	// and names the channel after the end it reads.
	c := &Channel{path: name, pipeline: p}
	var childEnds []int
	if mode.write {
		childEnds = append(childEnds, cs.takeDescriptor())
		c.writer, c.descriptors = p.input, []int{cs.takeDescriptor()}
	}
	if mode.read {
		c.reader, c.descriptors = p.output, append([]int{cs.takeDescriptor()}, c.descriptors...)
		childEnds = append(childEnds, cs.takeDescriptor())
	}
	if p.errors != nil {
		c.descriptors = append(c.descriptors, cs.takeDescriptor())
	}
	cs.releaseDescriptors(childEnds)
	return cs.add(c), nil
}
