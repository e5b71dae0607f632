package main

import (
	"strings"

	"github.com/spf13/cobra"

	"nsgo/internal/describe"
	"nsgo/internal/session"
)

func newDescribeCommand() *cobra.Command {
	var flags runFlags
	command := &cobra.Command{
		Use:     "describe [CLASS]",
		Short:   "Show a class's variables, defaults, units, commands and plugin",
		Long:    "Show a class's variables, defaults, units, commands and plugin. Without a class, list them all.",
		Example: "  ns describe Agent/TCP/Reno\n  ns describe Queue/CoDel@2",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			return flags.inSession(func(s *session.Session) error {
				return s.Inspect(func() {
					if len(args) == 0 {
						s.Call("puts", strings.Join(s.ClassNames(), "\n"))
					} else {
						s.Call("puts", "-nonewline", describe.Text(s.Outline(args[0])))
					}
				})
			})
		},
	}
	flags.definePluginFlags(command)
	return command
}
