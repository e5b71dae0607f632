package tcl

import (
	"fmt"
	"slices"
	"strings"
)

// arrayFunc is an array subcommand. v may be nil, and args starts with the array's name.
type arrayFunc func(in *Interp, v *Var, args []*Value) (*Value, error)

func arraySubcommands() []subcommand[arrayFunc] {
	return []subcommand[arrayFunc]{
		{"anymore", 2, 2, "arrayName searchId", arrayAnymore},
		{"donesearch", 2, 2, "arrayName searchId", arrayDonesearch},
		{"exists", 1, 1, "arrayName", arrayExists},
		{"get", 1, 2, "arrayName ?pattern?", arrayGet},
		{"names", 1, 3, "arrayName ?mode? ?pattern?", arrayNames},
		{"nextelement", 2, 2, "arrayName searchId", arrayNextelement},
		{"set", 2, 2, "arrayName list", arraySet},
		{"size", 1, 1, "arrayName", arraySize},
		{"startsearch", 1, 1, "arrayName", arrayStartsearch},
		{"statistics", 1, 1, "arrayName", arrayStatistics},
		{"unset", 1, 2, "arrayName ?pattern?", arrayUnset},
	}
}

func cmdArray(in *Interp, args []*Value) (*Value, error) {
	var v *Var
	if len(args) > 2 {
		if ref := refOf(args[2]); !ref.IsElement {
			v = in.lookup(ref, args[1].String() == "set")
		}
	}
	return in.Array(v, args[1:])
}

// Array runs the array command on v, which may be nil. args is the subcommand,
// the name that v goes by, and the rest.
func (in *Interp) Array(v *Var, args []*Value) (*Value, error) {
	row, err := selectSubcommand("array", in.arrayTable, args)
	if err != nil {
		return nil, err
	}
	if v.isTraced() {
		name := Name{Base: args[1].String()}
		if err := in.fireTraces(nil, v, name, traceArray); err != nil {
			return nil, cannot("trace array", name, err)
		}
	}
	return row.run(in, v, args[1:])
}

// keys returns the keys of an array that match the optional glob pattern.
func (v *Var) keys(pattern []*Value) []string {
	if v.Elements() == nil {
		return nil
	}
	keys := v.Elements().Names()
	if len(pattern) == 0 {
		return keys
	}
	return slices.DeleteFunc(keys, func(key string) bool { return !Match(pattern[0].String(), key, false) })
}

func arrayExists(in *Interp, v *Var, _ []*Value) (*Value, error) {
	return in.Bool(v.Elements() != nil), nil
}

func arraySize(in *Interp, v *Var, _ []*Value) (*Value, error) {
	var size int64
	if elements := v.Elements(); elements != nil {
		for e := range elements.all() {
			if e.isSet() {
				size++
			}
		}
	}
	return in.Int(size), nil
}

func arrayGet(in *Interp, v *Var, args []*Value) (*Value, error) {
	var pairs []*Value
	for _, key := range v.keys(args[1:]) {
		value, err := in.Peek(v, Name{args[0].String(), key, true})
		if err != nil {
			return nil, err
		}
		if value != nil {
			pairs = append(pairs, Str(key), value)
		}
	}
	return ListOf(pairs), nil
}

func arrayNames(in *Interp, v *Var, args []*Value) (*Value, error) {
	if len(args) < 3 {
		return Strings(v.keys(args[1:])), nil
	}
	mode, err := chooseOption("option", args[1], "-exact", "-glob", "-regexp")
	if err != nil {
		return nil, err
	}
	switch mode {
	case "-glob":
		return Strings(v.keys(args[2:])), nil
	case "-exact":
		return Strings(slices.DeleteFunc(v.keys(nil), func(key string) bool { return key != args[2].String() })), nil
	}
	return in.Call(Str("::lsearch"), Str("-all"), Str("-inline"), Str("-regexp"), Strings(v.keys(nil)), args[2])
}

func arraySet(in *Interp, v *Var, args []*Value) (*Value, error) {
	name := ParseName(args[0].String())
	pairs, err := in.SyntaxList(args[1])
	switch {
	case err != nil:
		return nil, err
	case len(pairs)%2 != 0:
		return nil, message("list must have an even number of elements")
	case name.IsElement:
		return nil, cannot("set", name, errNotArray)
	case v == nil:
		return nil, cannot("set", name, errNoNamespace)
	case v.makeArray() == nil && len(pairs) == 0:
		return nil, cannot("array set", name, errNotArray)
	}
	for i := 0; i < len(pairs); i += 2 {
		if _, err := in.Write(v, name.element(pairs[i].String()), pairs[i+1]); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func arrayUnset(in *Interp, v *Var, args []*Value) (*Value, error) {
	name := Name{Base: args[0].String()}
	if v.Elements() != nil && len(args) == 1 {
		return nil, in.Remove(v, name)
	}
	for _, key := range v.keys(args[1:]) {
		// A trace may have removed the element already.
		if err := in.Remove(v, name.element(key)); IsFatal(err) {
			return nil, err
		}
	}
	return nil, nil
}

func notAnArray(name *Value) error { return fmt.Errorf("\"%s\" isn't an array", name) }

func arrayStatistics(_ *Interp, v *Var, args []*Value) (*Value, error) {
	const longChain = 10
	table := v.Elements()
	if table == nil {
		return nil, notAnArray(args[0])
	}
	buckets := max(len(table.buckets), initialBuckets)
	chains := [longChain + 1]int{buckets - len(table.buckets)}
	steps := 0
	for _, e := range table.buckets {
		length := 0
		for ; e != nil; e = e.next {
			length++
			steps += length
		}
		chains[min(length, longChain)]++
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%d entries in table, %d buckets\n", table.count, buckets)
	for length, count := range chains[:longChain] {
		fmt.Fprintf(&out, "number of buckets with %d entries: %d\n", length, count)
	}
	fmt.Fprintf(&out, "number of buckets with %d or more entries: %d\n", longChain, chains[longChain])
	fmt.Fprintf(&out, "average search distance for entry: %.1f", float64(steps)/float64(max(table.count, 1)))
	return Str(out.String()), nil
}

// arraySearch is the state behind a search identifier.
type arraySearch struct {
	number    int
	remaining []string
}

func (s *arraySearch) id(array *Value) string { return fmt.Sprintf("s-%d-%s", s.number, array) }

func arrayStartsearch(_ *Interp, v *Var, args []*Value) (*Value, error) {
	if v.Elements() == nil {
		return nil, notAnArray(args[0])
	}
	search := &arraySearch{number: 1, remaining: v.keys(nil)}
	if open := v.extra.searches; len(open) > 0 {
		search.number += open[len(open)-1].number
	}
	v.extra.searches = append(v.extra.searches, search)
	return Str(search.id(args[0])), nil
}

func findSearch(v *Var, args []*Value) (*arraySearch, error) {
	if v.Elements() == nil {
		return nil, notAnArray(args[0])
	}
	for _, search := range v.extra.searches {
		if search.id(args[0]) == args[1].String() {
			return search, nil
		}
	}
	return nil, fmt.Errorf("couldn't find search \"%s\"", args[1])
}

func arrayAnymore(in *Interp, v *Var, args []*Value) (*Value, error) {
	search, err := findSearch(v, args)
	if err != nil {
		return nil, err
	}
	return in.Bool(len(search.remaining) > 0), nil
}

func arrayNextelement(_ *Interp, v *Var, args []*Value) (*Value, error) {
	search, err := findSearch(v, args)
	if err != nil || len(search.remaining) == 0 {
		return nil, err
	}
	key := search.remaining[0]
	search.remaining = search.remaining[1:]
	return Str(key), nil
}

func arrayDonesearch(_ *Interp, v *Var, args []*Value) (*Value, error) {
	search, err := findSearch(v, args)
	if err != nil {
		return nil, err
	}
	v.extra.searches = slices.DeleteFunc(v.extra.searches, func(other *arraySearch) bool { return other == search })
	return nil, nil
}
