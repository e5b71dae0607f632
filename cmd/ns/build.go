package main

import (
	"os"

	"github.com/spf13/cobra"

	"nsgo"
	"nsgo/internal/gobuild"
)

func builder() gobuild.Builder { return gobuild.Builder{Source: nsgo.Source, Progress: os.Stderr} }

func newBuildCommand() *cobra.Command {
	var with []string
	var output string
	command := &cobra.Command{
		Use:   "build --with PACKAGE@VERSION...",
		Short: "Make an ns with outside plugins bundled, so that they can run linked",
		Long: "Make an ns with outside plugins bundled, so that --placement linked runs them with no process boundary.\n" +
			"Each is a Go PACKAGE@VERSION or a folder, with a func Plugin() *sdk.Plugin. It needs Go.",
		Example: "  ns build --with ./myqueue\n  ns build --with example.com/codel@v1.0.0 -o ns-codel",
		Args:    cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if err := builder().Bundle(with, output); err != nil {
				return err
			}
			return say(command, "built "+output+"\n")
		},
	}
	command.Flags().StringArrayVar(&with, "with", nil, "bundle this `PACKAGE@VERSION` or folder; may be repeated")
	command.Flags().StringVarP(&output, "output", "o", "ns", "the executable to write")
	cobra.CheckErr(command.MarkFlagRequired("with"))
	return command
}
