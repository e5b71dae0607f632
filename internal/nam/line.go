package nam

import (
	"bytes"
	"math"
	"strconv"
)

// line is one event, split into flags. Its values point into the reader's buffer.
type line struct {
	text    []byte
	time    float64
	present uint64
	values  ['z' - 'A' + 1]struct{ start, end int32 }
}

// flagAt reports whether " -x" stands alone at text[i:]. A negative number is no flag.
func flagAt(text []byte, i int) bool {
	if i+2 >= len(text) || text[i+1] != '-' || text[i] > ' ' {
		return false
	}
	letter := text[i+2] | ('a' - 'A')
	return letter >= 'a' && letter <= 'z' && (i+3 == len(text) || text[i+3] <= ' ')
}

// split reports whether text is an event with a time. A value runs up to the
// next flag, since ns writes some empty and some with unquoted spaces.
func (l *line) split(text []byte) bool {
	l.text, l.present = text, 0
	at := 1
	for at+1 < len(text) && text[at] <= ' ' && text[at+1] <= ' ' {
		at++
	}
	for flagAt(text, at) {
		index, start := text[at+2]-'A', at+3
		at = valueEnd(text, start)
		if l.present&(1<<index) == 0 {
			l.present |= 1 << index
			l.values[index].start, l.values[index].end = int32(start), int32(at)
		}
	}
	time, _, _ := bytes.Cut(l.value('t'), []byte(" "))
	if string(time) == "*" {
		l.time = beforeStart
		return true
	}
	var ok bool
	l.time, ok = parseNumber(time)
	return ok && l.time >= 0
}

func valueEnd(text []byte, start int) int {
	if start+1 < len(text) && text[start+1] == '"' {
		// ns does not escape a quote in a label, so only one that a flag follows closes it.
		for i := start + 3; i < len(text); i++ {
			if text[i-1] == '"' && flagAt(text, i) {
				return i
			}
		}
		return len(text)
	}
	for i := start + 1; i < len(text); i++ {
		if text[i] == '-' && flagAt(text, i-1) {
			return i - 1
		}
	}
	return len(text)
}

func (l *line) has(flag byte) bool { return l.present&(1<<(flag-'A')) != 0 }

func (l *line) value(flag byte) []byte {
	if !l.has(flag) {
		return nil
	}
	at := l.values[flag-'A']
	return unquote(bytes.TrimSpace(l.text[at.start:at.end]))
}

func unquote(text []byte) []byte {
	if last := len(text) - 1; last > 0 && (text[0] == '"' && text[last] == '"' || text[0] == '{' && text[last] == '}') {
		return text[1:last]
	}
	return text
}

// number is 0 for a flag that is absent or is no number.
func (l *line) number(flag byte) float64 {
	number, _ := parseNumber(l.value(flag))
	return number
}

func (l *line) integer(flag byte) (int32, bool) { return parseInteger(l.value(flag)) }

// largest bounds every number, to keep sums finite, which JSON needs.
const largest = 1e15

func parseNumber(text []byte) (float64, bool) {
	number, err := strconv.ParseFloat(string(text), 64)
	if err != nil || !(math.Abs(number) < largest) {
		return 0, false
	}
	return number, true
}

// parseInteger is several times faster than strconv, and each packet line needs it three times.
func parseInteger(text []byte) (int32, bool) {
	sign, number := int64(1), int64(0)
	if len(text) > 0 && text[0] == '-' {
		sign, text = -1, text[1:]
	}
	for _, digit := range text {
		if number = number*10 + int64(digit-'0'); digit-'0' > 9 || number > math.MaxInt32 {
			return 0, false
		}
	}
	return int32(sign * number), len(text) > 0
}

func nextWord(text []byte) (word, rest []byte) {
	word, rest, _ = bytes.Cut(bytes.TrimSpace(text), []byte(" "))
	return word, rest
}
