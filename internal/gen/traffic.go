package gen

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"

	"nsgo/pluginapi/units"
)

// Traffic is a set of connections between nodes with neighbouring numbers.
type Traffic struct {
	Kind        string // cbr or tcp
	Nodes       int
	Connections int     // at most
	Rate        float64 // packets a second, for cbr
	PacketSize  int
	LastStart   float64 // connections start between 0 and this time
	Seed        int
}

const cbrConnection = `set udp_(%[1]d) [new Agent/UDP]
$ns_ attach-agent $node_(%[2]d) $udp_(%[1]d)
set null_(%[1]d) [new Agent/Null]
$ns_ attach-agent $node_(%[3]d) $null_(%[1]d)
set cbr_(%[1]d) [new Application/Traffic/CBR]
$cbr_(%[1]d) set packetSize_ %[4]d
$cbr_(%[1]d) set interval_ %[6]s
$cbr_(%[1]d) set random_ 1
$cbr_(%[1]d) set maxpkts_ 10000
$cbr_(%[1]d) attach-agent $udp_(%[1]d)
$ns_ connect $udp_(%[1]d) $null_(%[1]d)
$ns_ at %[5]s "$cbr_(%[1]d) start"
`

const tcpConnection = `set tcp_(%[1]d) [$ns_ create-connection TCP $node_(%[2]d) TCPSink $node_(%[3]d) 0]
$tcp_(%[1]d) set window_ 32
$tcp_(%[1]d) set packetSize_ %[4]d
set ftp_(%[1]d) [$tcp_(%[1]d) attach-source FTP]
$ns_ at %[5]s "$ftp_(%[1]d) start"
`

func (t Traffic) check() error {
	if t.Kind != "cbr" && t.Kind != "tcp" {
		return fmt.Errorf("the type of traffic is %q; give cbr or tcp", t.Kind)
	}
	if t.Nodes < 2 {
		return fmt.Errorf("the number of nodes is %d; a connection needs 2", t.Nodes)
	}
	return cmp.Or(checkSeed(t.Seed), checkPositive("the number of connections", float64(t.Connections)), checkPositive("the rate", t.Rate),
		checkPositive("the packet size", float64(t.PacketSize)), checkNotNegative("the last start", t.LastStart))
}

// connection is one flow of the scenario.
type connection struct {
	from, to int
	start    float64
}

// choose draws as cbrgen does, so a seed gives the same flows: half of the
// nodes send to the next node, and half of those to the one after it too.
func (t Traffic) choose() (chosen []connection) {
	random := newStream(t.Seed)
	for from := 0; from < t.Nodes && len(chosen) < t.Connections; from++ {
		luck := random.Next()
		for i, needed := range []float64{0.5, 0.75} {
			if to := (from + 1 + i) % t.Nodes; luck >= needed && to != from && len(chosen) < t.Connections {
				chosen = append(chosen, connection{from, to, t.LastStart * (float64(random.Int()) / math.MaxInt32)})
			}
		}
	}
	return chosen
}

// Write writes the connections as cbrgen does, for a script with $ns_ and $node_().
func (t Traffic) Write(to io.Writer) error {
	if err := t.check(); err != nil {
		return err
	}
	layout, interval := cbrConnection, units.Exact(1/t.Rate)
	if t.Kind == "tcp" {
		layout = tcpConnection
	}
	var text strings.Builder
	fmt.Fprintf(&text, "#\n# nodes: %d, max conn: %d, send rate: %s, seed: %d\n#\n", t.Nodes, t.Connections, interval, t.Seed)
	connections, sources := t.choose(), map[int]bool{}
	if len(connections) == 0 {
		return fmt.Errorf("with the seed %d none of the %d nodes is drawn to send; give another seed", t.Seed, t.Nodes)
	}
	for i, c := range connections {
		sources[c.from] = true
		start := units.Exact(c.start)
		fmt.Fprintf(&text, "#\n# %d connecting to %d at time %s\n#\n", c.from, c.to, start)
		fmt.Fprintf(&text, layout, i, c.from, c.to, t.PacketSize, start, interval)
	}
	fmt.Fprintf(&text, "#\n#Total sources/connections: %d/%d\n#\n", len(sources), len(connections))
	_, err := io.WriteString(to, text.String())
	return err
}
