package tcl

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// lookalike is a character that a word processor or a PDF puts in place of plain text.
type lookalike struct{ name, plain string }

func lookalikeOf(c rune) (lookalike, bool) {
	switch {
	case c == 0xa0, c == 0x202f:
		return lookalike{"no-break space", " "}, true
	case 0x2000 <= c && c <= 0x200a, c == 0x2028, c == 0x3000:
		return lookalike{"typographic space", " "}, true
	case c == 0x200b, c == 0x2060, c == 0xfeff:
		return lookalike{"zero-width space", ""}, true
	case c == 0xad:
		return lookalike{"soft hyphen", ""}, true
	case 0x201c <= c && c <= 0x201f, c == 0x2033, c == 0x93, c == 0x94: // the last two as Windows-1252 saves them
		return lookalike{"curly quote", `"`}, true
	case c == 0x2013, c == 0x96:
		return lookalike{"en dash", "-"}, true
	case c == 0x2014, c == 0x97:
		return lookalike{"em dash", "-"}, true
	case 0x2010 <= c && c <= 0x2012, c == 0x2212:
		return lookalike{"typographic hyphen or minus", "-"}, true
	case c == 0x2217:
		return lookalike{"typographic asterisk", "*"}, true
	case 0xfb00 <= c && c <= 0xfb04:
		return lookalike{"ligature", [...]string{"ff", "fi", "fl", "ffi", "ffl"}[c-0xfb00]}, true
	}
	return lookalike{}, false
}

func isLookalike(c rune) bool {
	_, found := lookalikeOf(c)
	return found
}

func describeLookalike(c rune) string {
	l, _ := lookalikeOf(c)
	remedy := "replace it with " + l.plain
	switch l.plain {
	case "":
		remedy = "delete it"
	case " ":
		remedy = "replace it with a plain space"
	}
	return fmt.Sprintf("%s (%U), probably pasted from a document: %s", l.name, c, remedy)
}

// pastedError is a lookalike where a script file needs Tcl syntax.
type pastedError struct {
	char rune
	pos  Pos
}

func (e *pastedError) Error() string { return describeLookalike(e.char) }

// Fatal keeps catch from turning the mistake into a silently different result.
func (e *pastedError) Fatal() bool { return true }

// pastedAt returns the error for a lookalike at the start of rest, a part of src.
// A nil src is text built at run time, which may hold anything.
func (src *source) pastedAt(rest string) error {
	if c, _ := utf8.DecodeRuneInString(rest); src != nil && isLookalike(c) {
		return &pastedError{c, Pos{src.file, src.lineOf(rest)}}
	}
	return nil
}

// blameQuote explains a quoted word that is not closed properly by a curly quote in it, if it has one.
func (src *source) blameQuote(word string, err error) error {
	for i, c := range word {
		if l, _ := lookalikeOf(c); src != nil && l.plain == `"` {
			return src.pastedAt(word[i:])
		}
	}
	return err
}

// SyntaxList is List for an argument such as the arms of a switch. If v is written in
// braces in a file, lookalikes for the spaces and quotes around its elements are errors.
func (in *Interp) SyntaxList(v *Value) ([]*Value, error) {
	if v.rep != nil || v.flags&hasText == 0 {
		return v.List()
	}
	src := in.sources.find(v.text)
	if src == nil || !strings.HasSuffix(src.text[:src.offsetOf(v.text)], "{") {
		return v.List()
	}
	for rest := strings.TrimLeft(v.text, whiteSpace); rest != ""; rest = strings.TrimLeft(rest, whiteSpace) {
		_, length, err := parseElement(rest)
		if err != nil {
			if pasted := src.pastedAt(rest[length:]); pasted != nil {
				return nil, pasted
			}
			break
		}
		for i, c := range rest[:length] {
			if l, _ := lookalikeOf(c); rest[0] != '{' && rest[0] != '"' && (l.plain == " " || l.plain == `"`) {
				return nil, src.pastedAt(rest[i:])
			}
		}
		rest = rest[length:]
	}
	return v.List()
}
