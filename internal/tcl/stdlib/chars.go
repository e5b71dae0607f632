package stdlib

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nsgo/internal/tcl"
)

// Strings are UTF-8. A byte that is not valid UTF-8 counts as one character with
// that byte's code, and is copied unchanged.

func firstChar(s string) (r rune, size int) {
	if r, size = utf8.DecodeRuneInString(s); size == 1 {
		r = rune(s[0])
	}
	return r, size
}

func charCount(s string) int { return utf8.RuneCountInString(s) }

// byteOffset returns where character n of s starts, or len(s) if s is shorter.
func byteOffset(s string, n int) int {
	for offset := range s {
		if n <= 0 {
			return offset
		}
		n--
	}
	return len(s)
}

// text is a string that can be indexed by character in constant time.
type text struct {
	s       string
	length  int
	offsets []int // where each character starts, then the end; nil if all are one byte
}

// cachedTextSize is the length from which measuring a string again costs more
// than replacing its cached form.
const cachedTextSize = 128

func textOf(v *tcl.Value) text {
	s := v.String()
	if len(s) >= cachedTextSize {
		if t, ok := v.Rep().(*text); ok {
			return *t
		}
	}
	t := text{s: s, length: charCount(s)}
	if t.length != len(s) {
		t.offsets = make([]int, 0, t.length+1)
		for offset := range s {
			t.offsets = append(t.offsets, offset)
		}
		t.offsets = append(t.offsets, len(s))
	}
	if len(s) >= cachedTextSize && v.Rep() == nil {
		cached := t
		v.SetRep(&cached)
	}
	return t
}

func (t text) offset(i int) int {
	if t.offsets == nil {
		return i
	}
	return t.offsets[i]
}

// index is the inverse of offset.
func (t text) index(offset int) int {
	if t.offsets == nil {
		return offset
	}
	i, _ := slices.BinarySearch(t.offsets, offset)
	return i
}

func (t text) slice(from, to int) string { return t.s[t.offset(from):t.offset(to)] }

func (t text) at(i int) rune {
	r, _ := firstChar(t.s[t.offset(i):])
	return r
}

// mapChars is strings.Map, except that invalid bytes survive.
func mapChars(s string, convert func(rune) rune) string {
	if utf8.ValidString(s) {
		return strings.Map(convert, s)
	}
	out := make([]byte, 0, len(s))
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		if r == utf8.RuneError {
			out = append(out, s[:size]...)
		} else {
			out = utf8.AppendRune(out, convert(r))
		}
		s = s[size:]
	}
	return string(out)
}

func compareFolded(a, b string) int {
	for a != "" && b != "" {
		ra, sizeA := firstChar(a)
		rb, sizeB := firstChar(b)
		if order := cmp.Compare(unicode.ToLower(ra), unicode.ToLower(rb)); order != 0 {
			return order
		}
		a, b = a[sizeA:], b[sizeB:]
	}
	return cmp.Compare(len(a), len(b))
}

func isSpace(r rune) bool {
	return unicode.IsSpace(r) || r == 0x180e || r == 0x200b || r == 0x2060 || r == 0xfeff
}

func isWordChar(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.Is(unicode.Pc, r)
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// digitsAt returns the end of the run of decimal digits that starts at s[i].
func digitsAt(s string, i int) int {
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return i
}

// maxValueSize is Tcl's limit on the size of a value. It turns a runaway count
// into an error instead of an exhausted memory.
const maxValueSize = 1<<31 - 1

// countAt reads the decimal count at s[i], which is 0 if there are no digits.
func countAt(s string, i int) (count, end int) {
	var n int64
	for end = i; end < len(s) && isDigit(s[end]); end++ {
		n = min(n*10+int64(s[end]-'0'), maxValueSize)
	}
	return int(n), end
}
