package blackhole_test

import (
	"os"
	"testing"

	"example.com/blackhole"
	"nsgo/plugins/aodv"
	"nsgo/plugins/apps"
	"nsgo/plugins/linklayer"
	"nsgo/plugins/udp"
	"nsgo/plugins/wireless"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{blackhole.Plugin(), aodv.Plugin(), wireless.Plugin(), linklayer.Plugin(), udp.Plugin(), apps.Plugin()}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func TestItTakesAllTrafficOnceInRange(t *testing.T) {
	script, err := os.ReadFile("attack.tcl")
	if err != nil {
		t.Fatal(err)
	}
	got := sdktest.Run(t, "cd [lindex $argv 0]\n"+string(script), plugins()...)
	if want := "before: 20 delivered, 0 swallowed\nafter: 0 delivered, 20 swallowed\n"; got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}
