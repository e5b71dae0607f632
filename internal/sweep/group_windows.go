package sweep

import (
	"os"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

// killGroup ends the run only: Windows cannot kill a group.
func killGroup(leader int) {
	if leader == os.Getpid() {
		os.Exit(1)
	}
}
