package dctcp_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"example.com/dctcp"
	"nsgo/plugins/aqm"
	"nsgo/plugins/errmodel"
	"nsgo/plugins/tcp"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{dctcp.Plugin(), tcp.Plugin(), aqm.Plugin(), errmodel.Plugin()}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func TestQueueIsShortAtFullRate(t *testing.T) {
	script, err := os.ReadFile("compare.tcl")
	if err != nil {
		t.Fatal(err)
	}
	// A shorter run shows the same.
	short := strings.Replace(string(script), "set end 1.0", "set end 0.3", 1)
	var reno, dc struct{ queue, rate, drops int }
	const line = "%s mean queue %d packets %d Mb/s %d drops\n"
	output := sdktest.Run(t, short, plugins()...)
	if _, err := fmt.Sscanf(output, line+line,
		new(string), &reno.queue, &reno.rate, &reno.drops, new(string), &dc.queue, &dc.rate, &dc.drops); err != nil {
		t.Fatalf("%v in %s", err, output)
	}
	if dc.queue > 25 || dc.rate < 990 || dc.drops != 0 || reno.queue < 5*dc.queue {
		t.Errorf("want DCTCP near its threshold of 20 with a full link and no drops, and Reno far above:\n%s", output)
	}
}

// The link marks the segments in $marked. Segment 0 is the SYN.
const markingLink = `
set ns [new Simulator]
set a [$ns node]; set b [$ns node]
$ns duplex-link $a $b 100Mb 10ms DropTail
set marker [new ErrorModel/List]
$marker set markecn_ true
$marker droplist $marked
$ns link-lossmodel $marker $a $b
set tcp [$ns create-connection TCP/Newreno/DCTCP $a TCPSink/DelAck/DCTCP $b 1]
$tcp set windowInit_ 8
$ns at 0 {$tcp advanceby 8}
$ns at 0.2 {puts [format "%g %g" [$tcp set dctcp_alpha_] [$tcp set cwnd_]]; exit 0}
`

func TestCutFollowsAlpha(t *testing.T) {
	for _, c := range []struct{ name, script, want string }{
		// The ACK of 2 ends the first observation window. Four ACKs each add 1 in slow start.
		{"no marks", "set marked 99\n" + markingLink, "0.9375 12"},
		// The mark forces a lone ACK for 7, so four ACKs open the window to 12. The mark then takes 0.1875/2 of it.
		{"one mark", "set marked 8\n" + markingLink + "$tcp set dctcp_alpha_ 0.2", "0.1875 10.875"},
	} {
		if got := strings.TrimSpace(sdktest.Run(t, c.script+"\n$ns run", plugins()...)); got != c.want {
			t.Errorf("%s: alpha and window are %s, want %s", c.name, got, c.want)
		}
	}
}
