//go:build !windows

package registry

import (
	"os"
	"syscall"

	"nsgo/pluginapi"
)

// needsTLS is false: the socket lies in a folder that only this user can enter.
const needsTLS = false

// tieToHost passes the lifeline and the mailbox. The child gets a process
// group of its own, so that Ctrl-C reaches only the host, which ends the run in order.
func (p *process) tieToHost() error {
	childEnd, hostEnd, err := os.Pipe()
	if err != nil {
		return err
	}
	p.lifeline = hostEnd
	p.command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	p.command.ExtraFiles = []*os.File{childEnd}
	p.command.Env = append(p.command.Env, pluginapi.EnvLifeline+"=3", pluginapi.EnvMailbox+"=")
	if p.mailbox != nil {
		p.command.ExtraFiles = append(p.command.ExtraFiles, p.mailbox)
		p.command.Env = append(p.command.Env, pluginapi.EnvMailbox+"=4")
	}
	return nil
}

// killGroup also ends what a plugin has started, as a wrapper script does.
func killGroup(leader *os.Process) {
	if leader.Signal(syscall.Signal(0)) == nil { // not yet waited for, so its ID is still its own
		_ = syscall.Kill(-leader.Pid, syscall.SIGKILL)
	}
}
