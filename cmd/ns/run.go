package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/pprof"
	"strconv"
	"syscall"
	"time"

	"github.com/hashicorp/go-hclog"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"nsgo/internal/session"
	"nsgo/registry"
)

// runFlags are the flags of a run.
type runFlags struct {
	placement, transport, logLevel string
	timeout                        time.Duration
	profile, strict                bool
	overrides, defaults            []string
	replication                    runNumber
	locking                        bool // the lock is being written, not obeyed
	cpuProfile                     string
}

// runNumber is the value of --run. It is decimal even with leading zeros, as `seq -w` writes it.
type runNumber uint32

func (n *runNumber) String() string { return strconv.FormatUint(uint64(*n), 10) }
func (n *runNumber) Type() string   { return "number" }

func (n *runNumber) Set(text string) error {
	number, err := strconv.ParseUint(text, 10, 32)
	if err != nil || number == 0 {
		return fmt.Errorf("it must be a whole number from 1 to %d", uint32(math.MaxUint32))
	}
	*n = runNumber(number)
	return nil
}

// define gives the flags of a run to a command whose arguments are a script and its own.
func (f *runFlags) define(command *cobra.Command) {
	f.definePluginFlags(command)
	set := command.Flags()
	set.SetInterspersed(false)
	set.StringVar(&f.placement, "placement", cmp.Or(os.Getenv("NS_PLACEMENT"), "process"), "where plugins run: process, isolated or linked (NS_PLACEMENT)")
	set.StringVar(&f.transport, "transport", os.Getenv("NS_TRANSPORT"), "what carries events to plugins: shm or grpc (NS_TRANSPORT; default shm where there is one)")
	set.StringArrayVar(&f.overrides, "plugin", nil, "use plugin `NAME@VERSION`, whatever the script and ns.lock say; may be repeated")
	set.StringArrayVar(&f.defaults, "default", nil, "hold a class default at `'CLASS VARIABLE=VALUE'`, whatever the script sets on that class; may be repeated")
	set.Var(&f.replication, "run", "make replication `N`, from 1: each has random numbers of its own")
	set.BoolVar(&f.profile, "profile", false, "print events, crossings and time for each plugin to standard error")
	set.BoolVar(&f.strict, "strict", false, "make every warning an error")
	set.StringVar(&f.cpuProfile, "cpu-profile", "", "write a Go CPU profile of the ns process to this file")
}

func (f *runFlags) definePluginFlags(command *cobra.Command) {
	set := command.Flags()
	set.StringVar(&f.logLevel, "log-level", "warn", "least level of plugin log to show: trace, debug, info, warn, error or off")
	set.DurationVar(&f.timeout, "plugin-timeout", 30*time.Second, "how long a plugin may take to start or to handle one event; 0 for no limit")
}

func (f *runFlags) sessionOptions() (session.Options, error) {
	level := hclog.LevelFromString(f.logLevel)
	if level == hclog.NoLevel {
		return session.Options{}, fmt.Errorf("the log level is %q; it must be trace, debug, info, warn, error or off", f.logLevel)
	}
	var defaults []session.Default
	for _, text := range f.defaults {
		parsed, err := session.ParseDefault(text)
		if err != nil {
			return session.Options{}, err
		}
		defaults = append(defaults, parsed)
	}
	return session.Options{
		Run: uint32(f.replication), Defaults: defaults,
		Plugins: registry.Options{
			Bundle: bundle(), Placement: registry.Placement(f.placement), Transport: registry.Transport(f.transport),
			SearchPath: filepath.SplitList(os.Getenv("NS_PLUGIN_PATH")), Store: registry.UserStore(),
			HangLimit: f.timeout, Profile: f.profile,
			Logger: hclog.New(&hclog.LoggerOptions{Name: "plugin", Level: level, Output: os.Stderr, DisableTime: true}),
		},
		Overrides: f.overrides, Strict: f.strict, Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		ShowProgress: term.IsTerminal(int(os.Stderr.Fd())),
	}, nil
}

func (f *runFlags) run(args []string) error {
	if f.cpuProfile != "" {
		file, err := os.Create(f.cpuProfile)
		if err == nil {
			err = pprof.StartCPUProfile(file)
		}
		if err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}
	return f.inSession(func(s *session.Session) error {
		if len(args) == 0 {
			return s.RunInput(term.IsTerminal(int(os.Stdin.Fd())))
		}
		return s.RunFile(args[0], args[1:])
	})
}

// inSession does work in a new session, and reports how it ended.
func (f *runFlags) inSession(work func(*session.Session) error) error {
	options, err := f.sessionOptions()
	if err != nil {
		return err
	}
	if f.locking {
		options.IgnoreLock, options.Stdout = true, io.Discard
	}
	s, err := session.New(options)
	if err != nil {
		return err
	}
	stopOnSignal(s)
	if status := s.Finish(work(s)); status != 0 {
		return exitStatus(status)
	}
	return nil
}

// stopOnSignal ends the run in order at the first signal, and at once at the second.
func stopOnSignal(s *session.Session) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	// A closed pipe is then a failed write, and the other files still get flushed.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	go func() {
		received, _ := (<-signals).(syscall.Signal)
		signal.Stop(signals)
		s.Interrupt(&session.Interrupted{Status: 128 + int(received)})
	}()
}
