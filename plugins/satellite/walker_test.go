package satellite_test

import (
	"testing"

	"nsgo/plugins/linklayer"
	"nsgo/plugins/satellite"
	"nsgo/sdk/sdktest"
)

func TestMain(m *testing.M) { sdktest.Main(m, linklayer.Plugin(), satellite.Plugin()) }

func TestWalkerConstellations(t *testing.T) {
	// Satellite 24 is the first of the last plane. A phasing of 1 starts it 3 × 360°/32 past the equator.
	const script = `
		set ns [new Simulator]
		SatRouteObject set metric_delay_ false
		set nodes [$ns walker-constellation $pattern -planes 4 -perPlane 8 -phasing 1 -altitude 2000 -inclination 90]
		set routes [new SatRouteObject]
		$routes compute_routes
		puts -nonewline [format "%d nodes, at %.2f %.2f, next %d" [llength $nodes] {*}[[lindex $nodes 24] coordinates] [$routes lookup 24 1]]`
	for pattern, want := range map[string]string{
		"star":  "32 nodes, at 33.75 135.00, next 16",
		"delta": "32 nodes, at 33.75 -90.00, next 1",
	} {
		if got := sdktest.Run(t, "set pattern "+pattern+script, linklayer.Plugin(), satellite.Plugin()); got != want {
			t.Errorf("%s: got %q, want %q", pattern, got, want)
		}
	}
}
