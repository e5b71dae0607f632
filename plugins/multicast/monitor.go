package multicast

import (
	"maps"
	"slices"
	"strings"

	"nsgo/sdk"
)

// transit counts the packets on one wire: those that have passed a tap before it, less those that have passed one after.
type transit struct {
	sdk.Object
	tests    []fieldTest
	inFlight int
}

type fieldTest struct {
	read func(*sdk.Packet) int
	want int
}

func transitClass() *sdk.Class {
	return &sdk.Class{
		Name: "PktInTranMonitor", Help: "counts the packets that are on a link's wire",
		New: func() sdk.Instance { return &transit{} }, Script: transitScript,
		Commands: []sdk.Command{
			{Name: "filter", Args: "header field value", Help: "count only packets with this value too", Run: (*transit).filter},
			{Name: "pktintran", Help: "the count", Run: func(t *transit) int { return t.inFlight }},
		},
	}
}

const transitScript = `
PktInTranMonitor instproc init {} {
    $self next
    $self set period_ 0.03
    $self set taps_ [list [new PktInTranTap $self 1] [new PktInTranTap $self -1]]
    # ns-2 has two more objects.
    foreach _ {1 2} {SplitObject getid}
}
PktInTranMonitor instproc attach-link link {
    set wire [$link link]
    for {set before [$link head]} {[$before target] ne $wire} {set before [$before target]} {}
    foreach tap [$self set taps_] previous [list $before $wire] {
        $tap target [$previous target]
        $previous target $tap
    }
    # A link that fails resets the objects in its variables, and its packets are then gone.
    $link instvar pktmon_
    lappend pktmon_ $self
}
PktInTranMonitor instproc attach channel {$self set file_ $channel}
PktInTranMonitor instproc output {} {puts [$self set file_] "[[Simulator instance] now] [$self pktintran]"}
PktInTranMonitor instproc periodical-output {} {
    $self output
    [Simulator instance] after [$self set period_] [list $self periodical-output]
}
`

func packetFields() map[string]func(*sdk.Packet) int {
	return map[string]func(*sdk.Packet) int{
		"Common ptype_": func(p *sdk.Packet) int { return int(p.Type) },
		"Common size_":  func(p *sdk.Packet) int { return p.Size },
		"Common uid_":   func(p *sdk.Packet) int { return p.UID },
		"Common error_": func(p *sdk.Packet) int { return p.Errors },
		"IP src_":       func(p *sdk.Packet) int { return p.Src.Node },
		"IP dst_":       func(p *sdk.Packet) int { return p.Dst.Node },
		"IP ttl_":       func(p *sdk.Packet) int { return p.TTL },
		"IP fid_":       func(p *sdk.Packet) int { return p.Flow },
		"IP prio_":      func(p *sdk.Packet) int { return p.Priority },
	}
}

func (t *transit) filter(header, field string, value sdk.Word) {
	fields := packetFields()
	read := fields[header+" "+field]
	if read == nil {
		t.Failf("it cannot filter on %s %s; use %s", header, field, strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
	}
	// As in ns-2 the value is read in decimal, so the first group, 0x40000000, is 0.
	if value.Int() != address(value) {
		t.Run("warn", "as in ns-2, a monitor reads "+string(value)+" as "+string(wordOf(value.Int()))+"; write [expr "+string(value)+"]")
	}
	t.tests = append(t.tests, fieldTest{read, value.Int()})
}

func (t *transit) Reset() { t.inFlight = 0 }

// tap adds its step to a monitor's count for each packet that passes the monitor's tests.
type tap struct {
	sdk.Connector
	monitor *transit
	step    int
}

func tapClass() *sdk.Class {
	return &sdk.Class{Name: "PktInTranTap", Help: "one end of a PktInTranMonitor", New: func() sdk.Instance { return &tap{} }}
}

func (t *tap) Init(args []sdk.Word) error {
	if len(args) == 2 {
		t.monitor, _ = sdk.LocalAs[*transit](t.Resolve(args[0]))
		t.step = args[1].Int()
	}
	if t.monitor == nil {
		t.Failf("it needs a PktInTranMonitor and a step; use a McastMonitor")
	}
	return nil
}

func (t *tap) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	if !slices.ContainsFunc(t.monitor.tests, func(test fieldTest) bool { return test.read(p) != test.want }) {
		t.monitor.inFlight += t.step
	}
	t.Target.SendFrom(p, upstream)
}
