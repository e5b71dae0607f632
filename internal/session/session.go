// Package session puts an interpreter, a simulation and its plugins together, and runs a script in them.
package session

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"sync"
	"time"

	"nsgo/core"
	"nsgo/internal/library"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/internal/tcl/stdlib"
	"nsgo/registry"
)

// Options configure a Session.
type Options struct {
	Plugins registry.Options
	// Overrides are NAME@VERSION of plugins to use whatever the script and its lock say.
	Overrides  []string
	IgnoreLock bool
	// ShowProgress means that Stderr is a terminal.
	ShowProgress bool
	// Defaults hold whatever the script sets on their classes.
	Defaults []Default
	// Run numbers an independent replication, from 1. Zero means a plain run.
	Run uint32
	// Strict makes every warning an error.
	Strict         bool
	Stdin          io.Reader
	Stdout, Stderr io.Writer
}

// Session is one run of ns.
type Session struct {
	*linkage.Linkage
	options   Options
	interrupt sync.Once
	progress  *progress
	busyTimer *time.Timer
	unwritten []string // the files that a rehearsal has pretended to write
}

// New returns a session that is ready for a script. The caller must Finish it.
func New(options Options) (*Session, error) {
	sim := core.NewSimulation()
	plugins, err := registry.New(sim, options.Plugins)
	if err != nil {
		return nil, err
	}
	interp := tcl.New()
	interp.Stdin, interp.Stdout, interp.Stderr = options.Stdin, options.Stdout, options.Stderr
	s := &Session{Linkage: linkage.New(interp, stdlib.Install(interp), sim, plugins), options: options}
	s.Strict = options.Strict
	s.progress = s.watchProgress(s.newStatusLine())
	plugins.OnDeath = func(cause error) {
		sim.Interrupt(cause)
		interp.Interrupt(cause)
	}
	s.chooseSubstreams()
	interp.OnAbbreviation = s.warnOfAbbreviation
	s.Channels.OnMissingProgram = s.suggestReplacement
	err = s.Guard(func() {
		s.Call("set", "tcl_precision", 17)
		library.Install(s.Linkage)
	})
	return s, err
}

func (s *Session) setArguments(program string, args []string, interactive bool) {
	s.Call("set", "argv0", program)
	s.Call("set", "argv", args)
	s.Call("set", "argc", len(args))
	s.Call("set", "tcl_interactive", interactive)
}

func (s *Session) warnOfAbbreviation(prefix, name string) error {
	return s.Guard(func() {
		if !s.Call("set", "::tcl_interactive").Bool() {
			s.Warnf("%s is taken for %s; write it in full, since ns-2 allows this only at its prompt", prefix, name)
		}
	})
}

// RunFile runs a script with arguments.
func (s *Session) RunFile(path string, args []string) error {
	return s.contain(func() {
		s.setArguments(path, args, false)
		s.choosePlugins(path)
		s.pinDefaults()
		_, err := s.Interp.EvalFile(path)
		linkage.Check(err)
		if s.AtEnd != nil {
			s.AtEnd()
		}
	})
}

// Inspect runs work on the class tree, with every installed plugin known and no script.
func (s *Session) Inspect(work func()) error {
	s.Plugins.Discover()
	return s.contain(work)
}

// contain keeps a bug of ours from reaching the user as a Go panic.
func (s *Session) contain(work func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			if logger := s.options.Plugins.Logger; logger != nil {
				logger.Debug("panic", "stack", string(debug.Stack()))
			}
			place := s.Interp.Position()
			err = fmt.Errorf("%s:%d: internal error in ns: %v (please report it, with the output of --log-level debug)", place.File, place.Line, cause)
		}
	}()
	return s.Guard(work)
}

// Interrupted is the error of a run that a signal has stopped.
type Interrupted struct {
	// Status is the exit status: 128 and the number of the signal.
	Status int
}

func (*Interrupted) Error() string { return "interrupted" }

// Fatal is true: no script can catch it.
func (*Interrupted) Fatal() bool { return true }

// Interrupt ends the run after the event in hand. It is safe from any goroutine.
func (s *Session) Interrupt(cause *Interrupted) {
	s.interrupt.Do(func() {
		s.Sim.Interrupt(cause)
		s.Interp.Interrupt(cause)
		const patience = 500 * time.Millisecond // for a plugin to end its event
		s.busyTimer = time.AfterFunc(patience, func() { s.Plugins.Interrupt(cause) })
	})
}

// Finish puts all output on disk, stops the plugins, reports how the script
// ended, and returns the exit status.
func (s *Session) Finish(outcome error) (status int) {
	s.progress.stop()
	if exit, exited := errors.AsType[*tcl.Exit](outcome); outcome == nil || exited && exit.Code == 0 {
		outcome = s.contain(func() {
			s.WarnOfLostLines()
			s.WarnOfUnreadVariables()
		})
	}
	flushErr := s.Channels.Close()
	status = s.report(outcome)
	if flushErr != nil && !errors.Is(outcome, flushErr) {
		status = max(status, s.report(flushErr))
	}
	if s.options.Plugins.Profile {
		status = max(status, s.report(s.Plugins.WriteProfile(s.options.Stderr)))
	}
	s.Plugins.Close()
	return status
}

func (s *Session) report(outcome error) (status int) {
	var exit *tcl.Exit
	var interrupted *Interrupted
	var inScript *tcl.Error
	message := ""
	switch {
	case outcome == nil:
		return 0
	case errors.As(outcome, &exit):
		return exit.Code & 0xff
	case errors.As(outcome, &interrupted):
		message, status = fmt.Sprintf("ns: interrupted at %.9g s", s.Sim.Time()), interrupted.Status
	case errors.As(outcome, &inScript):
		message, status = inScript.Report(), 1
		_ = s.contain(func() { message += s.Legend(message) }) // the report stands without it
	default:
		message, status = "ns: "+outcome.Error(), 1
	}
	_, _ = fmt.Fprintln(s.options.Stderr, message) // there is nowhere left to report a failure
	return status
}
