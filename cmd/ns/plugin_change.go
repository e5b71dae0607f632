package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nsgo/internal/scaffold"
	"nsgo/internal/session"
	"nsgo/registry"
	"nsgo/sdk"
)

func newInstallCommand() *cobra.Command {
	return onRegistry(func(command *cobra.Command, plugins catalogue, sources []string) error {
		for _, source := range sources {
			if err := install(command, plugins, source); err != nil {
				return fmt.Errorf("cannot install %s: %w", source, err)
			}
		}
		return nil
	}, &cobra.Command{
		Use:   "install SOURCE...",
		Short: "Put a plugin in your store",
		Long: "Put a plugin in your store. SOURCE is an executable, a source folder, a git URL or a Go PACKAGE@VERSION;\n" +
			"all but the first need Go. A plugin runs with your rights, so install only what you trust.",
		Example: "  ns plugin install .\n  ns plugin install ./ns-plugin-codel\n" +
			"  ns plugin install https://example.com/codel.git#v1.0.0\n  ns plugin install example.com/codel@v1.0.0",
		Args: cobra.MinimumNArgs(1),
	})
}

func install(command *cobra.Command, plugins catalogue, source string) error {
	scratch, err := os.MkdirTemp("", "ns-install-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // a leftover scratch folder harms nothing
	executable, origin, err := builder().Plugin(source, scratch)
	if err != nil {
		return err
	}
	manifests, err := registry.Inspect(executable, plugins.options)
	if err != nil {
		return err
	}
	for _, manifest := range manifests {
		plugin, err := plugins.options.Store.Install(executable, origin, manifest)
		if err != nil {
			return err
		}
		report := "installed " + plugin.Title() + "\n"
		for _, class := range plugin.Classes {
			report += "  " + class.Name
			if usual, _ := plugins.FindClass(class.Name); usual != nil && (usual.Plugin.Name != plugin.Name || usual.Plugin.Origin == registry.FromBundle) {
				report += fmt.Sprintf(" (plugin %s has it too; a script gets this one with `load %s`)", usual.Plugin.Title(), plugin.Spec())
			}
			report += "\n"
		}
		if err := say(command, report); err != nil {
			return err
		}
	}
	return nil
}

func isBundled(name string) bool {
	return slices.ContainsFunc(bundle(), func(plugin *sdk.Plugin) bool { return plugin.Name == name })
}

func newRemoveCommand() *cobra.Command {
	var all bool
	command := &cobra.Command{
		Use: "remove NAME[@VERSION]", Short: "Take a plugin out of your store",
		Example: "  ns plugin remove codel@1.0.0\n  ns plugin remove --all codel",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			name, _ := registry.SplitSpec(args[0])
			versions, err := registry.UserStore().Remove(args[0], all)
			if len(versions) == 0 && isBundled(name) {
				return fmt.Errorf("%w; the bundled %s is part of ns, and cannot be removed", err, name)
			} else if err != nil {
				return err
			}
			return say(command, fmt.Sprintf("removed %s %s\n", name, strings.Join(versions, ", ")))
		},
	}
	command.Flags().BoolVar(&all, "all", false, "remove every version that matches")
	return command
}

func newLockCommand() *cobra.Command {
	flags := runFlags{locking: true}
	command := &cobra.Command{
		Use:   "lock script.tcl [args...]",
		Short: "Record a script's plugins in ns.lock beside it",
		Long: "Record the names, versions and checksums of a script's plugins in ns.lock beside it. Later runs obey that file.\n" +
			"The script is built as by `ns check`, not run.",
		Example: "  ns plugin lock experiment.tcl\n  ns plugin lock --plugin codel@1.0.0 experiment.tcl",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			path, err := filepath.Abs(session.LockPath(args[0])) // the script may change its folder
			if err != nil {
				return err
			}
			lock, err := registry.ReadLock(path)
			if err != nil {
				return err
			}
			var used []registry.Locked
			err = flags.inSession(func(s *session.Session) (err error) {
				used, err = s.PluginsOf(args[0], args[1:])
				return err
			})
			if err != nil {
				return err
			}
			lock.Update(filepath.Base(args[0]), used)
			if err := lock.Write(); err != nil {
				return err
			}
			report := "wrote " + session.LockPath(args[0]) + "\n"
			for _, entry := range used {
				report += "  " + entry.Name + " " + entry.Version + "\n"
			}
			return say(command, report)
		},
	}
	flags.define(command)
	return command
}

func newScaffoldCommand() *cobra.Command {
	var kind string
	command := &cobra.Command{
		Use: "new NAME", Short: "Make the folder NAME, with a small working plugin to start from",
		Example: "  ns plugin new myqueue --kind queue\n  cd myqueue && go test ./... && ns plugin install . && ns example.tcl",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			if name := filepath.Base(args[0]); isBundled(name) {
				return fmt.Errorf("ns bundles a plugin named %s; choose another name", name)
			}
			if err := scaffold.Write(builder(), args[0], kind); err != nil {
				return err
			}
			return say(command, fmt.Sprintf("made %s; its protocol is in plugin.go. Next:\n  cd %[1]s && go test ./... && ns plugin install . && ns example.tcl\n", args[0]))
		},
	}
	command.Flags().StringVar(&kind, "kind", "agent", "what it provides: "+strings.Join(scaffold.Kinds(), ", "))
	return command
}
