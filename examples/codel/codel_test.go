package codel

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"nsgo/plugins/apps"
	"nsgo/plugins/udp"
	"nsgo/sdk/sdktest"
)

func TestMain(m *testing.M) { sdktest.Main(m, Plugin(), udp.Plugin(), apps.Plugin()) }

// dropTimes runs a source of this rate through a 10 Mb/s link for half a second.
func dropTimes(t *testing.T, rate string) (times []float64) {
	trace := sdktest.Run(t, `
		set ns [new Simulator]
		set a [$ns node]
		set b [$ns node]
		$ns duplex-link $a $b 10Mb 1ms CoDel
		$ns queue-limit $a $b 10000
		$ns trace-queue $a $b stdout
		set cbr [[$ns create-connection UDP $a LossMonitor $b 0] attach-app Traffic/CBR]
		$cbr set packetSize_ 1000
		$cbr set rate_ `+rate+`
		$ns at 0 "$cbr start"
		$ns at 0.5 "$ns halt"
		$ns run
	`, Plugin(), udp.Plugin(), apps.Plugin())
	for line := range strings.Lines(trace) {
		var time float64
		if _, err := fmt.Sscanf(line, "d %g", &time); err == nil {
			times = append(times, time)
		}
	}
	return times
}

func TestNothingIsDroppedBelowCapacity(t *testing.T) {
	if times := dropTimes(t, "9Mb"); len(times) > 0 {
		t.Errorf("drops at %v", times)
	}
}

func TestDropsComeAtTheInverseSquareRootOfTheirCount(t *testing.T) {
	const packetTime = 0.0008
	times := dropTimes(t, "20Mb")
	if len(times) < 5 {
		t.Fatalf("drops at %v", times)
	}
	want := 0.010 + 0.1 // the delay reaches 5 ms at 10 ms, and is borne for an interval
	for i, got := range times {
		if math.Abs(got-want) > 2*packetTime {
			t.Errorf("drop %d is at %g, want %g", i+1, got, want)
		}
		if i == 0 {
			want = got
		}
		want += 0.1 / math.Sqrt(float64(i+1))
	}
}
