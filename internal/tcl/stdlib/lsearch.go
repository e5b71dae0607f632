package stdlib

import (
	"errors"
	"sort"

	"nsgo/internal/tcl"
)

type searcher struct {
	ordering
	mode                                 string // -exact, -glob, -regexp or -sorted
	start                                *tcl.Value
	all, inline, not, bisect, subindices bool
}

func parseSearchOptions(args []*tcl.Value) (*searcher, error) {
	s := &searcher{mode: "-glob"}
	for ; len(args) > 0; args = args[1:] {
		option, err := choose("option", args[0], "-all", "-ascii", "-bisect", "-decreasing", "-dictionary",
			"-exact", "-glob", "-increasing", "-index", "-inline", "-integer", "-nocase", "-not", "-real",
			"-regexp", "-sorted", "-start", "-subindices")
		if err != nil {
			return nil, err
		}
		switch option {
		case "-all":
			s.all = true
		case "-bisect":
			s.mode, s.bisect = "-sorted", true
		case "-exact", "-glob", "-regexp", "-sorted":
			s.mode = option
		case "-inline":
			s.inline = true
		case "-not":
			s.not = true
		case "-subindices":
			s.subindices = true
		case "-index":
			if args = args[1:]; len(args) == 0 {
				return nil, errors.New(`"-index" option must be followed by list index`)
			}
			if s.path, err = args[0].List(); err != nil {
				return nil, err
			}
		case "-start":
			if args = args[1:]; len(args) == 0 {
				return nil, errors.New("missing starting index")
			}
			s.start = args[0]
		default:
			s.setFlag(option)
		}
	}
	if s.subindices && s.path == nil {
		return nil, errors.New("-subindices cannot be used without -index option")
	}
	if s.bisect && (s.all || s.not) {
		return nil, errors.New("-bisect is not compatible with -all or -not")
	}
	return s, nil
}

// comparer returns a function that orders an element against the pattern; 0 is a match.
func (s *searcher) comparer(in *tcl.Interp, pattern *tcl.Value) (func(*tcl.Value) (int, error), error) {
	order := func(matches bool) (int, error) {
		if matches {
			return 0, nil
		}
		return 1, nil
	}
	switch s.mode {
	case "-glob":
		glob := pattern.String()
		return func(v *tcl.Value) (int, error) { return order(tcl.Match(glob, v.String(), s.nocase)) }, nil
	case "-regexp":
		re, err := regexOf(in, pattern, regexFlags{nocase: s.nocase})
		return func(v *tcl.Value) (int, error) {
			found, err := re.matches(v.String())
			if err != nil {
				return 0, err
			}
			return order(found)
		}, err
	}
	wanted, err := s.key(pattern)
	return func(v *tcl.Value) (int, error) {
		key, err := s.key(v)
		if s.decreasing {
			return s.compare(wanted, key), err
		}
		return s.compare(key, wanted), err
	}, err
}

// find returns the positions of the matches from start on.
func (s *searcher) find(items []*tcl.Value, start int, compare func(*tcl.Value) (int, error)) (found []int, err error) {
	orderAt := func(i int) (order int) {
		v, failure := s.pick(items[i], nil)
		if failure == nil {
			order, failure = compare(v)
		}
		if failure != nil {
			err = failure
		}
		return order
	}
	if s.mode == "-sorted" && !s.all && !s.not {
		i := start + sort.Search(len(items)-start, func(i int) bool {
			order := orderAt(start + i)
			return order > 0 || order == 0 && !s.bisect
		})
		if s.bisect && i > 0 {
			found = []int{i - 1}
		} else if !s.bisect && i < len(items) && orderAt(i) == 0 {
			found = []int{i}
		}
		return found, err
	}
	for i := start; i < len(items) && err == nil && (s.all || found == nil); i++ {
		if (orderAt(i) == 0) != s.not {
			found = append(found, i)
		}
	}
	return found, err
}

func (s *searcher) describe(item *tcl.Value, position int) (*tcl.Value, error) {
	switch {
	case s.inline && s.subindices && s.all:
		return s.pick(item, nil)
	case s.inline:
		return item, nil
	case s.subindices:
		trail := []*tcl.Value{intValue(position)}
		_, err := s.pick(item, &trail)
		return tcl.ListOf(trail), err
	}
	return intValue(position), nil
}

func lsearch(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	s, err := parseSearchOptions(args[:len(args)-2])
	if err != nil {
		return nil, err
	}
	items, err := args[len(args)-2].List()
	if err != nil {
		return nil, err
	}
	start := 0
	if s.start != nil {
		if start, err = tcl.ParseIndex(s.start, len(items)); err != nil {
			return nil, err
		}
	}
	compare, err := s.comparer(in, args[len(args)-1])
	if err != nil {
		return nil, err
	}
	found, err := s.find(items, min(max(start, 0), len(items)), compare)
	if err != nil {
		return nil, err
	}
	results := make([]*tcl.Value, len(found))
	for i, position := range found {
		if results[i], err = s.describe(items[position], position); err != nil {
			return nil, err
		}
	}
	switch {
	case s.all:
		return tcl.ListOf(results), nil
	case len(results) > 0:
		return results[0], nil
	case s.inline:
		return nil, nil
	}
	return tcl.Int(-1), nil
}
