package registry

import (
	"os"
	"strconv"

	"nsgo/pluginapi"
)

// needsTLS is true: the socket is loopback TCP, which any user can reach.
const needsTLS = true

// tieToHost names the process that the child must not outlive.
func (p *process) tieToHost() error {
	p.command.Env = append(p.command.Env, pluginapi.EnvHostPID+"="+strconv.Itoa(os.Getpid()))
	return nil
}

func killGroup(leader *os.Process) {
	_ = leader.Kill() // it may have exited
}
