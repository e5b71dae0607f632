package stdlib

import (
	"errors"
	"time"

	"github.com/dlclark/regexp2/v2"
)

// maxBacktrackTime turns a search that would take years into an error.
const maxBacktrackTime = 5 * time.Second

// compileBacktracker compiles a pattern with back references or lookahead, which Go's engine lacks.
func compileBacktracker(pattern string, flags regexFlags) (*regex, error) {
	re := &regex{flags: flags, syntax: &translator{regexFlags: flags, rest: pattern, backtracks: true}}
	source, err := re.syntax.translate()
	if err != nil {
		return nil, err
	}
	if re.backtracker, err = regexp2.Compile(source); err != nil {
		return nil, err
	}
	re.backtracker.MatchTimeout = maxBacktrackTime
	return re, nil
}

func (re *regex) backtrack(s string, offset int) ([]int, error) {
	found, err := re.backtracker.FindStringMatchStartingAt(s, offset)
	if err != nil {
		return nil, errors.New("error while matching regular expression: it backtracks too much")
	}
	if found == nil {
		return nil, nil
	}
	var match []int
	for _, group := range found.Groups() {
		start, length := -1, 0
		if len(group.Captures) > 0 {
			start, length = group.ByteRange()
		}
		match = append(match, start, start+length)
	}
	return match, nil
}
