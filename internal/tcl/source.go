package tcl

import (
	"fmt"
	"slices"
	"sort"
	"strings"
	"unsafe"
)

// Pos is a place in a script file. The zero Pos is unknown.
type Pos struct {
	File string
	Line int
}

func (p Pos) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// source is the text of a script file. Bodies, list elements and commands are
// substrings of it, so the address of any of them tells its line, however it
// travelled through the script, and no Value has to carry a position.
type source struct {
	text      string
	file      string
	firstLine int
	breaks    []int // offsets of line breaks; made on demand
	set       *sourceSet
	joined    map[uintptr]string // the results of joinLines
}

// sourceSet holds the sources an interpreter has read.
type sourceSet struct {
	byAddress []*source
	byFile    map[string]*source
}

func addressOf(s string) uintptr { return uintptr(unsafe.Pointer(unsafe.StringData(s))) }

func (set *sourceSet) addFile(file, text string) *source {
	if known := set.byFile[file]; known != nil && known.text == text {
		return known
	}
	src := &source{text: strings.Clone(text), file: file, firstLine: 1, set: set}
	set.byFile[file] = src
	set.add(src)
	return src
}

func (set *sourceSet) add(src *source) {
	if src.text != "" {
		set.byAddress = slices.Insert(set.byAddress, set.after(addressOf(src.text)), src)
	}
}

func (set *sourceSet) after(address uintptr) int {
	return sort.Search(len(set.byAddress), func(i int) bool { return addressOf(set.byAddress[i].text) > address })
}

// find returns the source that text is a substring of, or nil.
func (set *sourceSet) find(text string) *source {
	if i := set.after(addressOf(text)); i > 0 {
		if src := set.byAddress[i-1]; src.offsetOf(text) < len(src.text) {
			return src
		}
	}
	return nil
}

func (src *source) offsetOf(part string) int { return int(addressOf(part) - addressOf(src.text)) }

func (src *source) lineOf(part string) int {
	if src.breaks == nil {
		src.breaks = make([]int, 0, strings.Count(src.text, "\n"))
		for i := range len(src.text) {
			if src.text[i] == '\n' {
				src.breaks = append(src.breaks, i)
			}
		}
	}
	return src.firstLine + sort.SearchInts(src.breaks, src.offsetOf(part))
}

// joinLines replaces the continuation lines of a braced word by spaces. The copy
// becomes a source itself, which remembers the lost line breaks. src may be nil.
func (src *source) joinLines(body string) string {
	if src != nil {
		if text, ok := src.joined[addressOf(body)]; ok {
			return text
		}
	}
	var out strings.Builder
	breaks := []int{}
	for i := 0; i < len(body); i++ {
		switch {
		case strings.HasPrefix(body[i:], "\\\n"):
			_, length := backslash(body[i:])
			i += length - 1
			breaks = append(breaks, out.Len())
			out.WriteByte(' ')
			continue
		case body[i] == '\\' && i+1 < len(body):
			out.WriteByte('\\')
			i++
		case body[i] == '\n':
			breaks = append(breaks, out.Len())
		}
		out.WriteByte(body[i])
	}
	text := out.String()
	if src != nil {
		if src.joined == nil {
			src.joined = map[uintptr]string{}
		}
		src.joined[addressOf(body)] = text
		src.set.add(&source{text: text, file: src.file, firstLine: src.lineOf(body), breaks: breaks, set: src.set})
	}
	return text
}

func (s *statement) position() Pos {
	if s.line == 0 {
		s.line = s.source.lineOf(s.text)
	}
	return Pos{s.source.file, s.line}
}
