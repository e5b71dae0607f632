package main

import (
	"nsgo/plugins/apps"
	"nsgo/plugins/aqm"
	"nsgo/plugins/cbq"
	"nsgo/plugins/errmodel"
	"nsgo/plugins/fairqueue"
	"nsgo/plugins/jobs"
	"nsgo/plugins/message"
	"nsgo/plugins/ping"
	"nsgo/plugins/shaping"
	"nsgo/plugins/tcp"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// bundle lists the plugins built into ns.
func bundle() []*sdk.Plugin {
	return []*sdk.Plugin{
		apps.Plugin(),
		aqm.Plugin(),
		cbq.Plugin(),
		errmodel.Plugin(),
		fairqueue.Plugin(),
		jobs.Plugin(),
		message.Plugin(),
		ping.Plugin(),
		shaping.Plugin(),
		tcp.Plugin(),
		udp.Plugin(),
	}
}
