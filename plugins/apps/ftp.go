package apps

import "nsgo/sdk"

const withoutEnd = -1

// FTP is a bulk transfer. It drives its agent through script methods, so it
// suits any agent that has send, advance and advanceby.
type FTP struct {
	sdk.Application
	_ int `ns:"maxpkts_=268435456" help:"ignored, as in ns-2.35; use produce to send a set number of packets"`
}

// FTPClass is Application/FTP.
func FTPClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/FTP", Help: "a bulk transfer",
		New: func() sdk.Instance { return &FTP{} },
		Commands: []sdk.Command{
			{Name: "start", Help: "send without end", Run: (*FTP).Start},
			{Name: "stop", Help: "send no new data, and close the connection", Run: (*FTP).Stop},
			{Name: "send", Args: "bytes", Help: "send so many bytes", Run: relay("send")},
			{Name: "produce", Args: "packets", Help: "send until so many packets have gone in all", Run: relay("advance")},
			{Name: "producemore", Args: "packets", Help: "send so many packets more", Run: relay("advanceby")},
		},
		// A subclass reaches these with next.
		Script: `
Application/FTP instproc start {} {$self cmd start}
Application/FTP instproc stop {} {$self cmd stop}
Application/FTP instproc send {bytes} {$self cmd send $bytes}
Application/FTP instproc produce {packets} {$self cmd produce $packets}
Application/FTP instproc producemore {packets} {$self cmd producemore $packets}
`,
	}
}

func relay(method string) func(*FTP, string) {
	return func(f *FTP, amount string) { f.AttachedAgent().Call(method, amount) }
}

// Start gives the agent data without end.
func (f *FTP) Start() { f.AttachedAgent().Call("send", withoutEnd) }

// Stop takes back the data not yet sent.
func (f *FTP) Stop() {
	f.AttachedAgent().Call("advance", 0)
	f.Agent.Call("close")
}
