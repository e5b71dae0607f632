package stdlib

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"unicode"

	"nsgo/internal/tcl"
)

// ordering holds the options that lsort and lsearch share.
type ordering struct {
	kind       string // the option that chose it, such as "-integer"; "" is -ascii
	nocase     bool
	decreasing bool
	path       []*tcl.Value // -index
}

// sortKey is an element converted once for comparison.
type sortKey struct {
	value    *tcl.Value
	integer  int64
	real     float64
	position int
}

// setFlag applies option if it is one of the shared ones without an argument.
func (o *ordering) setFlag(option string) {
	switch option {
	case "-ascii", "-dictionary", "-integer", "-real":
		o.kind = option
	case "-decreasing", "-increasing":
		o.decreasing = option == "-decreasing"
	case "-nocase":
		o.nocase = true
	}
}

// pick follows -index into an element; it appends the indices it took to trail, if given.
func (o *ordering) pick(v *tcl.Value, trail *[]*tcl.Value) (*tcl.Value, error) {
	for _, index := range o.path {
		items, err := v.List()
		if err != nil {
			return nil, err
		}
		i, err := tcl.ParseIndex(index, len(items))
		if err != nil {
			return nil, err
		}
		if i < 0 || i >= len(items) {
			return nil, fmt.Errorf(`element %d missing from sublist "%s"`, i, v)
		}
		if v = items[i]; trail != nil {
			*trail = append(*trail, intValue(i))
		}
	}
	return v, nil
}

func (o *ordering) key(v *tcl.Value) (key sortKey, err error) {
	key.value = v
	switch o.kind {
	case "-integer":
		key.integer, err = v.Int()
	case "-real":
		key.real, err = v.Float()
	}
	return key, err
}

// compare orders two keys, without regard to -decreasing.
func (o *ordering) compare(a, b sortKey) int {
	switch {
	case o.kind == "-integer":
		return cmp.Compare(a.integer, b.integer)
	case o.kind == "-real":
		return cmp.Compare(a.real, b.real)
	case o.kind == "-dictionary":
		return compareDictionary(a.value.String(), b.value.String())
	case o.nocase:
		return compareFolded(a.value.String(), b.value.String())
	}
	return strings.Compare(a.value.String(), b.value.String())
}

// compareDictionary compares runs of digits as numbers; case and leading zeros
// only break ties.
func compareDictionary(a, b string) int {
	tie := 0
	for a != "" && b != "" {
		if isDigit(a[0]) && isDigit(b[0]) {
			endA, endB := digitsAt(a, 0), digitsAt(b, 0)
			x, y := strings.TrimLeft(a[:endA], "0"), strings.TrimLeft(b[:endB], "0")
			if order := cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(x, y)); order != 0 {
				return order
			}
			tie, a, b = cmp.Or(tie, cmp.Compare(endA, endB)), a[endA:], b[endB:]
			continue
		}
		x, sizeA := firstChar(a)
		y, sizeB := firstChar(b)
		if order := cmp.Compare(unicode.ToLower(x), unicode.ToLower(y)); order != 0 {
			return order
		}
		tie, a, b = cmp.Or(tie, cmp.Compare(x, y)), a[sizeA:], b[sizeB:]
	}
	return cmp.Or(cmp.Compare(len(a), len(b)), tie)
}

type sorter struct {
	ordering
	command         []*tcl.Value
	stride          int
	indices, unique bool
}

func parseSortOptions(args []*tcl.Value) (*sorter, error) {
	s := &sorter{stride: 1}
	for ; len(args) > 0; args = args[1:] {
		option, err := choose("option", args[0], "-ascii", "-command", "-decreasing", "-dictionary",
			"-increasing", "-index", "-indices", "-integer", "-nocase", "-real", "-stride", "-unique")
		if err != nil {
			return nil, err
		}
		operand := func(what string) (*tcl.Value, error) {
			if len(args) == 1 {
				return nil, fmt.Errorf(`"%s" option must be followed by %s`, option, what)
			}
			args = args[1:]
			return args[0], nil
		}
		var v *tcl.Value
		switch option {
		case "-command":
			if v, err = operand("comparison command"); err == nil {
				s.kind = option
				s.command, err = v.List()
			}
		case "-index":
			if v, err = operand("list index"); err == nil {
				s.path, err = v.List()
			}
		case "-stride":
			if v, err = operand("stride length"); err == nil {
				if s.stride, err = intArg(v); err == nil && s.stride < 2 {
					err = errors.New("stride length must be at least 2")
				}
			}
		case "-indices":
			s.indices = true
		case "-unique":
			s.unique = true
		default:
			s.setFlag(option)
		}
		if err != nil {
			return nil, err
		}
	}
	return s, nil
}

func (s *sorter) keys(items []*tcl.Value) ([]sortKey, error) {
	if len(items)%s.stride != 0 {
		return nil, errors.New("list size must be a multiple of the stride length")
	}
	offset := 0
	if s.stride > 1 && len(s.path) > 0 {
		var err error
		if offset, err = tcl.ParseIndex(s.path[0], s.stride); err != nil {
			return nil, err
		}
		if offset < 0 || offset >= s.stride {
			return nil, errors.New(`when used with "-stride", the leading "-index" value must be within the group`)
		}
		s.path = s.path[1:]
	}
	keys := make([]sortKey, len(items)/s.stride)
	for i := range keys {
		v, err := s.pick(items[i*s.stride+offset], nil)
		if err != nil {
			return nil, err
		}
		if keys[i], err = s.key(v); err != nil {
			return nil, err
		}
		keys[i].position = i * s.stride
	}
	return keys, nil
}

func (s *sorter) callCommand(in *tcl.Interp, a, b sortKey) (int, error) {
	result, err := in.Call(append(slices.Clip(s.command), a.value, b.value)...)
	if err != nil {
		return 0, err
	}
	order, err := orEmpty(result).Int()
	if err != nil {
		return 0, errors.New("-compare command returned non-integer result")
	}
	return cmp.Compare(order, 0), nil
}

func lsort(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	s, err := parseSortOptions(args[:len(args)-1])
	if err != nil {
		return nil, err
	}
	items, err := args[len(args)-1].List()
	if err != nil {
		return nil, err
	}
	keys, err := s.keys(items)
	if err != nil {
		return nil, err
	}
	keys = mergeSort(keys, s.unique, func(a, b sortKey) (order int) {
		if s.kind != "-command" {
			order = s.compare(a, b)
		} else if err == nil {
			order, err = s.callCommand(in, a, b)
		}
		if s.decreasing {
			return -order
		}
		return order
	})
	if err != nil {
		return nil, err
	}
	sorted := make([]*tcl.Value, 0, len(keys)*s.stride)
	for _, key := range keys {
		for i := key.position; i < key.position+s.stride; i++ {
			if s.indices {
				sorted = append(sorted, intValue(i))
			} else {
				sorted = append(sorted, items[i])
			}
		}
	}
	return tcl.ListOf(sorted), nil
}

// mergeSort is stable, and with unique keeps the last of equal keys. It splits at
// powers of two as Tcl does, so a -command that draws random numbers or is not a
// consistent order gets the same pairs and gives the same list.
func mergeSort(keys []sortKey, unique bool, compare func(a, b sortKey) int) []sortKey {
	scratch := make([]sortKey, len(keys))
	var sort func(keys []sortKey) []sortKey
	sort = func(keys []sortKey) []sortKey {
		if len(keys) < 2 {
			return keys
		}
		middle := 1 << (bits.Len(uint(len(keys)-1)) - 1)
		left, right := sort(keys[:middle]), sort(keys[middle:])
		merged := scratch[:0]
		for len(left) > 0 && len(right) > 0 {
			switch order := compare(left[0], right[0]); {
			case order == 0 && unique:
				merged, left, right = append(merged, right[0]), left[1:], right[1:]
			case order > 0:
				merged, right = append(merged, right[0]), right[1:]
			default:
				merged, left = append(merged, left[0]), left[1:]
			}
		}
		return keys[:copy(keys, append(append(merged, left...), right...))]
	}
	return sort(keys)
}
