package stdlib

import (
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"

	"nsgo/internal/tcl"
)

// plumbing says which ends of a pipeline the caller wants, unless they are redirected.
type plumbing struct{ feed, capture, collectErrors bool }

// pipeline is a running chain of child processes.
type pipeline struct {
	channels *Channels
	children []*exec.Cmd
	input    *os.File // we write the first child's stdin here
	output   *os.File // we read the last child's stdout here
	errors   *os.File // what the children wrote to stderr
	scratch  []*os.File
	relays   []relay
}

// relay stands in for a standard stream that is not a file and so cannot be inherited.
type relay struct {
	from *os.File
	to   io.Writer
}

func (cs *Channels) startPipeline(words []string, want plumbing) (*pipeline, error) {
	p, w := &pipeline{channels: cs}, &wiring{}
	err := p.parse(w, words)
	if err == nil {
		err = cs.findPrograms(w.stages)
	}
	if err == nil {
		err = p.connectEnds(w, want)
	}
	if err == nil {
		err = p.startStages(w)
	}
	for _, f := range w.opened {
		closeQuietly(f)
	}
	if err != nil {
		p.closeEnds()
		cs.detach(p)
		return nil, err
	}
	return p, nil
}

func (cs *Channels) findPrograms(stages []stage) error {
	for i, s := range stages {
		path, err := findProgram(cs.in, s.argv[0])
		if errors.Is(err, os.ErrNotExist) && cs.OnMissingProgram != nil && cs.OnMissingProgram(s.argv) {
			continue
		}
		if err != nil {
			return systemError(err, `couldn't execute "%s"`, s.argv[0])
		}
		stages[i].path = path
	}
	return nil
}

// connectEnds supplies each standard stream that the command did not redirect.
func (p *pipeline) connectEnds(w *wiring, want plumbing) (err error) {
	in := p.channels.in
	if w.stdin == nil {
		if !want.feed {
			w.stdin, _ = in.Stdin.(*os.File)
		} else if w.stdin, p.input, err = newPipe(); err != nil {
			return err
		} else {
			w.own(w.stdin)
		}
	}
	if w.stdout == nil {
		if !want.capture {
			w.stdout, err = p.fileFor(in.Stdout)
		} else if p.output, w.stdout, err = newPipe(); err == nil {
			w.own(w.stdout)
		}
	}
	switch {
	case err != nil:
	case w.errorsToOutput:
		w.stderr = w.stdout
	case w.stderr != nil:
	case want.collectErrors:
		p.errors, err = p.scratchFile()
		w.stderr = p.errors
	default:
		w.stderr, err = p.fileFor(in.Stderr)
	}
	return err
}

func newPipe() (r, w *os.File, err error) {
	if r, w, err = os.Pipe(); err != nil {
		err = systemError(err, "couldn't create pipe")
	}
	return r, w, err
}

func (p *pipeline) startStages(w *wiring) error {
	stdin := w.stdin
	for i, s := range w.stages {
		var next *os.File
		stdout, stderr := w.stdout, w.stderr
		if i < len(w.stages)-1 {
			var err error
			if next, stdout, err = newPipe(); err != nil {
				return err
			}
			w.own(stdout)
		}
		if s.joinErrors {
			stderr = stdout
		}
		ownsInput := i > 0 || p.input != nil
		if s.path == "" {
			if ownsInput {
				w.disown(stdin)
				go discard(stdin)
			}
		} else if err := p.startChild(s, stdin, stdout, stderr); err != nil {
			w.own(next)
			return systemError(err, `couldn't execute "%s"`, s.argv[0])
		}
		stdin = w.own(next)
	}
	return nil
}

// discard takes the place of an excused program, so that its feeder sees no broken pipe.
func discard(f *os.File) {
	_, _ = io.Copy(io.Discard, f)
	closeQuietly(f)
}

func (p *pipeline) startChild(s stage, stdin, stdout, stderr *os.File) error {
	start := func(path string, argv []string) error {
		child := &exec.Cmd{Path: path, Args: argv, Env: environment(p.channels.in), Stdout: stdout, Stderr: stderr}
		if stdin != nil {
			child.Stdin = stdin
		}
		err := child.Start()
		if err == nil {
			p.children = append(p.children, child)
		}
		return err
	}
	err := start(s.path, s.argv)
	if errors.Is(err, syscall.ENOEXEC) {
		// execvp hands a script without a #! line to the shell.
		return start("/bin/sh", append([]string{"sh", s.path}, s.argv[1:]...))
	}
	return err
}

// scratchFile returns a temporary file that lasts as long as the pipeline.
func (p *pipeline) scratchFile() (*os.File, error) {
	f, err := os.CreateTemp("", "nsgo-exec-")
	if err != nil {
		return nil, systemError(err, "couldn't create temporary file for command")
	}
	_ = os.Remove(f.Name()) // Windows refuses while it is open; removeScratch tries again
	p.scratch = append(p.scratch, f)
	return f, nil
}

func (p *pipeline) removeScratch() {
	for _, f := range p.scratch {
		closeQuietly(f)
		_ = os.Remove(f.Name())
	}
	p.scratch = nil
}

// fileFor returns a file through which a child's output reaches w.
func (p *pipeline) fileFor(w io.Writer) (*os.File, error) {
	if f := fileBehind(w); f != nil {
		return f, nil
	}
	f, err := p.scratchFile()
	if err == nil {
		p.relays = append(p.relays, relay{f, w})
	}
	return f, err
}

// relay passes on what the children have written to stand-in files, and drops the files.
func (p *pipeline) relay() {
	for _, r := range p.relays {
		_, err := io.Copy(r.to, fromStart(r.from))
		if err != nil && p.channels.failure == nil {
			p.channels.failure = systemError(err, "error writing the output of a command")
		}
	}
	p.relays = nil
	p.removeScratch()
}

func fromStart(f *os.File) io.Reader { return io.NewSectionReader(f, 0, math.MaxInt64) }

func (p *pipeline) closeEnds() {
	if p.input != nil {
		closeQuietly(p.input)
	}
	if p.output != nil {
		closeQuietly(p.output)
	}
}

func (p *pipeline) pids() *tcl.Value {
	var pids []*tcl.Value
	for _, child := range p.children {
		pids = append(pids, intValue(child.Process.Pid))
	}
	return tcl.ListOf(pids)
}

// detach leaves the children running; nothing waits for them at exit.
func (cs *Channels) detach(p *pipeline) {
	for _, child := range p.children {
		go func() { _ = child.Wait() }() // only reaps it
	}
	if len(p.relays) == 0 {
		p.removeScratch()
	} else {
		cs.detached = append(cs.detached, p)
	}
}

// wait ends the pipeline. A bad exit status or anything on stderr is an error,
// whose message starts with output.
func (p *pipeline) wait(output string) error {
	p.closeEnds()
	defer p.relay()
	var code []string
	abnormal := false
	for _, child := range p.children {
		if err := child.Wait(); child.ProcessState == nil {
			return systemError(err, "error waiting for process to exit")
		}
		pid := strconv.Itoa(child.Process.Pid)
		if status, ok := child.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
			name, reason := describeSignal(status.Signal())
			code, output = []string{"CHILDKILLED", pid, name, reason}, "child killed: "+reason+"\n"
		} else if !child.ProcessState.Success() {
			code, abnormal = []string{"CHILDSTATUS", pid, strconv.Itoa(child.ProcessState.ExitCode())}, true
		}
	}
	var complaints string
	if p.errors != nil {
		var err error
		if complaints, err = readText(fromStart(p.errors)); err != nil {
			return systemError(err, "error reading stderr output file")
		}
	}
	switch {
	case code == nil && complaints == "":
		return nil
	case code == nil:
		code = []string{"NONE"}
	case abnormal && complaints == "":
		complaints = "child process exited abnormally"
	}
	return &codedError{message: strings.TrimSuffix(output+complaints, "\n"), code: code}
}

func describeSignal(signal syscall.Signal) (name, reason string) {
	switch signal {
	case syscall.SIGABRT:
		return "SIGABRT", "SIGABRT"
	case syscall.SIGBUS:
		return "SIGBUS", "bus error"
	case syscall.SIGFPE:
		return "SIGFPE", "floating-point exception"
	case syscall.SIGHUP:
		return "SIGHUP", "hangup"
	case syscall.SIGINT:
		return "SIGINT", "interrupt"
	case syscall.SIGKILL:
		return "SIGKILL", "kill signal"
	case syscall.SIGPIPE:
		return "SIGPIPE", "write on pipe with no readers"
	case syscall.SIGSEGV:
		return "SIGSEGV", "segmentation violation"
	case syscall.SIGTERM:
		return "SIGTERM", "software termination signal"
	}
	return "unknown signal", signal.String()
}
