package sweep

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/table"
)

// Results is what a folder's runs have yielded so far.
type Results struct {
	folder  *Folder
	records []*Record // by run, from 0; nil for one with no outcome
	metrics []string
	values  []map[string][]float64 // by point and metric, from the runs that succeeded

	// Failures has a line for each run that did not succeed.
	Failures []string
	Warnings []string
	// Table shows the plotted metric.
	Table string
	// Files are those written.
	Files []string
}

// Collect reads the records, and writes the CSV files and the plot. The results stand even if there is an error.
func (e *Experiment) Collect(folder *Folder) (*Results, error) {
	r := &Results{folder: folder, values: make([]map[string][]float64, e.points())}
	for point := range r.values {
		r.values[point] = map[string][]float64{}
	}
	listed := map[string]bool{}
	for run := 1; run <= e.runs(); run++ {
		for _, m := range r.read(run) {
			if !listed[m.Name] {
				listed[m.Name], r.metrics = true, append(r.metrics, m.Name)
			}
			values := r.values[e.pointOf(run)]
			values[m.Name] = append(values[m.Name], m.Value)
		}
	}
	r.doubt()
	return r, withLock(folder.at(markerName), func() error {
		if err := errors.Join(r.writeCSV("results.csv", r.summaryRows()), r.writeCSV("runs.csv", r.runRows())); err != nil {
			return err
		}
		return r.show(e)
	})
}

func (r *Results) read(run int) []Measurement {
	path := r.folder.runPath(run)
	record, err := readRecord(path)
	r.records = append(r.records, record)
	var problem string
	switch {
	case !exists(path) && exists(r.folder.at("slurm")):
		problem = "it did not finish; see the logs in " + r.folder.at("slurm")
	case !exists(path):
		problem = "it did not finish"
	case err != nil:
		problem = err.Error()
	case record.Outcome != Succeeded:
		problem = record.Error
	default:
		return record.Measurements
	}
	plan := &r.folder.plan
	settings := append(plan.varying(plan.settingsAt(plan.pointOf(run))), Setting{Name: "replication", Value: strconv.Itoa(plan.replicationOf(run))})
	r.Failures = append(r.Failures, fmt.Sprintf("%s (%s): %s", path, label(settings), problem))
	return nil
}

// varying leaves out the settings that are the same in all runs.
func (p *Plan) varying(settings []Setting) (kept []Setting) {
	for i, setting := range settings {
		if len(p.Factors[i].Values) > 1 {
			kept = append(kept, setting)
		}
	}
	return kept
}

func label(settings []Setting) string {
	var parts []string
	for _, setting := range settings {
		parts = append(parts, setting.Name+" "+setting.Value)
	}
	return strings.Join(parts, ", ")
}

func (r *Results) writeCSV(name string, rows [][]string) error {
	err := writeText(r.folder.at(name), table.CSV(rows...))
	if err == nil {
		r.Files = append(r.Files, r.folder.at(name))
	}
	return err
}

func (p *Plan) names() (names []string) {
	for _, factor := range p.Factors {
		names = append(names, factor.Name)
	}
	return names
}

func (p *Plan) valuesAt(point int) (values []string) {
	for _, setting := range p.settingsAt(point) {
		values = append(values, setting.Value)
	}
	return values
}

func (r *Results) summaryRows() [][]string {
	plan := &r.folder.plan
	rows := [][]string{append(plan.names(), "metric", "n", "missing", "mean", "ci95_low", "ci95_high", "stddev")}
	for point, values := range r.values {
		for _, metric := range r.metrics {
			e := estimateOf(values[metric])
			rows = append(rows, append(plan.valuesAt(point), metric, strconv.Itoa(e.count), strconv.Itoa(plan.Replications-e.count),
				table.Number(e.mean), table.Number(e.mean-e.margin), table.Number(e.mean+e.margin), table.Number(e.deviation)))
		}
	}
	return rows
}

func (r *Results) runRows() [][]string {
	plan := &r.folder.plan
	rows := [][]string{slices.Concat([]string{"run", "replication"}, plan.names(), []string{"outcome"}, r.metrics)}
	for i, record := range r.records {
		outcome, texts := "unfinished", map[string]string{}
		if record != nil {
			outcome = string(record.Outcome)
			for _, m := range record.Measurements {
				texts[m.Name] = table.Number(m.Value)
			}
		}
		row := slices.Concat([]string{strconv.Itoa(i + 1), strconv.Itoa(plan.replicationOf(i + 1))}, plan.valuesAt(plan.pointOf(i+1)), []string{outcome})
		for _, metric := range r.metrics {
			row = append(row, texts[metric])
		}
		rows = append(rows, row)
	}
	return rows
}

func (r *Results) tableOf(metric string) string {
	brief := func(value float64, digits int) string {
		if math.IsNaN(value) {
			return "-"
		}
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64) // so that 1900000 has no exponent
		return table.Number(rounded)
	}
	rows := [][]string{append(r.folder.plan.names(), "n", metric, "95% ±")}
	for point, values := range r.values {
		e := estimateOf(values[metric])
		rows = append(rows, append(r.folder.plan.valuesAt(point), strconv.Itoa(e.count), brief(e.mean, 6), brief(e.margin, 3)))
	}
	return table.Text(rows...)
}
