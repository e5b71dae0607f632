package tcp_test

import (
	"fmt"
	"runtime"
	"testing"

	"nsgo/sdk/sdktest"
)

// Every sender overflows one short queue, so loss recovery is measured too.
const overflowingFlows = `
set ns [new Simulator]
set a [$ns node]; set b [$ns node]
$ns duplex-link $a $b 8Mb 10ms DropTail
$ns queue-limit $a $b 20
foreach variant {TCP TCP/Reno TCP/Newreno TCP/Sack1 TCP/Fack TCP/Vegas} {
	$ns at 0 "[$ns create-connection $variant $a TCPSink/Sack1/DelAck $b 0] send -1"
}
$ns at %d {exit 0}
$ns run`

func TestSteadyTrafficAllocatesNothing(t *testing.T) {
	allocations := func(seconds int) int {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		sdktest.Run(t, fmt.Sprintf(overflowingFlows, seconds), plugins()...)
		runtime.ReadMemStats(&after)
		return int(after.Mallocs - before.Mallocs)
	}
	// Starting a plugin's process allocates a varying amount.
	const extraSeconds, segmentsASecond, noise = 10, 1000, 1000
	if short, long := allocations(2), allocations(2+extraSeconds); long-short > noise {
		t.Errorf("%d more segments took %d more allocations", extraSeconds*segmentsASecond, long-short)
	}
}
