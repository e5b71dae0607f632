package tcl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// packageSubcommands know only the packages that the script itself provides.
func packageSubcommands() []subcommand[Func] {
	require := func(in *Interp, args []*Value) (*Value, error) {
		if len(args) > 1 && args[0].String() == "-exact" {
			args = args[1:]
		}
		provided, ok := in.packages[args[0].String()]
		if !ok {
			return nil, fmt.Errorf("can't find package %s", args[0])
		}
		return Str(provided), nil
	}
	return []subcommand[Func]{
		{"present", 1, unlimited, "?-exact? package ?requirement ...?", require},
		{"provide", 1, 2, "package ?version?", func(in *Interp, args []*Value) (*Value, error) {
			if len(args) == 1 {
				return Str(in.packages[args[0].String()]), nil
			}
			in.packages[args[0].String()] = args[1].String()
			return nil, nil
		}},
		{"require", 1, unlimited, "?-exact? package ?requirement ...?", require},
		{"vcompare", 2, 2, "version1 version2", func(_ *Interp, args []*Value) (*Value, error) {
			return Int(int64(slices.Compare(parseVersion(args[0].String()), parseVersion(args[1].String())))), nil
		}},
		{"vsatisfies", 2, unlimited, "version ?requirement ...?", func(in *Interp, args []*Value) (*Value, error) {
			have := parseVersion(args[0].String())
			return in.Bool(slices.ContainsFunc(args[1:], func(wanted *Value) bool { return satisfies(have, wanted.String()) })), nil
		}},
	}
}

// parseVersion drops trailing zeros, which make no difference to a version.
func parseVersion(s string) (parts []int) {
	for part := range strings.SplitSeq(s, ".") {
		n, _ := strconv.Atoi(part)
		parts = append(parts, n)
	}
	for len(parts) > 1 && parts[len(parts)-1] == 0 {
		parts = parts[:len(parts)-1]
	}
	return parts
}

// satisfies checks a requirement of the form min, min- or min-max.
func satisfies(have []int, requirement string) bool {
	low, high, isRange := strings.Cut(requirement, "-")
	least := parseVersion(low)
	switch {
	case slices.Compare(have, least) < 0:
		return false
	case !isRange:
		return have[0] == least[0]
	}
	return high == "" || slices.Compare(have, parseVersion(high)) < 0 || low == high && slices.Equal(have, least)
}
