package stdlib

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

// smallDict is the size up to which copying a dictionary beats sharing its storage.
const smallDict = 8

// dict is the typed form of a dictionary: keys in order of insertion.
//
// Values are immutable, yet "dict set" must not copy the table each time. So a
// change moves the table to the new version and leaves in the old one a note of
// how to undo it; an old version that is used again rebuilds its own table.
type dict struct {
	pairs []*tcl.Value   // key, value, key, value, ...
	index map[string]int // key to the position of its value in pairs
	moves int            // versions that have handed this table on

	newer     *dict // set once the table has moved
	undoAt    int
	undoValue *tcl.Value // nil if the change added the key
}

func newDict(pairs []*tcl.Value) *dict {
	d := &dict{index: make(map[string]int, len(pairs)/2)}
	for i := 0; i+1 < len(pairs); i += 2 {
		d.put(pairs[i], pairs[i+1])
	}
	return d
}

func dictOf(v *tcl.Value) (*dict, error) {
	if d, ok := v.Rep().(*dict); ok {
		return d, nil
	}
	pairs, err := v.List()
	if err != nil {
		return nil, errors.New(strings.Replace(err.Error(), "list", "dict", 1))
	}
	if len(pairs)%2 != 0 {
		return nil, errors.New("missing value to go with key")
	}
	d := newDict(pairs)
	if len(pairs) > 0 {
		v.SetRep(d)
	}
	return d, nil
}

func (d *dict) value() *tcl.Value { return tcl.FromRep(d) }

func (d *dict) String() string { return tcl.ListOf(d.Elements()).String() }

// restore gives an old version a table of its own again.
func (d *dict) restore() {
	if d.newer == nil {
		return
	}
	var history []*dict
	newest := d
	for ; newest.newer != nil; newest = newest.newer {
		history = append(history, newest)
	}
	pairs := slices.Clone(newest.pairs)
	for _, version := range slices.Backward(history) {
		if version.undoValue == nil {
			pairs = pairs[:len(pairs)-2]
		} else {
			pairs[version.undoAt] = version.undoValue
		}
	}
	*d = *newDict(pairs)
}

// Elements returns a copy of the keys and values.
func (d *dict) Elements() []*tcl.Value {
	d.restore()
	return slices.Clone(d.pairs)
}

func (d *dict) size() int {
	d.restore()
	return len(d.index)
}

// get returns nil for a missing key.
func (d *dict) get(key *tcl.Value) *tcl.Value {
	d.restore()
	if at, ok := d.index[key.String()]; ok {
		return d.pairs[at]
	}
	return nil
}

// put changes d in place, so no value may refer to d yet.
func (d *dict) put(key, value *tcl.Value) (at int, previous *tcl.Value) {
	at, ok := d.index[key.String()]
	if !ok {
		at = len(d.pairs) + 1
		d.index[key.String()], d.pairs = at, append(d.pairs, key, nil)
	}
	previous, d.pairs[at] = d.pairs[at], value
	return at, previous
}

// with returns a dictionary in which key has value.
func (d *dict) with(key, value *tcl.Value) *dict {
	// Copying now and then bounds the history that a long-lived old version keeps alive.
	if size := d.size(); size <= smallDict || d.moves > size {
		changed := &dict{pairs: slices.Clone(d.pairs), index: maps.Clone(d.index)}
		changed.put(key, value)
		return changed
	}
	changed := &dict{pairs: d.pairs, index: d.index, moves: d.moves + 1}
	at, previous := changed.put(key, value)
	*d = dict{newer: changed, undoAt: at, undoValue: previous}
	return changed
}

func (d *dict) without(key *tcl.Value) *dict {
	if d.get(key) == nil {
		return d
	}
	at := d.index[key.String()]
	return newDict(slices.Concat(d.pairs[:at-1], d.pairs[at+1:]))
}

func unknownKey(key *tcl.Value) error { return fmt.Errorf(`key "%s" not known in dictionary`, key) }

// lookupPath follows keys down nested dictionaries.
func lookupPath(v *tcl.Value, keys []*tcl.Value) (*tcl.Value, error) {
	for _, key := range keys {
		d, err := dictOf(v)
		if err != nil {
			return nil, err
		}
		if v = d.get(key); v == nil {
			return nil, unknownKey(key)
		}
	}
	return v, nil
}

// changePath applies change to the dictionary at the end of keys, and returns the
// outermost one. With create, missing levels start empty.
func changePath(v *tcl.Value, keys []*tcl.Value, create bool, change func(*dict) (*dict, error)) (*tcl.Value, error) {
	d, err := dictOf(v)
	switch {
	case err != nil:
		return nil, err
	case len(keys) > tcl.MaxListDepth:
		return nil, tcl.ErrListTooDeep
	case 2*d.size() > tcl.MaxListLength:
		return nil, tcl.ErrListTooLong
	}
	if len(keys) == 0 {
		if d, err = change(d); err != nil {
			return nil, err
		}
		return d.value(), nil
	}
	inner := d.get(keys[0])
	if inner == nil && !create {
		return nil, unknownKey(keys[0])
	}
	if inner, err = changePath(orEmpty(inner), keys[1:], create, change); err != nil {
		return nil, err
	}
	return d.with(keys[0], inner).value(), nil
}
