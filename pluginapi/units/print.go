package units

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Exact prints a number as C's %.17g does, which reads back unchanged.
func Exact(value float64) string { return string(AppendGeneral(nil, value, 17)) }

// General prints a number as C's %g does.
func General(value float64) string { return string(AppendGeneral(nil, value, 6)) }

// AppendGeneral appends a number as C's %.Ng prints it.
func AppendGeneral(line []byte, value float64, digits int) []byte {
	if word := specialWord(value); word != "" {
		return append(line, word...)
	}
	return strconv.AppendFloat(line, value, 'g', digits, 64)
}

func specialWord(value float64) string {
	switch {
	case math.IsNaN(value) && math.Signbit(value):
		return "-nan"
	case math.IsNaN(value):
		return "nan"
	case math.IsInf(value, 1):
		return "inf"
	case math.IsInf(value, -1):
		return "-inf"
	}
	return ""
}

// Appendf is fmt.Appendf with C's treatment of float64: %g has six digits,
// and infinities and NaN are spelled as C spells them.
func Appendf(line []byte, format string, args ...any) []byte {
	general := strings.Contains(format, "g")
	for i, arg := range args {
		if value, ok := arg.(float64); ok && (general || specialWord(value) != "") {
			args[i] = cDouble(value)
		}
	}
	return fmt.Appendf(line, format, args...)
}

type cDouble float64

// Format prints the number as C's printf would.
func (d cDouble) Format(state fmt.State, verb rune) {
	format := fmt.FormatString(state, verb)
	if word := specialWord(float64(d)); word != "" {
		width, _ := state.Width()
		if state.Flag('-') {
			width = -width
		}
		_, _ = fmt.Fprintf(state, "%*s", width, word) // fmt's own buffer cannot fail
		return
	}
	if _, given := state.Precision(); !given && verb == 'g' {
		format = strings.TrimSuffix(format, "g") + ".6g"
	}
	_, _ = fmt.Fprintf(state, format, float64(d))
}
