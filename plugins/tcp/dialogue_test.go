package tcp_test

import (
	"fmt"
	"strings"
	"testing"

	"nsgo/plugins/tcp"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

// peer stands in for the network and the other end. It prints the packets that it gets.
type peer struct {
	sdk.Agent
}

func markNames() []struct {
	name string
	flag sdk.Flags
} {
	return []struct {
		name string
		flag sdk.Flags
	}{{"ece", sdk.ECNEcho}, {"cwr", sdk.CongestionAction}, {"capable", sdk.ECNCapable}, {"ce", sdk.CongestionExperienced}, {"eln", sdk.LossNotification}}
}

func (p *peer) Receive(packet *sdk.Packet) {
	text := fmt.Sprint(" ", tcp.Header.Of(packet).Sequence)
	for _, block := range tcp.SackBlocks(packet) {
		text += fmt.Sprintf("+%d-%d", block.Start, block.End-1)
	}
	for _, mark := range markNames() {
		if packet.Flags.Has(mark.flag) && mark.flag != sdk.ECNCapable {
			text += "+" + mark.name
		}
	}
	p.Stdout().Put([]byte(text))
	p.Free(packet)
}

// inject sends packets such as 3, 3+5-6 with a SACK block, or 3+ece with a mark.
func (p *peer) inject(packets ...string) {
	for _, text := range packets {
		packet, parts := p.NewPacket(1000), strings.Split(text, "+")
		header := tcp.Header.Of(packet)
		header.Sequence, header.Sent, header.Echoed = int32(sdk.Word(parts[0]).Int()), p.Now(), p.Now()
		for _, part := range parts[1:] {
			if first, last, isBlock := strings.Cut(part, "-"); isBlock {
				tcp.AddSackBlock(packet, tcp.Block{Start: int32(sdk.Word(first).Int()), End: int32(sdk.Word(last).Int() + 1)})
			}
			for _, mark := range markNames() {
				if part == mark.name {
					packet.Flags |= mark.flag
				}
			}
		}
		p.Target.SendAndWait(packet)
	}
}

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{tcp.Plugin(), {
		Name: "peer", Version: "1.0.0", Headers: tcp.Headers(),
		Classes: []*sdk.Class{{
			Name: "Agent/Peer", New: func() sdk.Instance { return &peer{} },
			Commands: []sdk.Command{{Name: "inject", Run: (*peer).inject}},
		}},
	}}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

const dialogueSetUp = `
set ns [new Simulator]
set agent [new Agent/%s]
set peer [new Agent/Peer]
$agent target $peer
$peer target $agent
$agent proc done {} { puts -nonewline " done" }
proc with args { foreach {name value} $args { $::agent set $name $value }; $::agent reset }
proc send {segments} { $::agent advanceby $segments }
proc ack args { $::peer inject {*}$args }
proc data args { $::peer inject {*}$args }
proc wait {seconds} { $::ns at [expr {[$::ns now] + $seconds}] {$ns halt}; [$::ns set scheduler_] resume }
proc show args { foreach name $args { puts -nonewline [format " %%g" [$::agent set $name]] } }
`

// dialogue plays the lines "action -> what the agent then sends" with one agent.
func dialogue(t *testing.T, class, lines string) {
	t.Helper()
	script := fmt.Sprintf(dialogueSetUp, class)
	var want []string
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		action, reply, _ := strings.Cut(line, "->")
		action = strings.TrimSpace(action)
		script += fmt.Sprintf("puts -nonewline {%s ->}; %[1]s; puts {}\n", action)
		want = append(want, strings.TrimSpace(action+" -> "+strings.TrimSpace(reply)))
	}
	got := strings.Split(strings.TrimSpace(sdktest.Run(t, script, plugins()...)), "\n")
	for i := range want {
		if got[i] != want[i] {
			t.Fatalf("step %d:\ngot  %s\nwant %s", i+1, got[i], want[i])
		}
	}
}
