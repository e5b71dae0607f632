package fulltcp

import (
	"fmt"

	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Plugin describes the plugin. Its classes inherit the class variables of Agent/TCP from the tcp plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "fulltcp", Version: "1.0.0", Help: "two-way TCP",
		Classes:     append(endpointClasses(), bayClasses()...),
		Headers:     tcp.Headers(),
		PacketTypes: tcp.PacketTypes(),
	}
}

func endpointClasses() []*sdk.Class {
	reno := &sdk.Class{
		Name: "Agent/TCP/FullTcp", Help: "two-way Reno TCP", WorksAhead: true,
		New:      func() sdk.Instance { return &Reno{} },
		Defaults: map[string]string{"ts_option_size_": "10", "debug_": "false"},
		Script:   "Agent/TCP/FullTcp instproc done_data {} {}",
		Commands: append([]sdk.Command{
			{Name: "advance", Args: "segments", Help: "the same as advanceby", Run: (*Endpoint).WriteSegments},
			{Name: "advanceby", Args: "segments", Help: "send this many more full segments", Run: (*Endpoint).WriteSegments},
			{Name: "advance-bytes", Args: "bytes", Help: "send this many more bytes", Run: (*Endpoint).Write},
		}, tcp.ConnectionCommands()...),
	}
	variant := func(name, help string, create func() sdk.Instance) *sdk.Class {
		return &sdk.Class{Name: reno.Name + "/" + name, Help: help, New: create, Extends: reno, WorksAhead: true}
	}
	return []*sdk.Class{
		reno,
		variant("Tahoe", "two-way TCP without fast recovery", func() sdk.Instance { return &Tahoe{} }),
		variant("Newreno", "two-way TCP that repairs several losses in one fast recovery", func() sdk.Instance { return &NewReno{} }),
		variant("Sack", "two-way TCP with selective acknowledgments", func() sdk.Instance { return &Sack{} }),
	}
}

func bayClasses() []*sdk.Class {
	return []*sdk.Class{
		{
			Name: "Agent/TCP/BayFullTcp", Help: "the two-way Reno TCP of Bay Networks",
			New:      func() sdk.Instance { return &Bay{} },
			Defaults: map[string]string{"ts_option_size_": "10"},
			Commands: append([]sdk.Command{
				{Name: "advance", Args: "segments", Help: "send this many more full segments", Run: (*Bay).WriteSegments},
				{Name: "advanceby", Args: "bytes", Help: "send this many more bytes on the open connection", Run: (*Bay).extend},
				{Name: "attach-application", Args: "application", Help: "serve an Agent/BayTcpApp", Run: (*Bay).attachApplication},
				{Name: "initial-window", Args: "segments", Help: "set windowInit_ and cwnd_", Run: func(b *Bay, segments int) {
					b.useFirstWindow(float64(segments))
				}},
			}, tcp.ConnectionCommands()...),
		},
		unbuiltBay("Tahoe", nil),
		unbuiltBay("Newreno", map[string]string{"recov_maxburst_": "2"}),
		unbuiltBay("Sack", map[string]string{"sack_block_size_": "8", "max_sack_blocks_": "3", "sack_option_size_": "2"}),
		{
			Name: "Agent/BayTcpApp/FtpClient", Help: "fetches one file after another over BayFullTcp",
			New: func() sdk.Instance { return &FTPClient{} },
			Commands: []sdk.Command{
				{Name: "tcp", Args: "agent", Help: "send requests through agent", Run: func(c *FTPClient, endpoint *Bay) { c.endpoint = endpoint }},
				{Name: "start", Help: "ask for the first file", Run: (*FTPClient).Start},
				{Name: "stop", Help: "ask for no more", Run: (*FTPClient).Stop},
			},
		},
		{
			Name: "Agent/BayTcpApp/FtpServer", Help: "answers each request over BayFullTcp with a file",
			New: func() sdk.Instance { return &FTPServer{fileBytes: defaultFileBytes} },
			Commands: []sdk.Command{
				{Name: "file_size", Args: "bytes", Help: "set the size of the file", Run: func(s *FTPServer, bytes int) { s.fileBytes = bytes }},
			},
		},
	}
}

// unbuiltBay is a class that ns-2 names, and whose variables scripts may set, but that has no objects there either.
func unbuiltBay(form string, defaults map[string]string) *sdk.Class {
	return &sdk.Class{
		Name: "Agent/TCP/BayFullTcp/" + form, Help: "cannot be made, as in ns-2; use Agent/TCP/FullTcp/" + form,
		New: func() sdk.Instance { return &unbuilt{form: form} }, Defaults: defaults,
	}
}

type unbuilt struct {
	sdk.Agent
	form string
}

func (u *unbuilt) Init([]sdk.Word) error {
	return fmt.Errorf("BayFullTcp has no %s form, here or in ns-2; use Agent/TCP/FullTcp/%[1]s", u.form)
}
