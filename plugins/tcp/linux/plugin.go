// Package linux provides Agent/TCP/Linux, a SACK sender whose congestion control
// a script chooses by name (manual section 35.1; Wei and Cao, "NS-2 TCP-Linux", 2006).
//
// An [Algorithm] steers a [Flow] in whole segments and milliseconds. Each of ours
// follows its paper, with the rounding that Linux 2.6.22 had. To add one, give a
// [Choice] to [Plugin].
package linux

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

func builtInChoices() []Choice {
	return []Choice{
		bicChoice(), compoundChoice(), cubicChoice(), highSpeedChoice(), htcpChoice(), hyblaChoice(), illinoisChoice(),
		lowPriorityChoice(), naiveRenoChoice(), renoChoice(), scalableChoice(), vegasChoice(), venoChoice(),
		westwoodChoice(), yeahChoice(),
	}
}

// Plugin describes the plugin, with more algorithms for select_ca. One of them may replace ours of the same name.
func Plugin(more ...Choice) *sdk.Plugin {
	return &sdk.Plugin{
		Name: "tcp-linux", Version: "1.0.0", Help: "TCP with the congestion controls of Linux",
		Headers: tcp.Headers(), PacketTypes: tcp.PacketTypes(),
		Classes: []*sdk.Class{{
			Name: "Agent/TCP/Linux", Help: "SACK sender whose congestion control is chosen with select_ca",
			New: func() sdk.Instance { return &Sender{added: more} }, Extends: tcp.SenderClass(),
			Defaults: map[string]string{
				"rtxcur_init_": "3", "maxrto_": "120", "minrto_": "0.2", "ts_resetRTO_": "true", "delay_growth_": "false",
			},
			Commands: []sdk.Command{
				{Name: "select_ca", Args: "algorithm", Help: "choose the congestion control", Run: (*Sender).selectAlgorithm},
				{Name: "set_ca_param", Args: "algorithm parameter value", Help: "set a parameter for this sender", Run: (*Sender).setOwn},
				{Name: "get_ca_param", Args: "algorithm parameter", Help: "print this sender's value of a parameter", Run: (*Sender).printOwn},
				{Name: "get_ca_param", Args: "algorithm", Help: "print the defaults of an algorithm's parameters", Run: (*Sender).printDefaults},
				{Name: "set_ca_default_param", Args: "algorithm parameter value", Help: "set a parameter for all senders without a value of their own", Run: (*Sender).setDefault},
				{Name: "get_ca_default_param", Args: "algorithm parameter", Help: "print the default of a parameter", Run: (*Sender).printDefault},
			},
		}},
	}
}
