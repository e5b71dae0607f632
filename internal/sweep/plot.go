package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/chart"
)

// show makes the table and the plot of the metric that the experiment names.
func (r *Results) show(e *Experiment) error {
	if len(r.metrics) == 0 {
		return nil
	}
	metric := r.metrics[0]
	if slices.Contains(r.metrics, "throughput_bps") {
		metric = "throughput_bps"
	}
	if metric = cmp.Or(e.plot, metric); !slices.Contains(r.metrics, metric) {
		return e.mistake("plot", fmt.Errorf("no run has measured %s, only %s; mend it and give the same command, which repeats no run",
			metric, strings.Join(r.metrics, ", ")))
	}
	r.Table = r.tableOf(metric)
	drawn := r.chartOf(metric)
	for _, path := range []string{r.folder.at("results.svg"), r.folder.at("results.png")} {
		if err := drawn.Write(path); err != nil {
			return err
		}
		r.Files = append(r.Files, path)
	}
	return nil
}

// chartOf puts the first factor that varies along the x axis, with a series for each combination of the others.
func (r *Results) chartOf(metric string) *chart.Chart {
	plan := &r.folder.plan
	axis := Factor{Values: []string{plan.Script}}
	if i := slices.IndexFunc(plan.Factors, func(f Factor) bool { return len(f.Values) > 1 }); i >= 0 {
		axis = plan.Factors[i]
	}
	c := &chart.Chart{XLabel: axis.Name, YLabel: metric, Title: plan.Script}
	if plan.Replications > 1 {
		c.Title += fmt.Sprintf(": mean of %d replications, with its 95%% confidence interval", plan.Replications)
	}
	positions := numbersIn(axis)
	if positions == nil {
		c.Categories = axis.Values
	}
	lines := plan.points() / len(axis.Values)
	for line := range lines {
		series := &chart.Series{Dots: positions == nil}
		if settings := plan.varying(plan.settingsAt(line)); len(settings) > 1 {
			series.Name = label(settings[1:])
		}
		for _, i := range ascending(positions, len(axis.Values)) {
			const spread = 0.4 // so that one category's bars do not hide each other
			x := float64(i) + spread*((float64(line)+0.5)/float64(lines)-0.5)
			if positions != nil {
				x = positions[i]
			}
			e := estimateOf(r.values[i*lines+line][metric])
			if math.IsNaN(e.margin) {
				e.margin = 0
			}
			if series.Add(x, e.mean) {
				series.Margins = append(series.Margins, e.margin)
			}
		}
		c.Series = append(c.Series, series)
	}
	return c
}

// numbersIn is nil unless every value is a plain number.
func numbersIn(factor Factor) (numbers []float64) {
	for _, value := range factor.Values {
		number, err := strconv.ParseFloat(value, 64)
		if err != nil || factor.Kind == Plugin || math.IsNaN(number) || math.IsInf(number, 0) {
			return nil
		}
		numbers = append(numbers, number)
	}
	return numbers
}

// ascending lists indexes in the order of their positions, or in their own if there are none.
func ascending(positions []float64, count int) (indexes []int) {
	for i := range count {
		indexes = append(indexes, i)
	}
	if positions != nil {
		slices.SortStableFunc(indexes, func(a, b int) int { return cmp.Compare(positions[a], positions[b]) })
	}
	return indexes
}
