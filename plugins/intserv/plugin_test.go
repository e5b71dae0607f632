package intserv_test

import (
	"testing"

	"nsgo/plugins/intserv"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

type asker struct {
	sdk.Agent
}

func (a *asker) ask(admitted bool) {
	p := a.NewPacket(20)
	p.Type = intserv.TypeRequest
	*intserv.Header.Of(p) = intserv.Reservation{Rate: 64000, Admitted: admitted}
	a.Send(p)
}

func (a *asker) Receive(p *sdk.Packet) {
	a.Stdout().Printf("%s flow %d rate %g\n", a.TypeName(p.Type), p.Flow, intserv.Header.Of(p).Rate)
	a.Free(p)
}

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{intserv.Plugin(), {Name: "asker", Version: "1.0.0", Classes: []*sdk.Class{{
		Name: "Agent/Asker", New: func() sdk.Instance { return &asker{} }, Commands: []sdk.Command{{Name: "ask", Run: (*asker).ask}},
	}}}}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func TestEachSenderGetsItsOwnVerdict(t *testing.T) {
	got := sdktest.Run(t, `
set ns [new Simulator]
$ns duplex-link [set a [$ns node]] [set b [$ns node]] 1Mb 1ms DropTail
$ns attach-agent $b [set sink [new Agent/SAack]]
foreach flow {1 2} admitted {1 0} {
    $ns attach-agent $a [set asker [new Agent/Asker]]
    $ns connect $asker $sink
    $asker set fid_ $flow
    $ns at $flow "$asker ask $admitted"
}
$ns run`, plugins()...)
	if want := "sa_accept flow 1 rate 64000\nsa_reject flow 2 rate 64000\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
