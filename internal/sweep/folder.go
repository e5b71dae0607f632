package sweep

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/lockedfile"
)

const (
	planName   = "plan.json"
	markerName = ".sweep" // also the lock of the plan
)

// Folder is where a sweep keeps its plan, its runs and its results.
type Folder struct {
	Path string
	plan Plan
}

func (f *Folder) at(parts ...string) string {
	return filepath.Join(append([]string{f.Path}, parts...)...)
}

func runName(run int) string { return fmt.Sprintf("%04d", run) }

func (f *Folder) runPath(run int) string { return f.at("runs", runName(run)) }

func isSweepFolder(path string) bool { return exists(filepath.Join(path, markerName)) }

func withLock(path string, work func() error) error {
	unlock, err := lockedfile.MutexAt(path).Lock()
	if err != nil {
		return err
	}
	defer unlock()
	return work()
}

// Open reads the plan of a folder that Prepare has made.
func Open(path string) (*Folder, error) {
	f := &Folder{Path: path}
	if err := readJSON(f.at(planName), &f.plan); err != nil {
		return nil, err
	}
	if f.plan.runs() < 1 {
		return nil, fmt.Errorf("%s is damaged: it has no runs", f.at(planName))
	}
	return f, nil
}

// Prepare makes the experiment's folder, or checks that what it holds is this experiment.
// With retry, failed runs will be made again.
func (e *Experiment) Prepare(path string, retry bool) (*Folder, error) {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, err
	}
	if entries, err := os.ReadDir(path); err != nil || len(entries) > 0 && !isSweepFolder(path) {
		return nil, errors.Join(fmt.Errorf("%s holds other files; name a new folder with --output", path), err)
	}
	f := &Folder{Path: path, plan: e.Plan}
	return f, withLock(f.at(markerName), func() error {
		for _, name := range []string{"inputs", "locks", "partial", "runs"} {
			if err := os.MkdirAll(f.at(name), 0o777); err != nil {
				return err
			}
		}
		if err := f.reconcile(retry); err != nil {
			return err
		}
		for name, input := range e.Inputs {
			if kept := f.at("inputs", input.SHA256); !exists(kept) {
				if err := replaceFile(kept, func(to io.Writer) error { return input.copyFrom(e.source(name), to) }); err != nil {
					return err
				}
			}
		}
		return writeJSON(f.at(planName), f.plan)
	})
}

// reconcile refuses a changed experiment, unless no run has succeeded and so nothing would be lost.
func (f *Folder) reconcile(retry bool) error {
	finished, err := os.ReadDir(f.at("runs"))
	finished = slices.DeleteFunc(finished, func(entry fs.DirEntry) bool { return !entry.IsDir() })
	if err != nil || len(finished) == 0 {
		return err
	}
	earlier, err := Open(f.Path)
	if err != nil {
		return err
	}
	change := f.plan.difference(&earlier.plan)
	if change == "" && !retry {
		return nil
	}
	var failed []string
	for _, entry := range finished {
		record, err := readRecord(f.at("runs", entry.Name()))
		switch {
		case err != nil:
			return err
		case record.Outcome != Succeeded:
			failed = append(failed, entry.Name())
		case change != "":
			return fmt.Errorf("%s has changed since the runs in %s were made; name another folder with --output, or delete that one", change, f.Path)
		}
	}
	for _, name := range failed { // the next attempt clears it away
		err = errors.Join(err, os.Rename(f.at("runs", name), f.partialPath(name)))
	}
	return err
}

// partialPath is new each time, so that a killed attempt's last writes cannot reach the next.
func (f *Folder) partialPath(name string) string { return f.at("partial", name+"-"+rand.Text()[:8]) }

func (f *Folder) clearAttempts(run int) {
	attempts, _ := os.ReadDir(f.at("partial")) // what stays behind does no harm
	for _, attempt := range attempts {
		if strings.HasPrefix(attempt.Name(), runName(run)+"-") {
			_ = os.RemoveAll(f.at("partial", attempt.Name()))
		}
	}
}

// commit makes an attempt the run, in one rename.
func (f *Folder) commit(partial string, record *Record) error {
	if err := writeJSON(filepath.Join(partial, recordName), record); err != nil {
		return err
	}
	return withLock(f.at(markerName), func() error {
		now, err := Open(f.Path)
		if err != nil {
			return err
		}
		if change := f.plan.difference(&now.plan); change != "" {
			return fmt.Errorf("%s has changed, and another sweep has taken over %s", change, f.Path)
		}
		return os.Rename(partial, f.runPath(record.Run))
	})
}

// pending lists the runs that have no outcome yet.
func (f *Folder) pending() (runs []int) {
	for run := 1; run <= f.plan.runs(); run++ {
		if !exists(f.runPath(run)) {
			runs = append(runs, run)
		}
	}
	return runs
}
