package stdlib

import (
	"errors"
	"fmt"

	"nsgo/internal/tcl"
)

// maxBufferSize is where Tcl caps -buffersize.
const maxBufferSize = 1 << 20

// channelOptions holds what fconfigure sets.
type channelOptions struct {
	blocking          bool
	buffering         string
	bufferSize        int
	encoding          string
	inputEOFChar      string
	outputEOFChar     string
	inputTranslation  string
	outputTranslation string
}

// defaultChannelOptions ends lines with LF on every system, so traces are the same everywhere.
func defaultChannelOptions() channelOptions {
	return channelOptions{
		blocking: true, buffering: "full", bufferSize: tclBufferSize,
		encoding: utf8Encoding, inputTranslation: "auto", outputTranslation: "lf",
	}
}

func (o *channelOptions) lineEnding() string {
	switch o.outputTranslation {
	case "cr":
		return "\r"
	case "crlf":
		return "\r\n"
	}
	return "\n"
}

func (o *channelOptions) makeBinary() {
	o.encoding, o.inputEOFChar, o.outputEOFChar = binaryEncoding, "", ""
	o.inputTranslation, o.outputTranslation = "lf", "lf"
}

func (cs *Channels) fconfigure(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) > 2 && len(args)%2 == 0 {
		return nil, tcl.WrongArgs("fconfigure channelId ?-option value ...?")
	}
	c, err := cs.Lookup(args[0].String())
	if err != nil {
		return nil, err
	}
	names := []string{"-blocking", "-buffering", "-buffersize", "-encoding", "-eofchar", "-translation"}
	if len(args) == 1 {
		var all []*tcl.Value
		for _, name := range names {
			all = append(all, tcl.Str(name), c.option(name))
		}
		return tcl.ListOf(all), nil
	}
	for rest := args[1:]; len(rest) > 0; rest = rest[2:] {
		i, _ := findPrefix(rest[0].String(), names)
		if i < 0 {
			return nil, fmt.Errorf(`bad option "%s": should be one of %s`, rest[0], alternatives(names))
		}
		if len(rest) == 1 {
			value := c.option(names[i])
			if value.String() == "" {
				value = tcl.List(value)
			}
			return value, nil
		}
		if err := c.settle(); err != nil {
			return nil, err
		}
		c.limit = 0
		if err := c.setOption(names[i], rest[1]); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func (c *Channel) option(name string) *tcl.Value {
	switch name {
	case "-blocking":
		return tcl.Bool(c.blocking)
	case "-buffering":
		return tcl.Str(c.buffering)
	case "-buffersize":
		return intValue(c.bufferSize)
	case "-encoding":
		return tcl.Str(c.encoding)
	case "-eofchar":
		return c.perDirection(c.inputEOFChar, c.outputEOFChar)
	}
	return c.perDirection(c.inputTranslation, c.outputTranslation)
}

func (c *Channel) perDirection(input, output string) *tcl.Value {
	switch {
	case c.writer == nil:
		return tcl.Str(input)
	case c.reader == nil:
		return tcl.Str(output)
	}
	return tcl.Strings([]string{input, output})
}

func (c *Channel) setOption(name string, value *tcl.Value) error {
	switch name {
	case "-blocking":
		blocking, err := value.Bool()
		if err != nil {
			return err
		}
		c.blocking = blocking
	case "-buffering":
		modes := []string{"full", "line", "none"}
		i, _ := findPrefix(value.String(), modes)
		if i < 0 {
			return errors.New("bad value for -buffering: must be one of full, line, or none")
		}
		c.buffering = modes[i]
	case "-buffersize":
		size, err := intArg(value)
		if err != nil {
			return err
		}
		c.bufferSize = min(max(size, 1), maxBufferSize)
	case "-encoding":
		encoding := value.String()
		if encoding == "" || encoding == binaryEncoding {
			encoding = binaryEncoding
		} else if err := checkEncoding(encoding); err != nil {
			return err
		}
		c.encoding = encoding
	case "-eofchar":
		return c.setEOFChar(value)
	default:
		return c.setTranslation(value)
	}
	return nil
}

func (c *Channel) setEOFChar(value *tcl.Value) error {
	chars, err := value.List()
	switch {
	case err != nil:
		return err
	case len(chars) > 2:
		return errors.New("bad value for -eofchar: should be a list of zero, one, or two elements")
	case len(chars) == 0:
		c.inputEOFChar, c.outputEOFChar = "", ""
	default:
		c.inputEOFChar, c.outputEOFChar = chars[0].String(), chars[len(chars)-1].String()
	}
	return nil
}

func (c *Channel) setTranslation(value *tcl.Value) error {
	modes, err := value.List()
	if err != nil {
		return err
	}
	if len(modes) < 1 || len(modes) > 2 {
		return errors.New("bad value for -translation: must be a one or two element list")
	}
	if c.reader != nil {
		if err := c.translateAs(&c.inputTranslation, modes[0].String(), "auto"); err != nil {
			return err
		}
	}
	if c.writer == nil {
		return nil
	}
	return c.translateAs(&c.outputTranslation, modes[len(modes)-1].String(), "lf")
}

func (c *Channel) translateAs(setting *string, mode, auto string) error {
	switch mode {
	case "":
	case "auto":
		*setting = auto
	case "binary":
		*setting, c.encoding, c.inputEOFChar, c.outputEOFChar = "lf", binaryEncoding, "", ""
	case "platform":
		*setting = "lf"
	case "lf", "cr", "crlf":
		*setting = mode
	default:
		return errors.New("bad value for -translation: must be one of auto, binary, cr, lf, crlf, or platform")
	}
	return nil
}
