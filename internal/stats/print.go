package stats

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/table"
)

// Column is a field of a report, under its JSON name.
type Column struct {
	Name, Text string
	Value      float64 // NaN for text
}

// Columns lists the fields of a Flow, Total, Sample or their like.
func Columns(of any) (columns []Column) {
	value := reflect.ValueOf(of)
	for _, field := range reflect.VisibleFields(value.Type()) {
		if field.Anonymous {
			continue
		}
		column := Column{Name: field.Tag.Get("json"), Value: math.NaN()}
		switch cell := value.FieldByIndex(field.Index); {
		case cell.CanInt():
			column.Value, column.Text = float64(cell.Int()), strconv.FormatInt(cell.Int(), 10)
		case cell.CanFloat():
			column.Value, column.Text = cell.Float(), table.Number(cell.Float())
		default:
			column.Text = cell.String()
		}
		columns = append(columns, column)
	}
	return columns
}

func rowsOf[T any](items []T) [][]string {
	var heading []string
	for _, column := range Columns(*new(T)) {
		heading = append(heading, column.Name)
	}
	rows := [][]string{heading}
	for _, item := range items {
		var row []string
		for _, column := range Columns(item) {
			row = append(row, column.Text)
		}
		rows = append(rows, row)
	}
	return rows
}

// CSV prints one part of the report: flows, drops, energy or series.
func (r *Report) CSV(part string) (string, error) {
	switch part {
	case "drops":
		return table.CSV(rowsOf(r.Drops)...), nil
	case "energy":
		return table.CSV(rowsOf(r.Energy)...), nil
	case "series":
		return table.CSV(rowsOf(r.Series)...), nil
	case "flows":
		type totalRow struct {
			Name
			Total
		}
		total := rowsOf([]totalRow{{Name{ID: TotalID}, r.Total}})
		rows := rowsOf(r.Flows)
		for i, row := range rows {
			rows[i] = append(row, make([]string, len(total[0])-len(row))...)
		}
		return table.CSV(slices.Concat(total[:1], rows[1:], total[1:])...), nil
	}
	return "", fmt.Errorf("the part is %q; it must be flows, drops, energy or series", part)
}

func (n Number) scaled(factor float64, decimals int) string {
	if math.IsNaN(float64(n)) {
		return "-"
	}
	return strconv.FormatFloat(float64(n)*factor, 'f', decimals, 64)
}

func (n Number) kilo() string  { return n.scaled(1e-3, 1) }
func (n Number) milli() string { return n.scaled(1e3, 3) }

func (n Name) cells() []string { return []string{n.ID, n.Src, n.Dst, n.Type} }

func (m Metrics) cells() []string {
	return []string{
		strconv.Itoa(m.Sent), strconv.Itoa(m.Received), strconv.Itoa(m.Dropped), m.DeliveryRatio.scaled(100, 2),
		m.Throughput.kilo(), m.Goodput.kilo(), m.DelayMean.milli(), m.DelayP50.milli(), m.DelayP95.milli(), m.DelayP99.milli(), m.Jitter.milli(),
	}
}

// Text prints the report for a terminal.
func (r *Report) Text() string {
	if r.Series != nil {
		rows := [][]string{strings.Split("time (s),flow,src,dst,type,sent,received,dropped,throughput (kb/s),goodput (kb/s),delay (ms),jitter (ms)", ",")}
		for _, s := range r.Series {
			rows = append(rows, slices.Concat([]string{table.Number(float64(s.Time))}, s.cells(), []string{
				strconv.Itoa(s.Sent), strconv.Itoa(s.Received), strconv.Itoa(s.Dropped), s.Throughput.kilo(), s.Goodput.kilo(), s.DelayMean.milli(), s.Jitter.milli(),
			}))
		}
		return table.Text(rows...)
	}
	rows := [][]string{
		strings.Split("flow,src,dst,type,sent,received,dropped,delivery,throughput,goodput,delay,p50,p95,p99,jitter", ","),
		strings.Split(",,,,,,,%,kb/s,kb/s,ms,ms,ms,ms,ms", ","),
	}
	for _, f := range r.Flows {
		rows = append(rows, slices.Concat(f.Name.cells(), f.Metrics.cells()))
	}
	rows = append(rows, slices.Concat([]string{TotalID, "", "", "data"}, r.Total.cells()))
	return table.Text(rows...) + "\n" + r.networkText() + r.dropsText()
}

func (r *Report) networkText() string {
	rows := [][]string{{"fairness (Jain)", r.Total.Fairness.scaled(1, 4)}}
	if t := r.Total; t.RoutingPackets > 0 {
		rows = append(rows, []string{"routing overhead", fmt.Sprintf("%d packets, %d bytes, %s for each data packet received",
			t.RoutingPackets, t.RoutingBytes, t.RoutingLoad.scaled(1, 3))})
	}
	if r.Energy != nil {
		rows = append(rows, []string{"energy used", fmt.Sprintf("%s J by %d nodes", r.Total.EnergyUsed.scaled(1, 3), len(r.Energy))})
	}
	return table.Text(rows...)
}

func (r *Report) dropsText() string {
	const shown = 20
	if len(r.Drops) == 0 {
		return "\nno drops\n"
	}
	rows := rowsOf(r.Drops[:min(shown, len(r.Drops))])
	rows[0][0] = "dropped at"
	text := "\n" + table.Text(rows...)
	if len(r.Drops) > shown {
		text += fmt.Sprintf("and %d more rows; `--format csv --part drops` lists all\n", len(r.Drops)-shown)
	}
	return text
}
