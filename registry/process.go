package registry

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	"github.com/hashicorp/go-hclog"
	"github.com/hashicorp/go-plugin/runner"

	"nsgo/pluginapi"
)

// process is a plugin's process, as go-plugin's runner.Runner. It keeps the
// plugin's log from go-plugin's parser, which a garbled line can crash.
type process struct {
	path         string
	log          *pluginLog
	mailbox      *os.File // to pass on, if any
	socketFolder string
	exited       chan struct{}

	mutex    sync.Mutex // guards the start against a kill
	command  *exec.Cmd
	killed   bool
	cutShort bool // it was killed before it had exited
	stdout   *os.File
	lifeline *os.File // the write end, which is never written
}

func newProcess(path string, logger hclog.Logger) *process {
	return &process{path: path, log: &pluginLog{logger: logger}, exited: make(chan struct{})}
}

func (p *process) runner(_ hclog.Logger, template *exec.Cmd, socketFolder string) (runner.Runner, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.socketFolder = socketFolder
	p.command = exec.Command(p.path)
	p.command.Env = append(template.Env, pluginapi.EnvLogLevel+"="+p.log.logger.GetLevel().String())
	return p, nil
}

func (p *process) Start(context.Context) error {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.killed {
		return errors.New("it was stopped before it started")
	}
	stdout, childStdout, err := os.Pipe()
	if err != nil {
		return err
	}
	p.stdout, p.command.Stdout = stdout, childStdout
	p.command.Stderr = p.log.writer()
	p.command.WaitDelay = exitGrace / 2 // a grandchild may hold the pipe open
	if err = p.tieToHost(); err == nil {
		err = p.command.Start()
	}
	for _, passed := range append(p.command.ExtraFiles, childStdout) {
		_ = passed.Close() // the child has its own copy
	}
	if err != nil {
		return err
	}
	p.log.logger.Info("started", "pid", p.command.Process.Pid, "path", p.path)
	go func() {
		_ = p.command.Wait() // outcome reports it
		close(p.exited)
	}()
	return nil
}

func (p *process) kill() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.killed = true
	select {
	case <-p.exited:
	default:
		if p.cutShort = true; p.started() {
			killGroup(p.command.Process)
		}
	}
}

func (p *process) started() bool { return p.command != nil && p.command.Process != nil }

// reap waits for a killed process, and closes what led to it.
func (p *process) reap() {
	p.kill()
	if p.started() {
		<-p.exited
	}
	for _, file := range []*os.File{p.stdout, p.lifeline, p.mailbox} {
		_ = file.Close() // it may be nil, or closed already
	}
	_ = os.RemoveAll(p.socketFolder) // likewise gone
}

// outcome says how a process that has exited ended.
func (p *process) outcome() string { return p.command.ProcessState.String() }

func (p *process) Wait(context.Context) error {
	<-p.exited
	return nil
}

// Kill is go-plugin giving up on a handshake. If that is because the process is ending, its own exit says more.
func (p *process) Kill(context.Context) error {
	if p.started() && !p.endsWithin(exitGrace) {
		p.kill()
	}
	return nil
}

// exitGrace is long enough for an exit to be seen after the broken connection that it causes.
const exitGrace = 700 * time.Millisecond

func (p *process) endsWithin(limit time.Duration) bool {
	select {
	case <-p.exited:
		return true
	case <-time.After(limit):
		return false
	}
}

// endedByItself is for a process that has exited.
func (p *process) endedByItself() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return !p.cutShort
}

func (p *process) ID() string                      { return p.path }
func (p *process) Name() string                    { return p.path }
func (p *process) Diagnose(context.Context) string { return "" }
func (p *process) Stdout() io.ReadCloser           { return p.stdout }
func (p *process) Stderr() io.ReadCloser           { return io.NopCloser(strings.NewReader("")) }

func (p *process) PluginToHost(network, address string) (string, string, error) {
	return network, address, nil
}

func (p *process) HostToPlugin(network, address string) (string, string, error) {
	return network, address, nil
}
