package main

import (
	"slices"

	"nsgo/plugins/aodv"
	"nsgo/plugins/apps"
	"nsgo/plugins/aqm"
	"nsgo/plugins/cbq"
	"nsgo/plugins/diffserv"
	"nsgo/plugins/dsdv"
	"nsgo/plugins/dsr"
	"nsgo/plugins/dynamics"
	"nsgo/plugins/errmodel"
	"nsgo/plugins/fairqueue"
	"nsgo/plugins/hier"
	"nsgo/plugins/intserv"
	"nsgo/plugins/jobs"
	"nsgo/plugins/lan"
	"nsgo/plugins/linklayer"
	"nsgo/plugins/message"
	"nsgo/plugins/mobileip"
	"nsgo/plugins/multicast"
	"nsgo/plugins/ping"
	"nsgo/plugins/satellite"
	"nsgo/plugins/shaping"
	"nsgo/plugins/tcp"
	"nsgo/plugins/tcp/fulltcp"
	"nsgo/plugins/tcp/linux"
	"nsgo/plugins/udp"
	"nsgo/plugins/unicast"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// bundle lists the plugins built into ns.
func bundle() []*sdk.Plugin {
	return withAdded([]*sdk.Plugin{
		aodv.Plugin(),
		apps.Plugin(),
		aqm.Plugin(),
		cbq.Plugin(),
		dsdv.Plugin(),
		dsr.Plugin(),
		diffserv.Plugin(),
		dynamics.Plugin(),
		errmodel.Plugin(),
		fairqueue.Plugin(),
		fulltcp.Plugin(),
		hier.Plugin(),
		intserv.Plugin(),
		jobs.Plugin(),
		lan.Plugin(),
		linklayer.Plugin(),
		linux.Plugin(),
		message.Plugin(),
		mobileip.Plugin(),
		multicast.Plugin(),
		ping.Plugin(),
		satellite.Plugin(),
		shaping.Plugin(),
		tcp.Plugin(),
		udp.Plugin(),
		unicast.Plugin(),
		wireless.Plugin(),
	})
}

// withAdded lets an added plugin take the place of ours of the same name.
func withAdded(ours []*sdk.Plugin) []*sdk.Plugin {
	for _, plugin := range added() {
		ours = append(slices.DeleteFunc(ours, func(other *sdk.Plugin) bool { return other.Name == plugin.Name }), plugin)
	}
	return ours
}
