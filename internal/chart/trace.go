package chart

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/stats"
)

// Metric is something that a trace's time series has.
type Metric struct {
	Name, unit string
	of         func(stats.Sample) float64
}

func metrics() []Metric {
	return []Metric{
		{"throughput", "kb/s", func(s stats.Sample) float64 { return float64(s.Throughput) / 1e3 }},
		{"goodput", "kb/s", func(s stats.Sample) float64 { return float64(s.Goodput) / 1e3 }},
		{"delay", "ms", func(s stats.Sample) float64 { return float64(s.DelayMean) * 1e3 }},
		{"jitter", "ms", func(s stats.Sample) float64 { return float64(s.Jitter) * 1e3 }},
		{"sent", "packets in an interval", func(s stats.Sample) float64 { return float64(s.Sent) }},
		{"received", "packets in an interval", func(s stats.Sample) float64 { return float64(s.Received) }},
		{"drops", "packets in an interval", func(s stats.Sample) float64 { return float64(s.Dropped) }},
	}
}

// MetricNames lists what MetricNamed takes.
func MetricNames() string {
	var names []string
	for _, metric := range metrics() {
		names = append(names, metric.Name)
	}
	return strings.Join(names, ", ")
}

// MetricNamed finds a metric.
func MetricNamed(name string) (Metric, error) {
	if i := slices.IndexFunc(metrics(), func(m Metric) bool { return m.Name == name }); i >= 0 {
		return metrics()[i], nil
	}
	return Metric{}, fmt.Errorf("the metric is %q; it must be one of %s (--variable picks a traced variable)", name, MetricNames())
}

// AddTrace adds a line for each data flow with one of these IDs, or with any if there are none. The ID "total" is their sum.
func (c *Chart) AddTrace(report *stats.Report, metric Metric, flows []string, prefix string) {
	c.YLabel = cmp.Or(c.YLabel, metric.Name+" ("+metric.unit+")")
	lines := map[stats.Name]*Series{}
	for _, sample := range report.Series {
		isTotal := sample.ID == stats.TotalID
		if sample.Kind == stats.Ack || (isTotal || flows != nil) && !slices.Contains(flows, sample.ID) {
			continue
		}
		if lines[sample.Name] == nil {
			name := strings.TrimPrefix(fmt.Sprintf("flow %s: %s %s to %s", sample.ID, sample.Type, sample.Src, sample.Dst), "flow : ")
			if isTotal {
				name = stats.TotalID
			}
			lines[sample.Name] = c.Named(prefix + name)
			lines[sample.Name].Steps = true // a slope would show traffic before it starts
		}
		lines[sample.Name].Add(float64(sample.Time), metric.of(sample))
	}
}
