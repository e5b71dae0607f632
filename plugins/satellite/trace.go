package satellite

import (
	"errors"

	"nsgo/sdk"
)

// Trace writes a line for each packet, with the latitude and longitude of both ends of its hop (manual section 17.2.5).
type Trace struct {
	sdk.Connector
	From      int  `ns:"src_=-1" help:"the node that nam shows the packet leaving"`
	To        int  `ns:"dst_=-1" help:"the node that nam shows the packet reaching"`
	ShowsTCP  bool `ns:"show_tcphdr_=0" help:"add the fields of the TCP header"`
	CallsBack bool `ns:"callback_=0" help:"give each line to the method handle"`
	_         bool `ns:"show_sctphdr_=0,inert" help:"satellite traces show no SCTP chunks"`

	network   *network
	event     byte
	file, nam sdk.Channel
	tagged    bool
}

func traceClass() *sdk.Class {
	return &sdk.Class{
		Name: "Trace/Sat", Help: "records packets on satellite links",
		New: func() sdk.Instance { return &Trace{} },
		Commands: []sdk.Command{
			{Name: "attach", Args: "channel", Help: "write to channel", Run: func(t *Trace, file sdk.Channel) { t.file = file }},
			{Name: "namattach", Args: "channel", Help: "write nam's lines to channel", Run: func(t *Trace, file sdk.Channel) { t.nam = file }},
			{Name: "detach", Help: "stop writing", Run: func(t *Trace) { t.file, t.nam = sdk.Channel{}, sdk.Channel{} }},
			{Name: "flush", Help: "flush its channels", Run: (*Trace).flush},
			{Name: "tagged", Help: "whether the tagged format was asked for", Run: func(t *Trace) bool { return t.tagged }},
			{Name: "tagged", Args: "boolean", Help: "ask for the tagged format, in which it writes nothing", Run: (*Trace).setTagged},
		},
		Script: `
Trace/Sat instproc init {event} {
	$self next $event
	$self set type_ $event
	if {[Simulator set TaggedTrace_]} {$self tagged 1}
}
`,
	}
}

// Init takes the character that starts its lines.
func (t *Trace) Init(args []sdk.Word) error {
	if len(args) != 1 || args[0] == "" {
		return errors.New("a Trace/Sat needs the character that starts its lines")
	}
	t.network, t.event = networkOf(t), args[0][0]
	return nil
}

func (t *Trace) setTagged(tagged bool) {
	if t.tagged = tagged; tagged {
		t.Warnf("satellite links have no tagged trace format, so they write nothing")
	}
}

func (t *Trace) flush() {
	for _, file := range [...]sdk.Channel{t.file, t.nam} {
		if !file.IsZero() {
			t.Run("flush", file)
		}
	}
}

// ReceiveFrom records p and passes it on, or frees it if there is no target.
func (t *Trace) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	t.record(p)
	if !t.nam.IsZero() {
		t.nam.Put(t.network.lines.namLines(t, p))
	}
	if t.Target.IsZero() {
		t.Free(p)
	} else {
		t.network.send(t.Target, p, upstream)
	}
}

// record does nothing to a nil Trace.
func (t *Trace) record(p *sdk.Packet) {
	if t == nil || t.tagged || t.file.IsZero() && !t.CallsBack {
		return
	}
	line := t.network.lines.line(t, p)
	t.file.Put(line)
	if t.CallsBack {
		t.Self().Call("handle", " "+string(line[:len(line)-1])+" ")
	}
}
