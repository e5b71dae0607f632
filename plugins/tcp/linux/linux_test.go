package linux_test

import (
	"testing"

	"nsgo/plugins/tcp"
	"nsgo/plugins/tcp/linux"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

// fixed holds the window at a parameter's value.
type fixed struct {
	linux.Reno
	window *linux.Setting
}

func (x fixed) Grow(f *linux.Flow) { f.Window = x.window.Int() }

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{tcp.Plugin(), linux.Plugin(linux.Choice{
		Name: "fixed", Parameters: []linux.Parameter{{Name: "window", Default: 7}},
		New: func(s linux.Settings) linux.Algorithm { return fixed{window: s["window"]} },
	})}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func TestAddedAlgorithmFollowsItsParameter(t *testing.T) {
	got := sdktest.Run(t, `
set ns [new Simulator]
$ns duplex-link [set a [$ns node]] [set b [$ns node]] 1Mb 10ms DropTail
set tcp [$ns create-connection TCP/Linux $a TCPSink/Sack1 $b 0]
$tcp select_ca fixed
$ns at 0 "$tcp send -1"
$ns at 1 {puts [$tcp set cwnd_]; $tcp set_ca_param fixed window 11}
$ns at 2 {puts [$tcp set cwnd_]; exit 0}
$ns run`, plugins()...)
	if want := "cmd select_ca fixed\n7\ncmd set_ca_param fixed window 11\n11\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
