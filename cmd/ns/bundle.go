package main

import (
	"nsgo/plugins/apps"
	"nsgo/plugins/aqm"
	"nsgo/plugins/errmodel"
	"nsgo/plugins/message"
	"nsgo/plugins/ping"
	"nsgo/plugins/udp"
	"nsgo/sdk"
)

// bundle lists the plugins built into ns.
func bundle() []*sdk.Plugin {
	return []*sdk.Plugin{
		apps.Plugin(),
		aqm.Plugin(),
		errmodel.Plugin(),
		message.Plugin(),
		ping.Plugin(),
		udp.Plugin(),
	}
}
