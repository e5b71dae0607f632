package dctcp

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "dctcp", Version: "1.0.0", Help: "Data Center TCP (RFC 8257)",
		Headers: tcp.Headers(), PacketTypes: tcp.PacketTypes(),
		Classes: []*sdk.Class{{
			Name: "Agent/TCP/Newreno/DCTCP", Help: "TCP sender that cuts its window by the share of marked segments",
			New: func() sdk.Instance { return &Sender{} }, Extends: tcp.SenderClass(),
			Defaults: map[string]string{"ecn_": "1"},
		}, {
			Name: "Agent/TCPSink/DelAck/DCTCP", Help: "TCP receiver that echoes each congestion mark",
			New: func() sdk.Instance { return &Sink{} }, Extends: tcp.SinkClass(),
		}},
	}
}
