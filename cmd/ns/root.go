package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"nsgo/internal/session"
	"nsgo/pluginapi"
)

// version is set by the release script.
var version = "1.0.0"

// exitStatus is the error of a command that has already said what went wrong.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func newRootCommand() *cobra.Command {
	var flags runFlags
	root := &cobra.Command{
		Use:   "ns [flags] [script.tcl [args...]]",
		Short: "Run an ns-2 simulation script",
		Long: "Run an ns-2 simulation script. Without one, ns reads commands from standard input.\n" +
			"Everything after the script's name goes to the script, as argv.",
		Example:      "  ns examples/simple.tcl\n  ns --placement linked dumbbell.tcl 10Mb RED",
		Version:      fmt.Sprintf("%s (nsgo; results of ns-2.35; plugin protocol %d)", version, pluginapi.ProtocolVersion),
		Args:         cobra.ArbitraryArgs,
		RunE:         func(_ *cobra.Command, args []string) error { return flags.run(args) },
		SilenceUsage: true, SilenceErrors: true,
	}
	flags.define(root)
	root.AddCommand(newPluginCommand(), newDescribeCommand(), newCheckCommand(), newBuildCommand(), newStatsCommand(), newPlotCommand(), newViewCommand(), newGenCommand())
	root.AddCommand(newSweepCommands()...)
	return root
}

func newCheckCommand() *cobra.Command {
	var flags runFlags
	command := &cobra.Command{
		Use:   "check script.tcl [args...]",
		Short: "Build a script's scenario and report its mistakes, without running it",
		Long: "Build a script's scenario up to `$ns run`, and report its mistakes.\n" +
			"No event fires, no file is written and no program is started.",
		Example: "  ns check lab3.tcl\n  ns check --strict lab3.tcl",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return flags.inSession(func(s *session.Session) error {
				s.Audits = true
				return s.Rehearse(args[0], args[1:])
			})
		},
	}
	flags.define(command)
	return command
}
