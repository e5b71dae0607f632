package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"nsgo/internal/tcl"
)

const (
	defaultClockFormat = "%a %b %d %H:%M:%S %Z %Y"

	clockAddUsage    = "clockval ?number units?... ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?"
	clockFormatUsage = "clockval ?-format string? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?"
	clockScanUsage   = "string ?-base seconds? ?-format string? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?"
)

func clockCommand() command {
	now := func(name string, unit func(time.Time) int64) command {
		return command{name, "", 0, 0, func(*tcl.Interp, []*tcl.Value) (*tcl.Value, error) {
			return tcl.Int(unit(time.Now())), nil
		}}
	}
	return ensemble("clock",
		command{"add", clockAddUsage, 1, unlimited, clockAdd},
		command{"clicks", "?-switch?", 0, 1, clockClicks},
		command{"format", clockFormatUsage, 1, unlimited, clockFormat},
		now("microseconds", time.Time.UnixMicro),
		now("milliseconds", time.Time.UnixMilli),
		command{"scan", clockScanUsage, 1, unlimited, clockScan},
		now("seconds", time.Time.Unix),
	)
}

func clockClicks(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 1 {
		if unit, err := choose("option", args[0], "-milliseconds", "-microseconds"); unit != "-microseconds" {
			return tcl.Int(time.Now().UnixMilli()), err
		}
	}
	return tcl.Int(time.Now().UnixMicro()), nil
}

type clockOptions struct {
	format *tcl.Value
	base   *tcl.Value
	zone   *time.Location
}

func parseClockOptions(args []*tcl.Value, usage string, names ...string) (o clockOptions, err error) {
	if len(args)%2 != 0 {
		return o, tcl.WrongArgs(usage)
	}
	o.zone = time.Local
	for pair := range slices.Chunk(args, 2) {
		option, err := choose("option", pair[0], names...)
		switch value := pair[1]; option {
		case "-base":
			o.base = value
		case "-format":
			o.format = value
		case "-gmt":
			var gmt bool
			if gmt, err = value.Bool(); gmt {
				o.zone = time.FixedZone("GMT", 0)
			}
		case "-timezone":
			o.zone, err = parseZone(value.String())
		case "-locale":
			if name := strings.ToLower(value.String()); !slices.Contains([]string{"", "c", "current", "system", "en", "en_us"}, name) {
				err = fmt.Errorf(`locale "%s" is not supported: dates are always in English`, value)
			}
		}
		if err != nil {
			return o, err
		}
	}
	return o, nil
}

func parseZone(name string) (*time.Location, error) {
	switch strings.ToUpper(strings.TrimPrefix(name, ":")) {
	case "", "LOCALTIME":
		return time.Local, nil
	case "UTC", "Z":
		return time.UTC, nil
	case "GMT":
		return time.FixedZone("GMT", 0), nil
	}
	for _, layout := range []string{"-0700", "-07:00", "-07"} {
		if t, err := time.Parse(layout, name); err == nil {
			_, offset := t.Zone()
			return time.FixedZone(t.Format("-0700"), offset), nil
		}
	}
	zone, err := time.LoadLocation(strings.TrimPrefix(name, ":"))
	if err != nil {
		return nil, fmt.Errorf("time zone %s not found", name)
	}
	return zone, nil
}

func clockFormat(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	o, err := parseClockOptions(args[1:], "clock format "+clockFormatUsage, "-format", "-gmt", "-locale", "-timezone")
	if err != nil {
		return nil, err
	}
	seconds, err := args[0].Int()
	if err != nil {
		return nil, err
	}
	layout := defaultClockFormat
	if o.format != nil {
		layout = o.format.String()
	}
	t := time.Unix(seconds, 0).In(o.zone)
	var out strings.Builder
	for layout = expandClockFormat(layout); layout != ""; layout = layout[1:] {
		if layout[0] == '%' && len(layout) > 1 {
			layout = layout[1:]
			out.WriteString(formatClockField(t, layout[0]))
		} else {
			out.WriteByte(layout[0])
		}
	}
	return tcl.Str(out.String()), nil
}

// expandClockFormat spells out the groups that stand for several others.
func expandClockFormat(layout string) string {
	return strings.NewReplacer("%%", "%%", "%c", "%a %b %e %H:%M:%S %Y", "%D", "%m/%d/%Y", "%x", "%m/%d/%Y",
		"%r", "%I:%M:%S %P", "%R", "%H:%M", "%T", "%H:%M:%S", "%X", "%H:%M:%S", "%h", "%b",
		"%+", "%a %b %e %H:%M:%S %Z %Y", "%n", "\n", "%t", "\t").Replace(layout)
}

func formatClockField(t time.Time, group byte) string {
	const simpleGroups = "aAbBdeHIjmMpPSyYzZ"
	layouts := [...]string{"Mon", "Monday", "Jan", "January", "02", "_2", "15", "03", "002", "01", "04",
		"PM", "pm", "05", "06", "2006", "-0700", "MST"}
	if i := strings.IndexByte(simpleGroups, group); i >= 0 {
		return t.Format(layouts[i])
	}
	isoYear, isoWeek := t.ISOWeek()
	sinceSunday := int(t.Weekday())
	sinceMonday := (sinceSunday + 6) % 7
	switch group {
	case 'C':
		return fmt.Sprintf("%02d", t.Year()/100)
	case 'g':
		return fmt.Sprintf("%02d", isoYear%100)
	case 'G':
		return fmt.Sprintf("%04d", isoYear)
	case 'k':
		return fmt.Sprintf("%2d", t.Hour())
	case 'l':
		return fmt.Sprintf("%2s", t.Format("3"))
	case 'N':
		return fmt.Sprintf("%2d", t.Month())
	case 's':
		return fmt.Sprint(t.Unix())
	case 'u':
		return fmt.Sprint(sinceMonday + 1)
	case 'U':
		return fmt.Sprintf("%02d", (t.YearDay()+6-sinceSunday)/7)
	case 'V':
		return fmt.Sprintf("%02d", isoWeek)
	case 'w':
		return fmt.Sprint(sinceSunday)
	case 'W':
		return fmt.Sprintf("%02d", (t.YearDay()+6-sinceMonday)/7)
	case '%':
		return "%"
	}
	return string([]byte{'%', group})
}

func clockAdd(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	seconds, err := args[0].Int()
	if err != nil {
		return nil, err
	}
	var steps, options []*tcl.Value
	for pair := range slices.Chunk(args[1:], 2) {
		if _, notCount := pair[0].Int(); notCount != nil || len(pair) == 1 {
			options = append(options, pair...)
		} else {
			steps = append(steps, pair...)
		}
	}
	o, err := parseClockOptions(options, "clock add "+clockAddUsage, "-gmt", "-locale", "-timezone")
	if err != nil {
		return nil, err
	}
	t, err := addSteps(time.Unix(seconds, 0).In(o.zone), steps)
	return tcl.Int(t.Unix()), err
}

// addSteps applies pairs of count and unit.
func addSteps(t time.Time, steps []*tcl.Value) (time.Time, error) {
	for step := range slices.Chunk(steps, 2) {
		count, err := intArg(step[0])
		if err != nil || len(step) == 1 {
			return t, errors.New("expected a count followed by a unit")
		}
		after := func(unit int64) time.Time { return time.Unix(t.Unix()+int64(count)*unit, 0).In(t.Location()) }
		switch strings.TrimSuffix(step[1].String(), "s") {
		case "year":
			t = addMonths(t, 12*count)
		case "month":
			t = addMonths(t, count)
		case "week":
			t = t.AddDate(0, 0, 7*count)
		case "day":
			t = t.AddDate(0, 0, count)
		case "hour":
			t = after(3600)
		case "minute":
			t = after(60)
		case "second":
			t = after(1)
		default:
			return t, fmt.Errorf(`unknown unit "%s", must be years, months, weeks, days, hours, minutes or seconds`, step[1])
		}
	}
	return t, nil
}

// addMonths stops at the end of a short month, where Go would run into the next.
func addMonths(t time.Time, months int) time.Time {
	later := t.AddDate(0, months, 0)
	if later.Day() != t.Day() {
		return later.AddDate(0, 0, -later.Day())
	}
	return later
}
