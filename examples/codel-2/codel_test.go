package codel

import (
	"fmt"
	"testing"

	"nsgo/plugins/apps"
	"nsgo/plugins/tcp"
	"nsgo/sdk/sdktest"
)

func TestMain(m *testing.M) { sdktest.Main(m, Plugin(), tcp.Plugin(), apps.Plugin()) }

func TestOnlyPacketsThatCannotBeMarkedAreDropped(t *testing.T) {
	for _, ecn := range []bool{true, false} {
		got := sdktest.Run(t, fmt.Sprintf(`
			Agent/TCP set ecn_ %v
			Agent/TCP set window_ 100
			set ns [new Simulator]
			set a [$ns node]
			set b [$ns node]
			$ns duplex-link $a $b 2Mb 10ms CoDel
			$ns queue-limit $a $b 1000
			set monitor [$ns monitor-queue $a $b ""]
			$ns at 0 "[[$ns create-connection TCP/Reno $a TCPSink $b 0] attach-app FTP] start"
			$ns at 5 "$ns halt"
			$ns run
			puts "[[[$ns link $a $b] queue] set marks_] [$monitor set pdrops_]"
		`, ecn), Plugin(), tcp.Plugin(), apps.Plugin())
		var marks, drops int
		if _, err := fmt.Sscan(got, &marks, &drops); err != nil || marks > 0 != ecn || drops > 0 == ecn {
			t.Errorf("with ECN %v: marks and drops are %q", ecn, got)
		}
	}
}
