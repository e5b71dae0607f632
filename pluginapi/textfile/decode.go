// Package textfile reads text files as people save them.
package textfile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode turns the bytes of a file, in UTF-8, UTF-16 or Latin-1 and
// with any line ending, into text.
func Decode(data []byte) string {
	const endOfFile = "\x1a"
	var text string
	switch {
	case len(data) < 2:
		text = decodeLatin1Fallback(data)
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		text = decodeUTF16(data, binary.LittleEndian)
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		text = decodeUTF16(data, binary.BigEndian)
	default:
		text = decodeLatin1Fallback(data)
	}
	text, _, _ = strings.Cut(strings.TrimPrefix(text, "\ufeff"), endOfFile)
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// decodeLatin1Fallback reads UTF-8, and each byte that is not UTF-8 as Latin-1.
func decodeLatin1Fallback(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var out bytes.Buffer
	for len(data) > 0 {
		c, size := utf8.DecodeRune(data)
		if size == 1 {
			c = rune(data[0])
		}
		out.WriteRune(c)
		data = data[size:]
	}
	return out.String()
}
