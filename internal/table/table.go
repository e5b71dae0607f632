// Package table prints rows of text for a terminal or as CSV.
package table

import (
	"encoding/csv"
	"fmt"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"
)

// Text lines up rows for a terminal.
func Text(rows ...[]string) string {
	var padded, out strings.Builder
	columns := tabwriter.NewWriter(&padded, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = strings.Map(printable, cell)
		}
		_, _ = fmt.Fprintln(columns, strings.Join(cells, "\t")) // it writes to memory
	}
	_ = columns.Flush()
	for line := range strings.Lines(padded.String()) {
		out.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return out.String()
}

func printable(c rune) rune {
	if unicode.IsControl(c) {
		return '?'
	}
	return c
}

// CSV puts an apostrophe before text that a spreadsheet would take for a formula.
func CSV(rows ...[]string) string {
	var out strings.Builder
	writer := csv.NewWriter(&out)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = cell
			if _, err := strconv.ParseFloat(cell, 64); err != nil && cell != "" && strings.IndexByte("=+-@\t\r", cell[0]) >= 0 {
				cells[i] = "'" + cell
			}
		}
		_ = writer.Write(cells) // it writes to memory
	}
	writer.Flush()
	return out.String()
}

// Number prints a measurement to ten digits, and no value as nothing.
func Number(value float64) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return ""
	}
	return strconv.FormatFloat(value, 'g', 10, 64)
}
