package sweep

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"

	"nsgo/internal/tracefile"
)

// The hidden commands of ns that a sweep starts.
const (
	SimulateCommand = "sweep-simulate" // FOLDER RUN PARTIAL: see Folder.Simulate
	TaskCommand     = "sweep-task"     // FOLDER RUN: see Runner.Make
)

// Runner makes a folder's runs, each in a process of its own, so that a crash costs only that run.
type Runner struct {
	*Folder
	executable string
	flags      []string // for its hidden commands
	ns         Build
}

// NewRunner returns a runner that starts this program again, with these flags.
func NewRunner(folder *Folder, version string, flags []string) (*Runner, error) {
	executable, err := os.Executable()
	if err != nil {
		return nil, err
	}
	checksum, err := copyHashed(io.Discard, executable)
	return &Runner{folder, executable, flags, Build{Name: "ns", Version: version, SHA256: checksum}}, err
}

func (r *Runner) arguments(command string, words ...string) []string {
	return append(append(append([]string{command}, r.flags...), "--"), words...)
}

// MakeAll makes the pending runs, so many at once. An error is the sweep's own, not a script's, and starts no further run.
func (r *Runner) MakeAll(jobs int, progress *Progress) (err error) {
	pending := r.pending()
	progress.start(r.plan.runs(), len(pending))
	defer progress.end()
	var mutex sync.Mutex
	var workers sync.WaitGroup
	left := len(pending)
	for range min(jobs, left) {
		workers.Go(func() {
			mutex.Lock()
			defer mutex.Unlock()
			for err == nil && len(pending) > 0 {
				run := pending[0]
				pending = pending[1:]
				mutex.Unlock()
				failure := r.Make(run)
				mutex.Lock()
				if err = errors.Join(err, failure); failure == nil {
					left--
					progress.noteOutcome(r.runPath(run))
					progress.show(left)
				}
			}
		})
	}
	workers.Wait()
	return err
}

// Make makes a run, unless it has an outcome by the time that its lock is free.
func (r *Runner) Make(run int) error {
	return withLock(r.at("locks", runName(run)), func() error {
		if exists(r.runPath(run)) {
			return nil
		}
		r.clearAttempts(run)
		partial := r.partialPath(runName(run))
		if err := os.Mkdir(partial, 0o777); err != nil {
			return err
		}
		record, err := r.attempt(run, partial)
		if err != nil {
			return fmt.Errorf("run %s: %w", runName(run), err)
		}
		return r.commit(partial, record)
	})
}

func (r *Runner) attempt(run int, partial string) (*Record, error) {
	ctx, cancel := context.Background(), func() {}
	if r.plan.Timeout > 0 {
		ctx, cancel = context.WithTimeout(ctx, time.Duration(r.plan.Timeout*float64(time.Second)))
	}
	defer cancel()
	began := time.Now()
	state, err := r.simulate(ctx, run, partial)
	if err != nil {
		return nil, err
	}
	record := r.newRecord(run, partial)
	record.ExitStatus, record.Seconds = state.ExitCode(), time.Since(began).Round(time.Millisecond).Seconds()
	switch status, _ := state.Sys().(syscall.WaitStatus); {
	case state.Success():
		record.Outcome = Succeeded
	case status.Signal() == syscall.SIGTERM || status.Signal() == syscall.SIGINT || status.Signal() == syscall.SIGHUP:
		return nil, fmt.Errorf("it was stopped (%s); the next sweep makes it again", state)
	case ctx.Err() != nil:
		record.Outcome, record.Error = TimedOut, fmt.Sprintf("it was still running after %g s", r.plan.Timeout)
	default:
		record.Outcome, record.Error = Failed, state.String()+complaintIn(filepath.Join(partial, stderrName))
	}
	return record, nil
}

// newRecord starts from what the simulation has left. After a crash, that is nothing.
func (r *Runner) newRecord(run int, partial string) *Record {
	record := &Record{Format: format}
	_ = readJSON(filepath.Join(partial, recordName), record)
	record.Run, record.Replication, record.Settings = run, r.plan.replicationOf(run), r.plan.settingsAt(r.plan.pointOf(run))
	record.Command, record.Inputs, record.NS = r.plan.command(run), r.plan.Inputs, r.ns
	for i, plugin := range record.Plugins {
		if plugin.Bundled {
			record.Plugins[i].SHA256 = r.ns.SHA256
		}
	}
	return record
}

func (r *Runner) simulate(ctx context.Context, run int, partial string) (*os.ProcessState, error) {
	stdout, err := os.Create(filepath.Join(partial, stdoutName))
	stderr, err2 := os.Create(filepath.Join(partial, stderrName))
	defer func() { _, _ = stdout.Close(), stderr.Close() }() // only the child writes them
	command := exec.CommandContext(ctx, r.executable, r.arguments(SimulateCommand, r.Path, strconv.Itoa(run), partial)...)
	command.Stdout, command.Stderr, command.SysProcAttr = stdout, stderr, ownGroup()
	_, err3 := command.StdinPipe() // it stays open while we live
	if err := errors.Join(err, err2, err3); err != nil {
		return nil, err
	}
	if err := command.Run(); command.ProcessState == nil {
		return nil, err
	}
	killGroup(command.Process.Pid)
	return command.ProcessState, nil
}

// complaintIn picks the line of a run's standard error that most likely says what went wrong: the last that is not indented.
func complaintIn(path string) (complaint string) {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }() // it was only read
	lines := tracefile.NewLines(file)
	for line, more := lines.Next(); more; line, more = lines.Next() {
		if line[0] > ' ' {
			complaint = fmt.Sprintf(": %.300s", strings.TrimSpace(string(line)))
		}
	}
	return complaint
}
