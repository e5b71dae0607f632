package quickest_test

import (
	"os"
	"testing"

	"example.com/quickest"
	"nsgo/plugins/dynamics"
	"nsgo/plugins/ping"
	"nsgo/plugins/unicast"
	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

func plugins() []*sdk.Plugin {
	return []*sdk.Plugin{quickest.Plugin(), unicast.Plugin(), dynamics.Plugin(), ping.Plugin()}
}

func TestMain(m *testing.M) { sdktest.Main(m, plugins()...) }

func TestTakesTheDetourWhileItWorks(t *testing.T) {
	script, err := os.ReadFile("detour.tcl")
	if err != nil {
		t.Fatal(err)
	}
	// Four hops of 5 ms or two of 50, and 0.05 ms to send each time.
	const want = "via node 1: 20.2 ms\nvia node 2: 100.1 ms\nvia node 1: 20.2 ms\n"
	if got := sdktest.Run(t, string(script), plugins()...); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
