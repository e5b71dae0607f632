package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nsgo/core"
	"nsgo/internal/table"
	"nsgo/registry"
)

func newPluginCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "plugin",
		Short:   "List, install, lock and start writing plugins",
		Long:    "Plugins are searched for in the folders of NS_PLUGIN_PATH, then in your store (NS_PLUGIN_HOME moves it), then in ns itself.",
		Example: "  ns plugin new myqueue --kind queue\n  ns plugin install ./myqueue\n  ns plugin list",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(
		onRegistry(listPlugins, &cobra.Command{
			Use: "list", Short: "List every plugin, and where it comes from", Example: "  ns plugin list", Args: cobra.NoArgs,
		}),
		onRegistry(showPlugin, &cobra.Command{
			Use: "info NAME[@VERSION]", Short: "Show a plugin's classes, headers and origin",
			Example: "  ns plugin info tcp\n  ns plugin info codel@1.0", Args: cobra.ExactArgs(1),
		}),
		onRegistry(verifyPlugins, &cobra.Command{
			Use: "verify [NAME[@VERSION]...]", Short: "Check that installed plugins are unchanged, and start",
			Example: "  ns plugin verify\n  ns plugin verify codel",
		}),
		newInstallCommand(), newRemoveCommand(), newLockCommand(), newScaffoldCommand(),
	)
	return command
}

func say(command *cobra.Command, text string) error {
	_, err := io.WriteString(command.OutOrStdout(), text)
	return err
}

// catalogue is every plugin that a run could find.
type catalogue struct {
	*registry.Registry
	options registry.Options
}

func (f *runFlags) catalogue() (catalogue, error) {
	options, err := f.sessionOptions()
	if err != nil {
		return catalogue{}, err
	}
	plugins, err := registry.New(core.NewSimulation(), options.Plugins)
	if err == nil {
		plugins.Discover()
	}
	return catalogue{plugins, options.Plugins}, err
}

func onRegistry(run func(*cobra.Command, catalogue, []string) error, command *cobra.Command) *cobra.Command {
	var flags runFlags
	flags.definePluginFlags(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		plugins, err := flags.catalogue()
		if err != nil {
			return err
		}
		return run(command, plugins, args)
	}
	return command
}

func listPlugins(command *cobra.Command, plugins catalogue, _ []string) error {
	rows := [][]string{{"NAME", "VERSION", "FROM", "WHAT IT IS"}}
	for _, plugin := range plugins.Plugins() {
		rows = append(rows, []string{plugin.Name, plugin.Version, string(plugin.Origin), plugin.Help})
	}
	for _, fault := range plugins.Faults() {
		command.PrintErrln("ns: warning:", fault)
	}
	return say(command, table.Text(rows...))
}

func showPlugin(command *cobra.Command, plugins catalogue, args []string) error {
	plugin, err := plugins.Find(args[0])
	if err != nil {
		return err
	}
	var headers, types, versions []string
	for _, header := range plugin.Headers {
		headers = append(headers, fmt.Sprintf("%s (%d bytes)", header.Name, header.Size))
	}
	for _, packetType := range plugin.PacketTypes {
		types = append(types, packetType.Name)
	}
	for _, other := range plugins.Plugins() {
		if other.Name == plugin.Name && other != plugin {
			versions = append(versions, fmt.Sprintf("%s (%s)", other.Version, other.Origin))
		}
	}
	facts := slices.DeleteFunc([][]string{
		{"From", string(plugin.Origin)}, {"Executable", plugin.Path}, {"SHA-256", plugin.Checksum}, {"Source", plugin.Source},
		{"Other versions", strings.Join(versions, ", ")}, {"Headers", strings.Join(headers, ", ")}, {"Packet types", strings.Join(types, ", ")},
	}, func(fact []string) bool { return fact[1] == "" })
	classes := [][]string{{"CLASS", "WHAT IT IS"}}
	for _, declared := range plugin.Classes {
		class, err := plugin.Class(declared.Name)
		if err != nil {
			return err
		}
		classes = append(classes, []string{class.Name, class.Help})
	}
	return say(command, plugin.Title()+": "+plugin.Help+"\n\n"+table.Text(facts...)+"\n"+table.Text(classes...))
}

func verifyPlugins(command *cobra.Command, plugins catalogue, specs []string) error {
	faults := plugins.Faults()
	for _, spec := range specs {
		if _, err := plugins.Find(spec); err != nil {
			return err
		}
		faults = nil
	}
	for _, plugin := range plugins.Plugins() {
		named := slices.ContainsFunc(specs, func(spec string) bool {
			name, version := registry.SplitSpec(spec)
			return plugin.Name == name && plugin.Matches(version)
		})
		if plugin.Origin == registry.FromBundle || !named && len(specs) > 0 {
			continue
		}
		err := plugin.Verify()
		if err == nil {
			_, err = registry.Inspect(plugin.Path, plugins.options)
		}
		if err != nil {
			faults = append(faults, fmt.Errorf("plugin %s: %w; install it again", plugin.Title(), err))
		} else if err := say(command, plugin.Title()+": ok\n"); err != nil {
			return err
		}
	}
	return errors.Join(faults...)
}
