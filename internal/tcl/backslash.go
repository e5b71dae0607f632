package tcl

import (
	"strings"
	"unicode/utf8"
)

// backslash decodes the escape that starts s and says how many bytes it spans.
func backslash(s string) (text string, length int) {
	if len(s) == 1 {
		return s, 1
	}
	if i := strings.IndexByte("abfnrtv", s[1]); i >= 0 {
		return "\a\b\f\n\r\t\v"[i : i+1], 2
	}
	switch c := s[1]; {
	case c == '\n':
		return " ", len(s) - len(strings.TrimLeft(s[2:], " \t"))
	case c == 'x':
		return numericEscape(s, 2, 2, 16, 0xff)
	case c == 'u':
		return numericEscape(s, 2, 4, 16, 0xffff)
	case c == 'U':
		return numericEscape(s, 2, 8, 16, utf8.MaxRune)
	case '0' <= c && c <= '7':
		return numericEscape(s, 1, 3, 8, 0xff)
	}
	_, size := utf8.DecodeRuneInString(s[1:])
	return s[1 : 1+size], 1 + size
}

func numericEscape(s string, start, maxDigits, base, limit int) (text string, length int) {
	code, end := 0, start
	for end < min(len(s), start+maxDigits) {
		digit := digitValue(s[end])
		if digit >= base || code*base+digit > limit {
			break
		}
		code = code*base + digit
		end++
	}
	if end == start {
		return s[1:2], 2
	}
	return string(rune(code)), end
}

func unescape(s string) string {
	i := strings.IndexByte(s, '\\')
	if i < 0 {
		return s
	}
	var out strings.Builder
	for ; i >= 0; i = strings.IndexByte(s, '\\') {
		text, length := backslash(s[i:])
		out.WriteString(s[:i])
		out.WriteString(text)
		s = s[i+length:]
	}
	out.WriteString(s)
	return out.String()
}
