package tcl

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Match reports whether s matches a glob pattern, as `string match` does.
func Match(pattern, s string, nocase bool) bool {
	if nocase {
		pattern, s = strings.ToLower(pattern), strings.ToLower(s)
	}
	var retryPattern, retryText string
	starred := false
	for {
		if strings.HasPrefix(pattern, "*") {
			if pattern = strings.TrimLeft(pattern, "*"); pattern == "" {
				return true
			}
			retryPattern, retryText, starred = pattern, s, true
		}
		if s == "" {
			return pattern == ""
		}
		c, rest := cutRune(s)
		if next, ok := matchOne(pattern, c); ok {
			pattern, s = next, rest
			continue
		}
		if !starred {
			return false
		}
		_, retryText = cutRune(retryText)
		pattern, s = retryPattern, retryText
	}
}

func cutRune(s string) (rune, string) {
	c, size := utf8.DecodeRuneInString(s)
	return c, s[size:]
}

func matchOne(pattern string, c rune) (rest string, ok bool) {
	if pattern == "" || pattern == `\` {
		return "", false
	}
	want, rest := cutRune(pattern)
	switch want {
	case '?':
		return rest, true
	case '[':
		return matchSet(rest, c)
	case '\\':
		want, rest = cutRune(rest)
	}
	return rest, want == c
}

func matchSet(set string, c rune) (rest string, ok bool) {
	for set != "" && set[0] != ']' {
		var low rune
		low, set = cutRune(set)
		high := low
		if strings.HasPrefix(set, "-") {
			if len(set) == 1 {
				break
			}
			high, set = cutRune(set[1:])
		}
		if min(low, high) <= c && c <= max(low, high) {
			_, rest, _ = strings.Cut(set, "]")
			return rest, true
		}
	}
	return "", false
}

// Matching returns a list of the names that match the optional glob pattern.
func Matching(names []string, pattern []*Value) *Value {
	var kept []*Value
	for _, name := range names {
		if len(pattern) == 0 || Match(pattern[0].String(), name, false) {
			kept = append(kept, Str(name))
		}
	}
	return ListOf(kept)
}

// choose returns the choice that word is, or is a unique prefix of.
func choose(word string, choices []string) (choice string, matches int) {
	for _, candidate := range choices {
		if candidate == word {
			return candidate, 1
		}
		if word != "" && strings.HasPrefix(candidate, word) {
			choice = candidate
			matches++
		}
	}
	return choice, matches
}

func chooseOption(what string, word *Value, choices ...string) (string, error) {
	choice, matches := choose(word.String(), choices)
	if matches == 1 {
		return choice, nil
	}
	problem := "bad"
	if matches > 1 {
		problem = "ambiguous"
	}
	return "", fmt.Errorf("%s %s \"%s\": must be %s", problem, what, word, alternatives(choices))
}

func unknownSubcommand(word string, choices []string) error {
	list := alternatives(choices)
	if len(choices) == 2 {
		list = choices[0] + ", or " + choices[1]
	}
	return fmt.Errorf("unknown or ambiguous subcommand \"%s\": must be %s", word, list)
}

func alternatives(choices []string) string {
	if len(choices) <= 2 {
		return strings.Join(choices, " or ")
	}
	last := len(choices) - 1
	return strings.Join(choices[:last], ", ") + ", or " + choices[last]
}
