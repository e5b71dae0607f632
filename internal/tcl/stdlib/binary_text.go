package stdlib

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

const base64Usage = "?-maxlen len? ?-wrapchar char? data"

func binaryEncodeCommand() command {
	return ensemble("binary encode",
		command{"base64", base64Usage, 1, 5, encodeBase64},
		command{"hex", "data", 1, 1, func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
			return tcl.Str(hex.EncodeToString(textToBytes(args[0].String()))), nil
		}},
	)
}

func binaryDecodeCommand() command {
	return ensemble("binary decode",
		command{"base64", "?options? data", 1, 2, decoder("base64", func(s string) ([]byte, error) {
			return base64.RawStdEncoding.DecodeString(strings.TrimRight(s, "="))
		})},
		command{"hex", "?options? data", 1, 2, decoder("hexadecimal", func(s string) ([]byte, error) {
			return hex.DecodeString(s[:len(s)&^1])
		})},
	)
}

func encodeBase64(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args)%2 == 0 {
		return nil, tcl.WrongArgs("binary encode base64 " + base64Usage)
	}
	width, separator := 0, "\n"
	for pair := range slices.Chunk(args[:len(args)-1], 2) {
		option, err := choose("option", pair[0], "-maxlen", "-wrapchar")
		if option == "-maxlen" {
			width, err = intArg(pair[1])
		} else {
			separator = pair[1].String()
		}
		if err != nil {
			return nil, err
		}
	}
	text := base64.StdEncoding.EncodeToString(textToBytes(args[len(args)-1].String()))
	var lines []string
	for ; width > 0 && len(text) > width; text = text[width:] {
		lines = append(lines, text[:width])
	}
	return tcl.Str(strings.Join(append(lines, text), separator)), nil
}

// decoder makes a decoding command that skips white space unless given -strict.
func decoder(name string, decode func(string) ([]byte, error)) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		text := args[len(args)-1].String()
		if len(args) == 1 {
			text = strings.Join(strings.Fields(text), "")
		} else if _, err := choose("option", args[0], "-strict"); err != nil {
			return nil, err
		}
		data, err := decode(text)
		if err != nil {
			return nil, fmt.Errorf("invalid %s data: %w", name, err)
		}
		return tcl.Str(bytesToText(data)), nil
	}
}
