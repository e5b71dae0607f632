package stdlib

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"

	"nsgo/internal/tcl"
)

// centuryPivot is the first two-digit year that Tcl puts in the 1900s.
const centuryPivot = 38

func clockScan(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	o, err := parseClockOptions(args[1:], "clock scan "+clockScanUsage, "-base", "-format", "-gmt", "-locale", "-timezone")
	if err != nil {
		return nil, err
	}
	base := time.Now()
	if o.base != nil {
		seconds, err := o.base.Int()
		if err != nil {
			return nil, err
		}
		base = time.Unix(seconds, 0)
	}
	base = base.In(o.zone)
	var t time.Time
	var ok bool
	if o.format != nil {
		if t, ok = scanTime(args[0].String(), o.format.String(), base); !ok {
			return nil, errors.New("input string does not match supplied format")
		}
	} else if t, ok = scanFreeForm(args[0].String(), base); !ok {
		return nil, fmt.Errorf(`unable to convert date-time string "%s": describe it with -format`, args[0])
	}
	return tcl.Int(t.Unix()), nil
}

// scanFreeForm knows the usual ways to write a date, a time or an offset from base.
func scanFreeForm(s string, base time.Time) (time.Time, bool) {
	switch s = strings.TrimSpace(s); s {
	case "now":
		return base, true
	case "tomorrow", "yesterday", "today":
		days := map[string]int{"tomorrow": 1, "yesterday": -1}[s]
		return time.Date(base.Year(), base.Month(), base.Day()+days, 0, 0, 0, 0, base.Location()), true
	}
	if t, ok := scanTime(s, defaultClockFormat, base); ok {
		return t, true
	}
	for _, date := range []string{"%Y-%m-%d", "%Y%m%d", "%m/%d/%y", "%m/%d/%Y", "%b %d, %Y", "%b %d %Y", "%d %b %Y", ""} {
		for _, clock := range []string{"", " %T", " %R", " %T %p", " %R %p", " %T %Z", "T%T", "T%H%M%S"} {
			if t, ok := scanTime(s, date+clock, base); ok {
				return t, true
			}
		}
	}
	steps, _ := tcl.Strings(strings.Fields(s)).List() // it is a list already
	if last := len(steps) - 1; last == 2 && steps[last].String() == "ago" {
		steps = []*tcl.Value{tcl.Str("-" + steps[0].String()), steps[1]}
	}
	t, err := addSteps(base, steps)
	return t, err == nil
}

// timeScanner collects the fields of a date as it reads them.
type timeScanner struct {
	rest                                   string
	year, month, day, hour, minute, second int
	afternoon                              int // 0 without %p, else 1 for AM and 2 for PM
	zone                                   *time.Location
	epoch                                  *time.Time // from %s
}

func scanTime(s, layout string, base time.Time) (time.Time, bool) {
	sc := timeScanner{rest: strings.TrimSpace(s), year: base.Year(), month: int(base.Month()), day: base.Day(), zone: base.Location()}
	for layout = expandClockFormat(layout); layout != ""; layout = layout[1:] {
		ok := true
		switch {
		case layout[0] == '%' && len(layout) > 1:
			layout = layout[1:]
			ok = sc.field(layout[0])
		case isSpace(rune(layout[0])):
			sc.rest = strings.TrimSpace(sc.rest)
		default:
			sc.rest, ok = strings.CutPrefix(sc.rest, layout[:1])
		}
		if !ok {
			return base, false
		}
	}
	if sc.epoch != nil {
		return *sc.epoch, sc.rest == ""
	}
	if sc.afternoon != 0 {
		sc.hour = sc.hour%12 + 12*(sc.afternoon-1)
	}
	return time.Date(sc.year, time.Month(sc.month), sc.day, sc.hour, sc.minute, sc.second, 0, sc.zone), sc.rest == ""
}

func (sc *timeScanner) field(group byte) (ok bool) {
	var ignored int
	switch group {
	case 'Y':
		return sc.number(&sc.year, 4)
	case 'y':
		ok = sc.number(&sc.year, 2)
		sc.year = 1900 + centuryPivot + (sc.year+100-centuryPivot)%100
	case 'm', 'N':
		return sc.number(&sc.month, 2)
	case 'd', 'e':
		return sc.number(&sc.day, 2)
	case 'j':
		sc.month = 1
		return sc.number(&sc.day, 3)
	case 'H', 'k', 'I', 'l':
		return sc.number(&sc.hour, 2)
	case 'M':
		return sc.number(&sc.minute, 2)
	case 'S':
		return sc.number(&sc.second, 2)
	case 'b', 'B':
		return sc.name(&sc.month, "january february march april may june july august september october november december")
	case 'a', 'A':
		return sc.name(&ignored, "sunday monday tuesday wednesday thursday friday saturday")
	case 'p', 'P':
		return sc.name(&sc.afternoon, "am pm")
	case 's':
		end := digitsAt(sc.rest, signLength(sc.rest))
		seconds, err := strconv.ParseInt(sc.rest[:end], 10, 64)
		t := time.Unix(seconds, 0)
		sc.epoch, sc.rest, ok = &t, sc.rest[end:], err == nil
	case 'z', 'Z':
		name, _, _ := strings.Cut(sc.rest, " ")
		zone, err := parseZone(name)
		sc.zone, sc.rest, ok = zone, sc.rest[len(name):], err == nil && name != ""
	case '%':
		sc.rest, ok = strings.CutPrefix(sc.rest, "%")
	}
	return ok
}

func (sc *timeScanner) number(into *int, maxDigits int) bool {
	s := strings.TrimLeft(sc.rest, " ")
	n, end := countAt(s[:min(maxDigits, len(s))], 0)
	*into, sc.rest = n, s[end:]
	return end > 0
}

// name reads a word that abbreviates one of names, and stores its number from 1.
func (sc *timeScanner) name(into *int, names string) bool {
	rest := strings.TrimLeftFunc(sc.rest, unicode.IsLetter)
	i, _ := findPrefix(strings.ToLower(sc.rest[:len(sc.rest)-len(rest)]), strings.Fields(names))
	*into, sc.rest = i+1, rest
	return i >= 0
}
