package stdlib

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"nsgo/internal/tcl"
)

const (
	utf8Encoding   = "utf-8"
	binaryEncoding = "binary"
)

func encodingNames() []string { return []string{"ascii", "iso8859-1", utf8Encoding} }

func checkEncoding(name string) error {
	if !slices.Contains(encodingNames(), name) {
		return fmt.Errorf(`unknown encoding "%s"`, name)
	}
	return nil
}

// bytesToText makes one character of each byte, which is how Tcl holds binary data.
func bytesToText(data []byte) string {
	text := make([]byte, 0, len(data))
	for _, b := range data {
		text = utf8.AppendRune(text, rune(b))
	}
	return string(text)
}

// textToBytes keeps the low byte of each character.
func textToBytes(text string) []byte {
	data := make([]byte, 0, len(text))
	for text != "" {
		r, size := firstChar(text)
		data, text = append(data, byte(r)), text[size:]
	}
	return data
}

// encode returns the bytes of text in an encoding, with ? for what it lacks.
func encode(text, encoding string) string {
	switch encoding {
	case utf8Encoding:
		return text
	case binaryEncoding:
		return string(textToBytes(text))
	}
	highest := rune(0xff)
	if encoding == "ascii" {
		highest = 0x7f
	}
	data := make([]byte, 0, len(text))
	for text != "" {
		r, size := firstChar(text)
		if r > highest {
			r = '?'
		}
		data, text = append(data, byte(r)), text[size:]
	}
	return string(data)
}

func encodingCommand() command {
	converter := func(convert func(data, encoding string) string) tcl.Func {
		return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
			encoding := utf8Encoding
			if len(args) == 2 {
				encoding = args[0].String()
			}
			if err := checkEncoding(encoding); err != nil {
				return nil, err
			}
			return tcl.Str(convert(args[len(args)-1].String(), encoding)), nil
		}
	}
	return ensemble("encoding",
		command{"convertfrom", "?encoding? data", 1, 2, converter(func(data, encoding string) string {
			if encoding == utf8Encoding {
				return string(textToBytes(data))
			}
			return bytesToText(textToBytes(data))
		})},
		command{"convertto", "?encoding? data", 1, 2, converter(func(data, encoding string) string {
			return bytesToText([]byte(encode(data, encoding)))
		})},
		command{"names", "", 0, 0, func(*tcl.Interp, []*tcl.Value) (*tcl.Value, error) {
			return tcl.Strings(encodingNames()), nil
		}},
		command{"system", "?encoding?", 0, 1, func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
			if len(args) == 0 {
				return tcl.Str(utf8Encoding), nil
			}
			if args[0].String() != utf8Encoding {
				return nil, fmt.Errorf(`can't set the system encoding to "%s": it is always utf-8`, args[0])
			}
			return nil, nil
		}},
	)
}
