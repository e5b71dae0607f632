package stdlib

import (
	"fmt"
	"io"
	"strings"
	"syscall"

	"nsgo/internal/tcl"
)

const (
	putsUsage = "?-nonewline? ?channelId? string"
	readUsage = `read channelId ?numChars?" or "read ?-nonewline? channelId`
)

func (cs *Channels) commands() []command {
	var (
		blocked   = command{"blocked", "channelId", 1, 1, cs.onChannel(channelBlocked)}
		closeCmd  = command{"close", "channelId ?direction?", 1, 2, cs.onChannel(closeChannel)}
		configure = command{"configure", "channelId ?-option value ...?", 1, unlimited, cs.fconfigure}
		copyCmd   = command{"copy", "input output ?-size size?", 2, 4, cs.copyChannel}
		eof       = command{"eof", "channelId", 1, 1, cs.onChannel(channelAtEOF)}
		flush     = command{"flush", "channelId", 1, 1, cs.flush}
		gets      = command{"gets", "channelId ?varName?", 1, 2, cs.gets}
		puts      = command{"puts", putsUsage, 1, 3, cs.puts}
		read      = command{"read", "", 0, unlimited, cs.read}
		seek      = command{"seek", "channelId offset ?origin?", 2, 3, cs.onChannel(seekChannel)}
		tell      = command{"tell", "channelId", 1, 1, cs.onChannel(tellChannel)}
	)
	chanCmd := ensemble("chan", blocked, closeCmd, configure, copyCmd, eof, flush, gets,
		command{"names", "?pattern?", 0, 1, cs.names}, puts, read, seek, tell,
		command{"truncate", "channelId ?length?", 1, 2, cs.onChannel(truncateChannel)})
	blocked.name, configure.name, copyCmd.name = "fblocked", "fconfigure", "fcopy"
	return []command{
		chanCmd, blocked, closeCmd, configure, copyCmd, eof, flush, gets, puts, read, seek, tell,
		{"open", "fileName ?access? ?permissions?", 1, 3, cs.settled(cs.openCommand)},
		{"exec", execUsage, 1, unlimited, cs.settled(cs.exec)},
		{"pid", "?channelId?", 0, 1, cs.pid},
	}
}

// onChannel makes a command whose first argument names a channel.
func (cs *Channels) onChannel(run func(*Channel, []*tcl.Value) (*tcl.Value, error)) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		c, err := cs.Lookup(args[0].String())
		if err != nil {
			return nil, err
		}
		return run(c, args[1:])
	}
}

func (cs *Channels) puts(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	name, ending := "stdout", "\n"
	switch {
	case len(args) > 1 && args[0].String() == "-nonewline":
		args, ending = args[1:], ""
	case len(args) == 3 && args[2].String() == "nonewline": // the form of Tcl 7
		args, ending = args[:2], ""
	case len(args) == 3:
		return nil, tcl.WrongArgs("puts " + putsUsage)
	}
	if len(args) == 2 {
		name, args = args[0].String(), args[1:]
	}
	c, err := cs.Lookup(name)
	if err != nil {
		return nil, err
	}
	return nil, c.put(encode(args[0].String(), c.encoding), ending)
}

func (cs *Channels) flush(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	c, err := cs.lookupWritable(args[0].String())
	if err != nil {
		return nil, err
	}
	if err := c.Flush(); err != nil || c.name != "stdout" {
		return nil, err
	}
	return nil, cs.drainStandardOutput()
}

func (cs *Channels) gets(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	c, err := cs.lookupReadable(args[0].String())
	if err != nil {
		return nil, err
	}
	line, ok, err := c.readLine()
	if err != nil {
		return nil, err
	}
	if len(args) == 1 {
		return tcl.Str(line), nil
	}
	length := -1
	if ok {
		length = charCount(line)
	}
	return intValue(length), in.SetVar(args[1].String(), tcl.Str(line))
}

func (cs *Channels) read(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) < 1 || len(args) > 2 || len(args) == 1 && args[0].String() == "-nonewline" {
		return nil, tcl.WrongArgs(readUsage)
	}
	trim, count := args[0].String() == "-nonewline", -1
	if trim {
		args = args[1:]
	}
	c, err := cs.lookupReadable(args[0].String())
	if err != nil {
		return nil, err
	}
	if len(args) == 2 {
		if args[1].String() == "nonewline" {
			trim = true
		} else if count, err = intArg(args[1]); err != nil || count < 0 {
			return nil, fmt.Errorf(`expected non-negative integer but got "%s"`, args[1])
		}
	}
	text, err := c.readChars(count)
	if trim {
		text = strings.TrimSuffix(text, "\n")
	}
	return tcl.Str(text), err
}

func (cs *Channels) copyChannel(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	from, err := cs.lookupReadable(args[0].String())
	if err != nil {
		return nil, err
	}
	to, err := cs.lookupWritable(args[1].String())
	if err != nil {
		return nil, err
	}
	remaining := -1
	if len(args) > 2 {
		if _, err := choose("option", args[2], "-size"); err != nil {
			return nil, err
		}
		if remaining, err = intArg(args[len(args)-1]); err != nil {
			return nil, err
		}
	}
	copied := 0
	for remaining != 0 {
		count := readSize
		if remaining > 0 {
			count = min(count, remaining)
		}
		text, err := from.readChars(count)
		if err != nil {
			return nil, err
		}
		if err := to.put(encode(text, to.encoding), ""); err != nil {
			return nil, err
		}
		copied, remaining = copied+charCount(text), remaining-charCount(text)
		if from.input.eof {
			break
		}
	}
	return intValue(copied), to.Flush()
}

func (cs *Channels) names(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var names []string
	for _, c := range cs.open {
		if len(args) == 0 || tcl.Match(args[0].String(), c.name, false) {
			names = append(names, c.name)
		}
	}
	return tcl.Strings(names), nil
}

func channelBlocked(c *Channel, _ []*tcl.Value) (*tcl.Value, error) {
	if c.reader == nil {
		return nil, c.notOpenedFor("reading")
	}
	return tcl.Bool(c.input.blocked), nil
}

func channelAtEOF(c *Channel, _ []*tcl.Value) (*tcl.Value, error) {
	return tcl.Bool(c.input.eof), nil
}

func tellChannel(c *Channel, _ []*tcl.Value) (*tcl.Value, error) {
	return tcl.Int(c.tell()), nil
}

func closeChannel(c *Channel, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 1 {
		side, err := choose("direction", args[0], "read", "write")
		if err != nil {
			return nil, err
		}
		if side == "read" && c.reader == nil || side == "write" && c.writer == nil {
			return nil, fmt.Errorf("%s of %s-side not possible, side not opened or already closed", "Half-close", side)
		}
		if c.reader != nil && c.writer != nil {
			return nil, c.closeSide(side)
		}
	}
	if c.pipeline != nil {
		// The children are about to finish their work, on files we may hold.
		if err := c.owner.Settle(); err != nil {
			return nil, err
		}
	}
	if c.writer != nil && c.outputEOFChar != "" {
		c.pending = append(c.pending, c.outputEOFChar...)
	}
	return nil, c.close()
}

func (c *Channel) closeSide(side string) error {
	if c.pipeline == nil {
		return fmt.Errorf("half-close of channels not supported by %ss", "file")
	}
	if side == "read" {
		c.reader = nil
		return c.pipeline.output.Close()
	}
	err := c.Flush()
	c.writer, c.limit = nil, 0
	closeQuietly(c.pipeline.input)
	return err
}

func seekChannel(c *Channel, args []*tcl.Value) (*tcl.Value, error) {
	offset, err := args[0].Int()
	if err != nil {
		return nil, err
	}
	whence := io.SeekStart
	if len(args) == 2 {
		switch origin, err := choose("origin", args[1], "start", "current", "end"); {
		case err != nil:
			return nil, err
		case origin == "current":
			whence = io.SeekCurrent
		case origin == "end":
			whence = io.SeekEnd
		}
	}
	return nil, c.seek(offset, whence)
}

func truncateChannel(c *Channel, args []*tcl.Value) (*tcl.Value, error) {
	length := c.tell()
	var err error
	if len(args) == 1 {
		if length, err = args[0].Int(); err != nil {
			return nil, err
		}
	}
	if err := c.Flush(); err != nil {
		return nil, err
	}
	c.unread()
	if err = syscall.EINVAL; c.file != nil {
		err = c.file.Truncate(length)
	}
	if err != nil {
		return nil, systemError(err, `error during truncate on "%s"`, c.name)
	}
	return nil, nil
}
