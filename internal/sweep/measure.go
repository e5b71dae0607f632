package sweep

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"unicode"

	"nsgo/internal/stats"
	"nsgo/internal/tracefile"
)

// Measurement is a number that a run has yielded.
type Measurement struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

// measurements keeps the last value of each name, in the order of first mention.
type measurements struct {
	list    []Measurement
	indexOf map[string]int
}

func (m *measurements) add(name string, value float64) {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return
	}
	if i, known := m.indexOf[name]; known {
		m.list[i].Value = value
		return
	}
	m.indexOf[name], m.list = len(m.list), append(m.list, Measurement{name, value})
}

// measure reads the trace, if the plan names one, and what the script printed.
func measure(trace string) ([]Measurement, error) {
	m := measurements{indexOf: map[string]int{}}
	if trace != "" {
		if err := m.addTrace(trace); err != nil {
			return nil, fmt.Errorf("the trace %s: %w", trace, err)
		}
	}
	err := m.addPrinted(stdoutName)
	return m.list, err
}

func (m *measurements) addTrace(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	report, err := stats.Read(file, 0)
	if err != nil {
		return err
	}
	for _, warning := range report.Warnings {
		fmt.Fprintf(os.Stderr, "%s: warning: %s\n", path, warning)
	}
	for _, column := range stats.Columns(report.Total) {
		m.add(column.Name, column.Value)
	}
	return nil
}

func (m *measurements) addPrinted(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	lines := tracefile.NewLines(file)
	for line, more := lines.Next(); more; line, more = lines.Next() {
		m.addLine(string(line))
	}
	m.addLine(string(lines.Rest))
	return lines.Err()
}

// addLine takes `name value`, `name: value` or `name = value`.
func (m *measurements) addLine(line string) {
	words := strings.FieldsFunc(line, func(c rune) bool { return unicode.IsSpace(c) || c == ':' || c == '=' })
	if len(words) != 2 || !unicode.IsLetter([]rune(words[0])[0]) {
		return
	}
	if value, err := strconv.ParseFloat(words[1], 64); err == nil {
		m.add(words[0], value)
	}
}
