package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"nsgo/internal/chart"
	"nsgo/internal/stats"
)

type plotFlags struct {
	chart.Chart
	output, metric, interval string
	flows, variables         []string
}

func newPlotCommand() *cobra.Command {
	var flags plotFlags
	command := &cobra.Command{
		Use:   "plot FILE...",
		Short: "Draw a trace's time series, traced variables or xgraph data as SVG or PNG",
		Long:  "Draw files on one chart. Each is recognised by its content: a packet trace, traced variables, or columns of numbers as xgraph takes.",
		Example: "  ns plot out.tr\n  ns plot --metric delay --interval 100ms -o delay.png out.tr\n" +
			"  ns plot --variable cwnd_ tcp.tr\n  ns plot --ylabel 'rate (Mb/s)' out0.tr out1.tr",
		Args: cobra.MinimumNArgs(1),
		RunE: flags.plot,
	}
	set := command.Flags()
	set.StringVarP(&flags.output, "output", "o", "", "the .svg or .png to write (default: the first file's name, with .svg)")
	set.StringVar(&flags.metric, "metric", "throughput", "what to draw of a packet trace: "+chart.MetricNames())
	set.StringVar(&flags.interval, "interval", "0.5", "`time` between the samples of a packet trace")
	set.StringSliceVar(&flags.flows, "flow", nil, "draw only these flow `IDs`; total is their sum")
	set.StringSliceVar(&flags.variables, "variable", nil, "draw only these traced variables")
	set.StringVar(&flags.Title, "title", "", "the chart's title")
	set.StringVar(&flags.XLabel, "xlabel", "", "the x axis's label")
	set.StringVar(&flags.YLabel, "ylabel", "", "the y axis's label")
	return command
}

func (f *plotFlags) plot(command *cobra.Command, paths []string) error {
	for _, path := range paths {
		if path == "-" { // a file is read twice if it turns out not to be a trace
			return errors.New("ns plot reads files, not standard input; save the data first")
		}
		prefix := ""
		if len(paths) > 1 {
			prefix = path + ", "
		}
		if err := f.add(command, path, prefix); err != nil {
			return err
		}
	}
	name := filepath.Base(strings.TrimSuffix(paths[0], ".gz"))
	output := cmp.Or(f.output, strings.TrimSuffix(name, filepath.Ext(name))+".svg")
	f.FillLabels()
	if err := f.Write(output); err != nil {
		return err
	}
	return say(command, "wrote "+output+"\n")
}

func (f *plotFlags) add(command *cobra.Command, path, prefix string) error {
	metric, err := chart.MetricNamed(f.metric)
	if err != nil {
		return err
	}
	if f.variables == nil {
		report, err := readTrace(command, path, f.interval)
		if err == nil {
			f.AddTrace(report, metric, f.flows, prefix)
		}
		if !errors.Is(err, stats.ErrNoTrace) {
			return err
		}
	}
	return withInput(path, func(from io.Reader) error {
		found, err := f.ReadData(from, path, f.variables)
		if err == nil && !found {
			err = fmt.Errorf("there is nothing to plot: it has no packet trace, no traced variable and no columns of numbers")
		}
		return err
	})
}
