package tcl

import (
	"fmt"
	"slices"
	"strings"
)

// listBuffer is shared by a list and those made by appending to it. Only the
// longest may extend it, so elements that a Value shows never change.
type listBuffer struct{ elements []*Value }

// List returns a list of a copy of elements.
func List(elements ...*Value) *Value {
	elements = slices.Clone(elements)
	for i, element := range elements {
		if element == nil {
			elements[i] = Empty()
		}
	}
	return ListOf(elements)
}

// ListOf returns a list that keeps the slice, which the caller must not change afterwards.
func ListOf(elements []*Value) *Value {
	both := &struct {
		value  Value
		buffer listBuffer
	}{buffer: listBuffer{slices.Clip(elements)}}
	both.value = Value{rep: &both.buffer, length: int32(len(elements)), flags: canonicalList}
	return &both.value
}

// Strings returns a list of strings.
func Strings(items []string) *Value {
	elements := make([]*Value, len(items))
	for i, item := range items {
		elements[i] = Str(item)
	}
	return ListOf(elements)
}

// List reads v as a list. The caller must not change the result.
func (v *Value) List() ([]*Value, error) {
	switch rep := v.rep.(type) {
	case *listBuffer:
		return rep.elements[:v.length:v.length], nil
	case interface{ Elements() []*Value }:
		if v.flags&hasText == 0 {
			return rep.Elements(), nil
		}
	}
	if v.flags&computed != 0 {
		return []*Value{v}, nil
	}
	elements, err := parseList(v.String())
	if err != nil || len(elements) == 0 {
		return nil, err
	}
	v.rep, v.length = &listBuffer{elements}, int32(len(elements))
	return slices.Clip(elements), nil
}

// AppendList returns list with more elements, in constant amortised time.
func AppendList(list *Value, more ...*Value) (*Value, error) {
	elements, err := list.List()
	if err != nil || len(more) == 0 {
		return list, err
	}
	if len(elements)+len(more) > MaxListLength {
		return nil, ErrListTooLong
	}
	buffer, ok := list.rep.(*listBuffer)
	if !ok || len(buffer.elements) != len(elements) {
		buffer = &listBuffer{slices.Clip(elements)}
	}
	buffer.elements = append(buffer.elements, more...)
	return &Value{rep: buffer, length: int32(len(buffer.elements)), flags: canonicalList}, nil
}

func parseList(s string) ([]*Value, error) {
	var elements []*Value
	for i := 0; ; {
		for i < len(s) && isSpace(s[i]) {
			i++
		}
		if i == len(s) {
			return elements, nil
		}
		element, length, err := parseElement(s[i:])
		if err != nil {
			return nil, err
		}
		if len(elements) == MaxListLength {
			return nil, ErrListTooLong
		}
		elements = append(elements, Str(element))
		i += length
	}
}

func parseElement(s string) (element string, length int, err error) {
	switch s[0] {
	case '{':
		end := matchBrace(s)
		if end < 0 {
			return "", 0, message("unmatched open brace in list")
		}
		return s[1:end], end + 1, checkElementEnd(s[end+1:], "braces")
	case '"':
		end := skipEscaped(s, 1, func(c byte) bool { return c == '"' })
		if end == len(s) {
			return "", 0, message("unmatched open quote in list")
		}
		return unescape(s[1:end]), end + 1, checkElementEnd(s[end+1:], "quotes")
	}
	end := skipEscaped(s, 0, isSpace)
	return unescape(s[:end]), end, nil
}

// matchBrace finds the brace that closes the one starting s, or returns -1.
func matchBrace(s string) int {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

func skipEscaped(s string, i int, stop func(byte) bool) int {
	for i < len(s) && !stop(s[i]) {
		length := 1
		if s[i] == '\\' {
			_, length = backslash(s[i:])
		}
		i += length
	}
	return i
}

func checkElementEnd(rest, quoting string) error {
	const shown = 20
	if rest == "" || isSpace(rest[0]) {
		return nil
	}
	if end := strings.IndexAny(rest, whiteSpace); end >= 0 {
		rest = rest[:end]
	}
	return fmt.Errorf("list element in %s followed by \"%s\" instead of space", quoting, rest[:min(shown, len(rest))])
}

func formatList(elements []*Value, depth int) string {
	enforce(depth < MaxListDepth, ErrListTooDeep)
	size := len(elements)
	for _, element := range elements {
		if element.flags&hasText == 0 {
			element.makeText(depth + 1)
		}
		size += len(element.text)
		enforce(size <= MaxStringBytes, ErrStringTooLong)
	}
	var out strings.Builder
	out.Grow(size)
	for i, element := range elements {
		if i > 0 {
			out.WriteByte(' ')
		}
		s := element.String()
		switch style := chooseQuoting(s, i == 0); style {
		case quoteNone:
			out.WriteString(s)
		case quoteBraces:
			out.WriteByte('{')
			out.WriteString(s)
			out.WriteByte('}')
		default:
			writeEscaped(&out, s, i == 0, style)
		}
	}
	return out.String()
}

type quoting int

const (
	quoteNone quoting = iota
	quoteBraces
	quoteEscapes
	quoteEscapesButBraces
)

func chooseQuoting(s string, first bool) quoting {
	if s == "" {
		return quoteBraces
	}
	braces := s[0] == '{' || s[0] == '"' || first && s[0] == '#'
	escapes, depth := false, 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth < 0 {
				return quoteEscapes
			}
		case ']', '"':
			escapes = true
		case '[', '$', ';', ' ', '\t', '\n', '\r', '\v', '\f':
			braces = true
		case '\\':
			if i++; i == len(s) || s[i] == '\n' {
				return quoteEscapes
			}
			braces = true
		}
	}
	switch {
	case depth != 0:
		return quoteEscapes
	case braces:
		return quoteBraces
	case escapes:
		return quoteEscapesButBraces
	}
	return quoteNone
}

func writeEscaped(out *strings.Builder, s string, first bool, style quoting) {
	for i := range len(s) {
		c := s[i]
		switch {
		case '\t' <= c && c <= '\r':
			out.WriteByte('\\')
			c = "tnvfr"[c-'\t']
		case strings.IndexByte(`[]$; \"`, c) >= 0,
			(c == '{' || c == '}') && style == quoteEscapes,
			c == '#' && i == 0 && first:
			out.WriteByte('\\')
		}
		out.WriteByte(c)
	}
}

// Concat joins values as the concat command does.
func Concat(values ...*Value) *Value {
	if joined, ok := concatLists(values); ok {
		return joined
	}
	enforce(textSize(values) <= MaxStringBytes, ErrStringTooLong)
	var out strings.Builder
	for _, v := range values {
		s := strings.TrimLeft(v.String(), whiteSpace)
		trimmed := trimSpace(s)
		if trimmed == "" {
			continue
		}
		if len(trimmed) < len(s) && strings.HasSuffix(trimmed, `\`) {
			trimmed = s[:len(trimmed)+1]
		}
		if out.Len() > 0 {
			out.WriteByte(' ')
		}
		out.WriteString(trimmed)
	}
	return Str(out.String())
}

// concatLists joins without making text, when that gives the same result.
func concatLists(values []*Value) (*Value, bool) {
	count := 0
	for _, v := range values {
		switch {
		case v.isCanonicalList():
			count += int(v.length)
		case v.isPlainWord():
			count++
		case v.String() != "":
			return nil, false
		}
	}
	enforce(count <= MaxListLength, ErrListTooLong)
	joined := make([]*Value, 0, count)
	for _, v := range values {
		if v.isCanonicalList() {
			joined = append(joined, v.rep.(*listBuffer).elements[:v.length]...)
		} else if v.flags&hasText == 0 || v.text != "" {
			joined = append(joined, v)
		}
	}
	return ListOf(joined), true
}

func (v *Value) isCanonicalList() bool {
	_, isList := v.rep.(*listBuffer)
	return isList && v.flags&canonicalList != 0
}

// isPlainWord reports whether v is one word that needs no quoting anywhere.
func (v *Value) isPlainWord() bool {
	if v.flags&computed != 0 {
		return true
	}
	s := v.String()
	for i := range len(s) {
		if isSpecial(s[i]) || s[i] == ' ' {
			return false
		}
	}
	return s != ""
}

// isSpecial reports whether c, a space aside, can mean something to the parser.
func isSpecial(c byte) bool {
	switch c {
	case '$', '[', ']', '{', '}', '"', '\\', ';', '#':
		return true
	}
	return c < ' '
}
