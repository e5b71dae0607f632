//go:build !windows

package sweep

import "syscall"

func ownGroup() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }

// killGroup ends a run and the programs that its script has started.
func killGroup(leader int) {
	_ = syscall.Kill(-leader, syscall.SIGKILL) // they may all have exited
}
