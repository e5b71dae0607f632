package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"nsgo/internal/stats"
	"nsgo/internal/tracefile"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

func newStatsCommand() *cobra.Command {
	var format, part, interval string
	command := &cobra.Command{
		Use:   "stats TRACE",
		Short: "Sum up a trace: throughput, delay, jitter, drops, overhead, fairness, energy",
		Long: "Sum up a wired, satellite or wireless trace, plain or gzipped, for each flow and in total.\n" +
			"TRACE may be - for standard input. docs/stats.md defines the metrics.",
		Example: "  ns stats out.tr\n  ns stats --format json out.tr.gz\n  ns stats --interval 100ms --format csv out.tr",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			if !slices.Contains([]string{"table", "csv", "json"}, format) {
				return fmt.Errorf("the format is %q; it must be table, csv or json", format)
			}
			report, err := readTrace(command, args[0], interval)
			if err != nil {
				return err
			}
			text, err := printReport(report, format, part)
			if err != nil {
				return err
			}
			return say(command, text)
		},
	}
	command.Flags().StringVar(&format, "format", "table", "table, csv or json")
	command.Flags().StringVar(&part, "part", "", "which table a CSV holds: flows, drops, energy or series (default flows, or series with --interval)")
	command.Flags().StringVar(&interval, "interval", "", "give time series, with this `time` between samples")
	return command
}

func printReport(report *stats.Report, format, part string) (string, error) {
	switch {
	case format == "json":
		text, err := json.MarshalIndent(report, "", "  ")
		return string(text) + "\n", err
	case format == "table":
		return report.Text(), nil
	case report.Series != nil:
		return report.CSV(cmp.Or(part, "series"))
	}
	return report.CSV(cmp.Or(part, "flows"))
}

func readTrace(command *cobra.Command, path, interval string) (report *stats.Report, err error) {
	seconds := units.Time(interval)
	if interval != "" && (seconds <= 0 || bind.Misread(pb.Variable_TIME, interval) != "") {
		return nil, fmt.Errorf("the interval is %q; it must be a time such as 0.5 or 100ms", interval)
	}
	err = withInput(path, func(from io.Reader) (err error) {
		report, err = stats.Read(from, seconds)
		return err
	})
	if err != nil {
		return nil, err
	}
	for _, warning := range report.Warnings {
		command.PrintErrf("%s: warning: %s\n", path, warning)
	}
	return report, nil
}

func withInput(path string, read func(io.Reader) error) error {
	file, err := tracefile.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	if err := read(file); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
