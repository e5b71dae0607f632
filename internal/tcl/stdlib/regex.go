package stdlib

import (
	"fmt"
	"regexp"
	"unicode/utf8"

	"github.com/dlclark/regexp2/v2"

	"nsgo/internal/tcl"
)

// maxCachedRegexes bounds the cache for patterns that scripts build afresh each time.
const maxCachedRegexes = 256

type regexFlags struct{ nocase, expanded, lineStop, lineAnchor bool }

type regexKey struct {
	pattern string
	flags   regexFlags
}

// regex is a compiled Tcl regular expression.
type regex struct {
	flags  regexFlags
	syntax *translator
	plain  *regexp.Regexp
	// inContext starts with one character of context, because Go cannot begin a
	// search in the middle of a string. Nil if context cannot matter.
	inContext *regexp.Regexp
	// whole shares a shortest match out among the groups. Nil for other expressions.
	whole *regexp.Regexp
	// backtracker replaces all of those if there is a back reference or a lookahead.
	backtracker *regexp2.Regexp
}

// regexCacheKey names the interpreter extension that holds compiled patterns.
type regexCacheKey struct{}

func regexOf(in *tcl.Interp, pattern *tcl.Value, flags regexFlags) (*regex, error) {
	if re, ok := pattern.Rep().(*regex); ok && re.flags == flags {
		return re, nil
	}
	cache, _ := in.Extension(regexCacheKey{}).(map[regexKey]*regex)
	if cache == nil || len(cache) >= maxCachedRegexes {
		cache = map[regexKey]*regex{}
		in.SetExtension(regexCacheKey{}, cache)
	}
	key := regexKey{pattern.String(), flags}
	re := cache[key]
	if re == nil {
		var err error
		if re, err = compileRegex(key.pattern, flags); err != nil {
			return nil, fmt.Errorf("couldn't compile regular expression pattern: %w", err)
		}
		cache[key] = re
	}
	pattern.SetRep(re)
	return re, nil
}

func compileRegex(pattern string, flags regexFlags) (*regex, error) {
	re := &regex{flags: flags, syntax: &translator{regexFlags: flags, rest: pattern}}
	source, err := re.syntax.translate()
	if err != nil {
		return nil, err
	}
	if re.syntax.backtracks {
		return compileBacktracker(pattern, flags)
	}
	shortest := re.syntax.preference == preferShortest
	if shortest {
		if re.whole, err = regexp.Compile(`\A` + source + `\z`); err != nil {
			return nil, err
		}
		if source, err = (&translator{regexFlags: flags, rest: pattern, allLazy: true}).translate(); err != nil {
			return nil, err
		}
	}
	compile := func(source string) (*regexp.Regexp, error) {
		compiled, err := regexp.Compile(source)
		if err == nil && !shortest {
			compiled.Longest()
		}
		return compiled, err
	}
	if re.plain, err = compile(source); err == nil && re.syntax.looksBehind && !re.syntax.anchorsToOffset {
		re.inContext, err = compile("(?s:.)" + source)
	}
	return re, err
}

func (re *regex) groupCount() int { return len(re.syntax.groups) }

func (re *regex) matches(s string) (bool, error) {
	if re.backtracker == nil && re.syntax.captures == re.groupCount() {
		return re.plain.MatchString(s), nil
	}
	match, err := re.find(s, 0)
	return match != nil, err
}

// find returns the byte offsets of the first match at or after offset and of its
// groups, in pairs, or nil.
func (re *regex) find(s string, offset int) ([]int, error) {
	if re.backtracker != nil {
		return re.backtrack(s, offset)
	}
	for {
		match := re.search(s, offset)
		if match == nil || re.syntax.captures == re.groupCount() {
			return match, nil
		}
		if re.wordEdgesHold(s, match) {
			visible := match[:2:2]
			for _, group := range re.syntax.groups {
				visible = append(visible, match[2*group], match[2*group+1])
			}
			return visible, nil
		}
		if match[0] == len(s) {
			return nil, nil
		}
		_, size := firstChar(s[match[0]:])
		offset = match[0] + size
	}
}

func (re *regex) search(s string, offset int) []int {
	var match []int
	// Tcl lets ^ match at an offset that follows a newline.
	if offset == 0 || re.inContext == nil || s[offset-1] == '\n' {
		match = shifted(re.plain.FindStringSubmatchIndex(s[offset:]), offset)
	} else {
		_, size := utf8.DecodeLastRuneInString(s[:offset])
		if match = shifted(re.inContext.FindStringSubmatchIndex(s[offset-size:]), offset-size); match != nil {
			_, size = firstChar(s[match[0]:])
			match[0] += size
		}
	}
	if len(match) > 2 && re.whole != nil {
		if parts := re.whole.FindStringSubmatchIndex(s[match[0]:match[1]]); parts != nil {
			return shifted(parts, match[0])
		}
	}
	return match
}

func shifted(match []int, by int) []int {
	for i, offset := range match {
		if offset >= 0 {
			match[i] += by
		}
	}
	return match
}

// wordEdgesHold checks that each \m and \M found the right kind of word boundary;
// Go has only \b for both.
func (re *regex) wordEdgesHold(s string, match []int) bool {
	startsWord := func(at int) bool { return at < len(s) && s[at] < utf8.RuneSelf && isWordChar(rune(s[at])) }
	for _, group := range re.syntax.wordStarts {
		if at := match[2*group]; at >= 0 && !startsWord(at) {
			return false
		}
	}
	for _, group := range re.syntax.wordEnds {
		if at := match[2*group]; at >= 0 && startsWord(at) {
			return false
		}
	}
	return true
}

// groupText returns what a group matched, or "" if it took no part.
func groupText(s string, match []int, group int) string {
	if 2*group >= len(match) || match[2*group] < 0 {
		return ""
	}
	return s[match[2*group]:match[2*group+1]]
}

// groupIndices returns the first and last character that a group matched.
func groupIndices(t text, match []int, group int) *tcl.Value {
	if 2*group >= len(match) || match[2*group] < 0 {
		return tcl.List(tcl.Int(-1), tcl.Int(-1))
	}
	return tcl.List(intValue(t.index(match[2*group])), intValue(t.index(match[2*group+1])-1))
}
