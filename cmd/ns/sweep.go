package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"nsgo/internal/sweep"
	"nsgo/registry"
)

type sweepFlags struct {
	runFlags
	output       string
	jobs         int
	retry, slurm bool
	sbatch       []string
}

// newSweepCommands returns ns sweep, and the hidden commands that it starts.
func newSweepCommands() []*cobra.Command {
	flags := &sweepFlags{runFlags: runFlags{placement: string(registry.Linked)}}
	command := &cobra.Command{
		Use:   "sweep experiment.toml",
		Short: "Run a script over arguments, defaults and plugin versions, with replications",
		Long: "Run a script for each combination of an experiment's settings, and write means with 95% confidence intervals.\n" +
			"The same command resumes a sweep that was stopped. docs/sweep.md describes the file.",
		Example: "  ns sweep examples/codel/versions.toml\n  ns sweep --slurm --sbatch=--time=30 experiment.toml",
		Args:    cobra.ExactArgs(1),
		RunE:    flags.sweep,
	}
	set := command.Flags()
	set.StringVarP(&flags.output, "output", "o", "", "the `folder` for runs and results (default: the file's name, with -results, in this folder)")
	set.IntVarP(&flags.jobs, "jobs", "j", runtime.GOMAXPROCS(0), "how many runs to make at once")
	set.BoolVar(&flags.retry, "retry", false, "make the failed runs again")
	set.BoolVar(&flags.slurm, "slurm", false, "submit the runs as Slurm job arrays, and wait for them")
	set.StringArrayVar(&flags.sbatch, "sbatch", nil, "give sbatch this `option`; may be repeated")
	commands := []*cobra.Command{
		command,
		{Use: sweep.TaskCommand, Hidden: true, Args: cobra.ExactArgs(2), RunE: flags.task},
		{Use: sweep.SimulateCommand, Hidden: true, Args: cobra.ExactArgs(3), RunE: flags.simulate},
	}
	for _, command := range commands {
		flags.definePluginFlags(command)
	}
	return commands
}

func (f *sweepFlags) sweep(command *cobra.Command, args []string) error {
	if f.jobs < 1 {
		return fmt.Errorf("--jobs is %d; it must be 1 or more", f.jobs)
	} else if f.sbatch != nil && !f.slurm {
		return errors.New("--sbatch goes with --slurm")
	}
	options, err := f.sessionOptions()
	if err != nil {
		return err
	}
	experiment, err := sweep.Read(args[0])
	if err == nil {
		err = experiment.Check(options)
	}
	if err != nil {
		return err
	}
	name := strings.TrimSuffix(filepath.Base(args[0]), filepath.Ext(args[0]))
	folder, err := experiment.Prepare(cmp.Or(f.output, name+"-results"), f.retry)
	if err != nil {
		return err
	}
	stopped := f.makeRuns(folder)
	results, err := experiment.Collect(folder)
	return errors.Join(stopped, err, reportSweep(command, results))
}

func (f *sweepFlags) runner(folder *sweep.Folder) (*sweep.Runner, error) {
	return sweep.NewRunner(folder, version, []string{"--log-level=" + f.logLevel, "--plugin-timeout=" + f.timeout.String()})
}

func (f *sweepFlags) makeRuns(folder *sweep.Folder) error {
	runner, err := f.runner(folder)
	if err != nil {
		return err
	}
	progress := &sweep.Progress{Out: os.Stderr, InPlace: term.IsTerminal(int(os.Stderr.Fd()))}
	if f.slurm {
		return runner.MakeAllOnSlurm(f.sbatch, progress)
	}
	return runner.MakeAll(f.jobs, progress)
}

func reportSweep(command *cobra.Command, results *sweep.Results) error {
	const shown = 20
	err := say(command, results.Table+"wrote "+strings.Join(results.Files, ", ")+"\n")
	for _, warning := range results.Warnings {
		command.PrintErrln("warning:", warning)
	}
	for _, failure := range results.Failures[:min(shown, len(results.Failures))] {
		command.PrintErrln(failure)
	}
	if count := len(results.Failures); count > 0 {
		return fmt.Errorf("%d of the runs did not succeed; runs.csv lists them, and --retry makes them again", count)
	}
	return err
}

func openRun(args []string) (folder *sweep.Folder, run int, err error) {
	if run, err = strconv.Atoi(args[1]); err != nil || run < 1 {
		return nil, 0, fmt.Errorf("%q is not the number of a run", args[1])
	}
	folder, err = sweep.Open(args[0])
	return folder, run, err
}

func (f *sweepFlags) task(_ *cobra.Command, args []string) error {
	folder, run, err := openRun(args)
	if err != nil {
		return err
	}
	runner, err := f.runner(folder)
	if err != nil {
		return err
	}
	return runner.Make(run)
}

func (f *sweepFlags) simulate(_ *cobra.Command, args []string) error {
	folder, run, err := openRun(args)
	if err != nil {
		return err
	}
	options, err := f.sessionOptions()
	if err != nil {
		return err
	}
	status, err := folder.Simulate(run, args[2], options)
	if err == nil && status != 0 {
		return exitStatus(status)
	}
	return err
}
