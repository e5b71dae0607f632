package chart

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/tracefile"
	"nsgo/pluginapi/textfile"
)

// dataReader takes the lines of an xgraph file, or of a file of traced variables.
type dataReader struct {
	chart     *Chart
	file      string
	variables []string // those wanted; none means the usual ones
	met       []string
	set       []*Series // of the xgraph data set in hand, one for each column
	name      string
	sets      int
	dots      bool
}

// ReadData adds the series of a file of numbers, or of traced variables, and reports whether it held any.
func (c *Chart) ReadData(from io.Reader, file string, variables []string) (found bool, err error) {
	r := dataReader{chart: c, file: file, variables: variables}
	before := len(c.Series)
	lines := tracefile.NewLines(from)
	for line, more := lines.Next(); more; line, more = lines.Next() {
		r.take(string(line))
	}
	if r.set != nil && len(strings.Fields(string(lines.Rest))) == len(r.set)+1 {
		r.take(string(lines.Rest)) // a file typed by hand need not end its last line
	}
	if found = len(c.Series) > before; !found && r.met != nil {
		return false, fmt.Errorf("it has no variable %s, only %s", strings.Join(variables, " or "), strings.Join(r.met, ", "))
	}
	return found, lines.Err()
}

func (r *dataReader) take(line string) {
	line = strings.TrimSpace(line)
	fields := strings.FieldsFunc(line, func(c rune) bool { return c == ' ' || c == '\t' || c == ',' })
	key, text, _ := strings.Cut(line, ":")
	text = strings.TrimSpace(text)
	switch {
	case len(fields) == 0:
		r.set = nil
	case line[0] == '"':
		r.name = textfile.Decode([]byte(strings.Trim(line, `"`)))
		if len(r.set) == 1 { // the name may come after the points
			r.set[0].Name, r.name = r.name, ""
		}
	case key == "TitleText":
		r.chart.Title = cmp.Or(r.chart.Title, text)
	case key == "XUnitText":
		r.chart.XLabel = cmp.Or(r.chart.XLabel, text)
	case key == "YUnitText":
		r.chart.YLabel = cmp.Or(r.chart.YLabel, text)
	case key == "NoLines":
		r.dots = true
	case fields[0] == "move" || fields[0] == "draw":
		r.takeNumbers(fields[1:])
	case !r.takeVariable(fields):
		r.takeNumbers(fields)
	}
}

func (r *dataReader) takeNumbers(fields []string) {
	var numbers []float64
	for _, field := range fields {
		number, err := strconv.ParseFloat(field, 64)
		if err != nil {
			return
		}
		numbers = append(numbers, number)
	}
	for column := 1; column < len(numbers) && r.variables == nil; column++ {
		if column > len(r.set) {
			r.startSeries(column, len(numbers) > 2)
		}
		r.set[column-1].Add(numbers[0], numbers[column])
	}
}

func (r *dataReader) startSeries(column int, several bool) {
	name := cmp.Or(r.name, r.file)
	if column == 1 {
		if r.sets++; r.sets > 1 && r.name == "" {
			name += fmt.Sprintf(", set %d", r.sets)
		}
	}
	if several {
		name += fmt.Sprintf(", column %d", column+1)
	}
	series := &Series{Name: name, Dots: r.dots}
	r.set, r.name, r.chart.Series = append(r.set, series), "", append(r.chart.Series, series)
}

// takeVariable knows the lines of an agent, of Trace/Var, of nam and of RED.
func (r *dataReader) takeVariable(f []string) bool {
	switch {
	case len(f) == 7 && strings.HasSuffix(f[5], "_"):
		r.addValue(f[5], fmt.Sprintf("%s.%s to %s.%s", f[1], f[2], f[3], f[4]), f[0], f[6])
	case len(f) > 10 && f[0] == "time:":
		for i := 10; i+1 < len(f); i += 2 {
			if name := strings.TrimSuffix(f[i], ":") + "_"; r.variables != nil || name == "cwnd_" {
				r.addValue(name, fmt.Sprintf("%s.%s to %s.%s", f[3], f[5], f[7], f[9]), f[1], f[i+1])
			}
		}
	case len(f) == 5 && f[0] == "f" && f[1][0] == 't':
		r.addValue(f[3][1:], f[2][1:], f[1][1:], f[4][1:])
	case len(f) > 2 && f[0] == "f" && f[1] == "-t":
		r.addValue(optionOf(f, "-n"), optionOf(f, "-a"), f[2], optionOf(f, "-v"))
	case len(f) == 3 && (f[0] == "Q" || f[0] == "a" || f[0] == "p"):
		r.addValue(map[string]string{"Q": "curq_", "a": "ave_", "p": "prob1_"}[f[0]], "", f[1], f[2])
	default:
		return false
	}
	return true
}

func optionOf(fields []string, name string) string {
	if i := slices.Index(fields[:len(fields)-1], name); i >= 0 {
		return fields[i+1]
	}
	return ""
}

func (r *dataReader) addValue(variable, owner, timeText, valueText string) {
	time, err := strconv.ParseFloat(timeText, 64)
	value, invalid := strconv.ParseFloat(valueText, 64)
	if err != nil || invalid != nil {
		return
	}
	if !slices.Contains(r.met, variable) {
		r.met = append(r.met, variable)
	}
	if r.variables != nil && !slices.Contains(r.variables, variable) && !slices.Contains(r.variables, strings.TrimSuffix(variable, "_")) {
		return
	}
	series := r.chart.Named(strings.TrimSpace(variable+" "+owner) + " in " + r.file)
	series.Steps = true
	series.Add(time, value)
	if !slices.Contains(r.chart.variables, withUnit(variable)) {
		r.chart.variables = append(r.chart.variables, withUnit(variable))
	}
}

func withUnit(variable string) string {
	switch variable {
	case "cwnd_", "ssthresh_", "awnd_":
		return variable + " (packets)"
	case "rtt_":
		return variable + " (s)"
	}
	return variable
}

// FillLabels names the axes that neither a file nor the user has named.
func (c *Chart) FillLabels() {
	c.XLabel = cmp.Or(c.XLabel, "time (s)")
	c.YLabel = cmp.Or(c.YLabel, strings.Join(c.variables, ", "), "value")
}
