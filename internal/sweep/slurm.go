package sweep

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// cluster makes a folder's runs as Slurm job arrays.
type cluster struct {
	*Runner
	progress *Progress
	options  []string // for sbatch
	home     string   // the folder that paths are relative to
	jobName  string
}

// MakeAllOnSlurm submits the pending runs and waits for them. It first waits for any jobs that an earlier sweep has left.
func (r *Runner) MakeAllOnSlurm(sbatchOptions []string, progress *Progress) error {
	home, err := os.Getwd()
	absolute, err2 := filepath.Abs(r.Path)
	if err := errors.Join(err, err2, os.MkdirAll(r.at("slurm"), 0o777)); err != nil {
		return err
	}
	digest := sha256.Sum256([]byte(absolute))
	c := cluster{r, progress, sbatchOptions, home, fmt.Sprintf("ns-sweep-%x", digest[:6])}
	config, err := slurm("", "scontrol", "show", "config")
	if err != nil {
		return err
	}
	limit, err := arrayLimit(config)
	if err != nil {
		return err
	}
	progress.start(r.plan.runs(), len(r.pending()))
	defer progress.end()
	if err := c.wait(); err != nil {
		return err
	}
	queued := false
	for runs := range slices.Chunk(r.pending(), limit) {
		err := c.submit(runs)
		if err != nil && queued { // the cluster may limit how many jobs one user has waiting
			if err = c.wait(); err == nil {
				err = c.submit(runs)
			}
		}
		if queued = true; err != nil {
			return err
		}
	}
	return c.wait()
}

func slurm(input, program string, args ...string) (string, error) {
	var complaint bytes.Buffer
	command := exec.Command(program, args...)
	command.Stdin, command.Stderr = strings.NewReader(input), &complaint
	output, err := command.Output()
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return "", fmt.Errorf("--slurm needs Slurm's %s, which is not on the PATH", program)
	case err != nil:
		return "", fmt.Errorf("%s: %w: %s", program, err, strings.TrimSpace(complaint.String()))
	}
	return strings.TrimSpace(string(output)), nil
}

// arrayLimit reads the most tasks that one array may have from the output of `scontrol show config`.
func arrayLimit(config string) (limit int, err error) {
	words := strings.FieldsFunc(config, func(c rune) bool { return strings.ContainsRune(" \t\n=,", c) })
	numberAfter := func(name string) (number int) {
		if i := slices.Index(words, name); i >= 0 && i+1 < len(words) {
			number, _ = strconv.Atoi(words[i+1]) // anything else is no limit that we can use
		}
		return number
	}
	if limit = numberAfter("MaxArraySize"); limit < 1 {
		return 0, errors.New("this cluster takes no job arrays: `scontrol show config` gives no MaxArraySize above 0")
	}
	if tasks := numberAfter("max_array_tasks"); tasks > 0 {
		limit = min(limit, tasks)
	}
	return limit, nil
}

func shellQuote(words ...string) string {
	var quoted []string
	for _, word := range words {
		quoted = append(quoted, "'"+strings.ReplaceAll(word, "'", `'\''`)+"'")
	}
	return strings.Join(quoted, " ")
}

// batchScript names runs by number only; their settings stay in the plan.
func (c cluster) batchScript(runs []int) string {
	return fmt.Sprintf("#!/bin/sh\nset -e\nset -- %s\nshift \"$SLURM_ARRAY_TASK_ID\"\ncd %s\nexec %s %s \"$1\"\n",
		strings.Trim(fmt.Sprint(runs), "[]"), shellQuote(c.home), shellQuote(c.executable), shellQuote(c.arguments(TaskCommand, c.Path)...))
}

func (c cluster) submit(runs []int) error {
	logs, err := filepath.Abs(c.at("slurm"))
	if err != nil {
		return err
	}
	job, err := slurm(c.batchScript(runs), "sbatch", slices.Concat(
		[]string{"--output=" + strings.ReplaceAll(logs, "%", "%%") + "/%A_%a.out"}, c.options,
		[]string{"--parsable", "--job-name=" + c.jobName, fmt.Sprintf("--array=0-%d", len(runs)-1)})...)
	if err == nil {
		c.progress.print("submitted job %s with %d runs\n", job, len(runs))
	}
	return err
}

// wait returns when the folder has no job in the queue. It asks less often as time passes, to spare the controller.
func (c cluster) wait() error {
	const longestPause = 30 * time.Second
	for pause := time.Second; ; pause = min(pause+pause/8, longestPause) {
		jobs, err := slurm("", "squeue", "--all", "--noheader", "--format=%i", "--name="+c.jobName)
		if err != nil {
			return fmt.Errorf("%w\nThe jobs go on; give the same command again to collect them", err)
		}
		if c.progress.show(len(c.pending())); jobs == "" {
			return nil
		}
		time.Sleep(pause)
	}
}
