package stdlib

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	maxGroupDepth = 500
	maxRepeat     = 255 // the largest count in {m,n}

	// The insides of Go character classes.
	wordSet  = `\pL\p{Nd}\p{Pc}`
	spaceSet = `\t-\r\x{85}\pZ`
)

// translator rewrites one of Tcl's advanced regular expressions (re_syntax(n)) in Go's syntax.
type translator struct {
	regexFlags
	rest    string
	out     []byte
	allLazy bool // make every quantifier non-greedy

	groups               []int // Go's number for each of the script's groups
	wordStarts, wordEnds []int // empty groups that mark \m and \M
	captures             int
	depth, lookaheads    int  // open groups, and how many of them look ahead
	backtracks           bool // has a back reference or a lookahead, so Go cannot run it
	preference           preference
	looksBehind          bool // has a constraint that depends on the previous character
	anchorsToOffset      bool // has \A
}

// preference is whether the whole expression takes the longest or shortest match.
// Tcl lets the first quantifier decide, where Go lets each decide for itself.
type preference int

const (
	noPreference preference = iota
	preferLongest
	preferShortest
)

func unsupportedSyntax(what string) error {
	return fmt.Errorf("%s are not supported; rewrite the pattern without them", what)
}

func (t *translator) emit(s string) { t.out = append(t.out, s...) }

func (t *translator) skip(prefix string) (found bool) {
	t.rest, found = strings.CutPrefix(t.rest, prefix)
	return found
}

func (t *translator) next() rune {
	r, size := utf8.DecodeRuneInString(t.rest)
	t.rest = t.rest[size:]
	return r
}

func (t *translator) translate() (string, error) {
	literal, err := t.directors()
	if err != nil {
		return "", err
	}
	if literal {
		t.emit(regexp.QuoteMeta(strings.ToValidUTF8(t.rest, string(utf8.RuneError))))
	} else if t.preference, err = t.alternation(); err != nil {
		return "", err
	} else if t.rest != "" {
		return "", errors.New("parentheses () not balanced")
	}
	if t.nocase {
		return "(?i:" + string(t.out) + ")", nil
	}
	return "(?:" + string(t.out) + ")", nil
}

// directors reads a leading ***= or (?options), and reports whether the rest is plain text.
func (t *translator) directors() (literal bool, err error) {
	if t.skip("***=") {
		return true, nil
	}
	t.skip("***:")
	if len(t.rest) < 3 || t.rest[:2] != "(?" || t.rest[2] < 'a' || t.rest[2] > 'z' {
		return false, nil
	}
	for t.rest = t.rest[2:]; !t.skip(")"); {
		switch option := t.next(); option {
		case 'c', 'i':
			t.nocase = option == 'i'
		case 'm', 'n', 'p', 's', 'w':
			t.lineStop, t.lineAnchor = option != 's' && option != 'w', option != 's' && option != 'p'
		case 'q':
			literal = true
		case 't', 'x':
			t.expanded = option == 'x'
		case 'b', 'e':
			return false, unsupportedSyntax("the (?b) and (?e) dialects")
		default:
			return false, errors.New("invalid embedded option")
		}
	}
	return literal, nil
}

func (t *translator) alternation() (preference, error) {
	overall, branches := noPreference, 1
	for t.skipComments(); t.rest != "" && t.rest[0] != ')'; t.skipComments() {
		if t.skip("|") {
			t.emit("|")
			branches++
			continue
		}
		p, err := t.piece()
		if err != nil {
			return 0, err
		}
		if overall == noPreference {
			overall = p
		}
	}
	if branches > 1 {
		return preferLongest, nil
	}
	return overall, nil
}

func (t *translator) skipComments() {
	for {
		switch {
		case t.skip("(?#"):
			_, t.rest, _ = strings.Cut(t.rest, ")")
		case t.expanded && t.skip("#"):
			_, t.rest, _ = strings.Cut(t.rest, "\n")
		case t.expanded && t.rest != "" && t.rest[0] < utf8.RuneSelf && isSpace(rune(t.rest[0])):
			t.rest = t.rest[1:]
		default:
			return
		}
	}
}

// piece translates a constraint, or an atom and its quantifier.
func (t *translator) piece() (preference, error) {
	if t.atQuantifier() {
		return 0, errors.New("quantifier operand invalid")
	}
	if t.constraint() {
		return noPreference, nil
	}
	inner, err := t.atom()
	if t.skipComments(); err != nil || !t.atQuantifier() {
		return inner, err
	}
	fixed := false
	if t.rest[0] != '{' {
		t.emit(string(t.next()))
	} else if fixed, err = t.bound(); err != nil {
		return 0, err
	}
	lazy := t.skip("?")
	if lazy || t.allLazy {
		t.emit("?")
	}
	switch {
	case fixed:
		return inner, nil
	case lazy:
		return preferShortest, nil
	}
	return preferLongest, nil
}

func (t *translator) atQuantifier() bool {
	return t.rest != "" && strings.IndexByte("*+?", t.rest[0]) >= 0 ||
		len(t.rest) > 1 && t.rest[0] == '{' && isDigit(t.rest[1])
}

// bound translates {m}, {m,} or {m,n}, and reports whether it was the first.
func (t *translator) bound() (fixed bool, err error) {
	least, end := countAt(t.rest, 1)
	most := least
	if fixed = !strings.HasPrefix(t.rest[end:], ","); !fixed {
		if n, after := countAt(t.rest, end+1); after > end+1 {
			most, end = n, after
		} else {
			end++
		}
	}
	if end == len(t.rest) {
		return false, errors.New("braces {} not balanced")
	}
	if t.rest[end] != '}' || least > most || most > maxRepeat {
		return false, errors.New("invalid repetition count(s)")
	}
	t.emit(t.rest[:end+1])
	t.rest = t.rest[end+1:]
	return fixed, nil
}

func (t *translator) newCapture() int {
	t.captures++
	return t.captures
}

func (t *translator) constraint() bool {
	anchor := func(line, whole string) {
		if t.lineAnchor {
			whole = line
		}
		t.emit(whole)
	}
	switch {
	case t.skip("$"):
		anchor("(?m:$)", `\z`)
		return true
	case t.skip(`\Z`):
		t.emit(`\z`)
		return true
	case t.skip("^"):
		anchor("(?m:^)", `\A`)
	case t.skip(`\A`):
		t.emit(`\A`)
		t.anchorsToOffset = true
	case t.skip(`\m`), t.skip("[[:<:]]"):
		t.wordEdge(`(?=\w)`, &t.wordStarts)
	case t.skip(`\M`), t.skip("[[:>:]]"):
		t.wordEdge(`(?!\w)`, &t.wordEnds)
	case t.skip(`\y`):
		t.emit(`\b`)
	case t.skip(`\Y`):
		t.emit(`\B`)
	default:
		return false
	}
	t.looksBehind = true
	return true
}

func (t *translator) wordEdge(lookahead string, markers *[]int) {
	if t.backtracks {
		t.emit(`\b` + lookahead)
		return
	}
	t.emit(`\b()`)
	*markers = append(*markers, t.newCapture())
}

// atBackReference reports whether the digits at hand number a group rather than a character.
func (t *translator) atBackReference() bool {
	n, end := countAt(t.rest, 0)
	return end > 0 && t.rest[0] != '0' && (end == 1 || n <= len(t.groups))
}

func (t *translator) backReference() error {
	n, end := countAt(t.rest, 0)
	if n > len(t.groups) || t.lookaheads > 0 {
		return errors.New("invalid backreference number")
	}
	t.emit(`(?:\` + t.rest[:end] + ")")
	t.rest, t.backtracks = t.rest[end:], true
	return nil
}

func (t *translator) atom() (preference, error) {
	switch r := t.next(); {
	case r == '(':
		return t.group()
	case r == '[':
		return noPreference, t.bracket()
	case r == '.' && t.lineStop:
		t.emit(`[^\n]`)
	case r == '.':
		t.emit("(?s:.)")
	case r != '\\':
		t.emit(quoteRune(r))
	case t.atBackReference():
		return noPreference, t.backReference()
	case t.rest != "" && strings.IndexByte("DSW", t.rest[0]) >= 0:
		t.emit(t.negatedClassStart() + shorthandSet(t.next()-'A'+'a') + "]")
	default:
		set, err := t.escape()
		t.emit("[" + set + "]")
		return noPreference, err
	}
	return noPreference, nil
}

func (t *translator) group() (preference, error) {
	if t.depth++; t.depth > maxGroupDepth {
		return 0, errors.New("parentheses are nested too deeply")
	}
	defer func(outer int) { t.depth, t.lookaheads = t.depth-1, outer }(t.lookaheads)
	switch opening := t.rest; {
	case t.skip("?="), t.skip("?!"):
		t.emit("(" + opening[:2])
		t.lookaheads, t.backtracks = t.lookaheads+1, true
	case t.skip("?:"), t.lookaheads > 0:
		t.emit("(?:")
	default:
		t.groups = append(t.groups, t.newCapture())
		t.emit("(")
	}
	p, err := t.alternation()
	if err == nil && !t.skip(")") {
		err = errors.New("parentheses () not balanced")
	}
	t.emit(")")
	return p, err
}

func quoteRune(r rune) string { return `\x{` + strconv.FormatInt(int64(r), 16) + "}" }

func (t *translator) negatedClassStart() string {
	if t.lineStop {
		return `[^\n`
	}
	return "[^"
}

func shorthandSet(letter rune) string {
	switch letter {
	case 'd':
		return `\p{Nd}`
	case 's':
		return spaceSet
	}
	return wordSet
}

// escape translates what follows a backslash into the inside of a character class.
func (t *translator) escape() (string, error) {
	const letters, meanings = "abBefnrtv", "\a\b\\\x1b\f\n\r\t\v"
	invalid := errors.New(`invalid escape \ sequence`)
	if t.rest == "" {
		return "", invalid
	}
	if isDigit(t.rest[0]) {
		if t.atBackReference() {
			return "", invalid
		}
		return t.codePoint(8, 3, invalid)
	}
	switch r := t.next(); {
	case strings.ContainsRune(letters, r):
		return quoteRune(rune(meanings[strings.IndexRune(letters, r)])), nil
	case r == 'd' || r == 's' || r == 'w':
		return shorthandSet(r), nil
	case r == 'c' && t.rest != "":
		return quoteRune(t.next() & 0x1f), nil
	case r == 'x':
		return t.codePoint(16, 2, invalid)
	case r == 'u':
		return t.codePoint(16, 4, invalid)
	case r == 'U':
		return t.codePoint(16, 8, invalid)
	case r != '_' && isWordChar(r):
		return "", invalid
	default:
		return quoteRune(r), nil
	}
}

func (t *translator) codePoint(base, maxDigits int, invalid error) (string, error) {
	end := digitRun(t.rest[:min(maxDigits, len(t.rest))], base)
	code, err := strconv.ParseInt(t.rest[:end], base, 32)
	if err != nil {
		return "", invalid
	}
	t.rest = t.rest[end:]
	return quoteRune(rune(code)), nil
}

func (t *translator) bracket() error {
	if t.skip("^") {
		t.emit(t.negatedClassStart())
	} else {
		t.emit("[")
	}
	for first := true; first || !t.skip("]"); first = false {
		low, err := t.bracketItem()
		if err != nil {
			return err
		}
		t.emit(low)
		if !strings.HasPrefix(t.rest, "-]") && t.skip("-") {
			high, err := t.bracketItem()
			if err != nil {
				return err
			}
			if !isRange(low, high) {
				return errors.New("invalid character range")
			}
			t.emit("-" + high)
		}
	}
	t.emit("]")
	return nil
}

// isRange reports whether two translated items are single characters in order.
func isRange(low, high string) bool {
	single := func(item string) bool { return strings.LastIndex(item, `\`) == 0 && strings.HasPrefix(item, `\x`) }
	return single(low) && single(high) && (len(low) < len(high) || len(low) == len(high) && low <= high)
}

func (t *translator) bracketItem() (string, error) {
	unbalanced := errors.New("brackets [] not balanced")
	switch {
	case t.rest == "":
		return "", unbalanced
	case t.skip(`\`):
		return t.escape()
	case len(t.rest) < 2 || t.rest[0] != '[' || strings.IndexByte(":.=", t.rest[1]) < 0:
		return quoteRune(t.next()), nil
	}
	kind := t.rest[1:2]
	name, rest, closed := strings.Cut(t.rest[2:], kind+"]")
	t.rest = rest
	switch {
	case !closed:
		return "", unbalanced
	case kind == ":":
		return namedSet(name)
	case charCount(name) != 1:
		return "", unsupportedSyntax("named collating elements")
	}
	r, _ := utf8.DecodeRuneInString(name)
	return quoteRune(r), nil
}

func namedSet(name string) (string, error) {
	switch name {
	case "alnum":
		return `\pL\p{Nd}`, nil
	case "alpha":
		return `\pL`, nil
	case "ascii":
		return `\x{0}-\x{7f}`, nil
	case "blank":
		return `\t\x{20}`, nil
	case "xdigit":
		return "0-9A-Fa-f", nil
	case "cntrl":
		return `\p{Cc}\p{Cf}`, nil
	case "digit":
		return `\p{Nd}`, nil
	case "graph":
		return `\pL\pM\pN\pP\pS`, nil
	case "lower":
		return `\p{Ll}`, nil
	case "print":
		return `\pL\pM\pN\pP\pS\pZ`, nil
	case "punct":
		return `\pP`, nil
	case "space":
		return spaceSet, nil
	case "upper":
		return `\p{Lu}`, nil
	}
	return "", errors.New("invalid character class")
}
