package tcp_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"nsgo/sdk/sdktest"
)

// eightInFlight leaves segments 1 to 8 outstanding, with a window of 8.
const eightInFlight = `
	with windowInit_ 8 singledup_ 0
	send 100 -> 0
	ack 0    -> 1 2 3 4 5 6 7 8`

func TestSlowStartThenCongestionAvoidance(t *testing.T) {
	dialogue(t, "TCP", `
		send 100 -> 0
		ack 0    -> 1 2
		ack 1    -> 3 4
		ack 2    -> 5 6
		$agent set ssthresh_ 4
		ack 3    -> 7
		show cwnd_ -> 4.25`)
}

func TestDoneIsCalledOnceAllIsAcknowledged(t *testing.T) {
	dialogue(t, "TCP", `
		$agent send 1001 -> 0
		ack 0 -> 1 2
		ack 1
		ack 2 -> done
		send 1 -> 3
		ack 3 -> done`)
}

func TestDoneNeedNotBeDefined(t *testing.T) {
	dialogue(t, "TCP", `
		$agent proc done {} {}
		send 1 -> 0
		ack 0 -> 1
		ack 1`)
}

func TestLargeInitialWindowDependsOnSegmentSize(t *testing.T) {
	for size, sent := range map[string]string{"1095": "1 2 3 4", "1460": "1 2 3", "2190": "1 2"} {
		dialogue(t, "TCP", "with windowInitOption_ 2 packetSize_ "+size+"\nsend 9 -> 0\nack 0 -> "+sent)
	}
}

func TestLostSynBacksOffAndStartsSmall(t *testing.T) {
	dialogue(t, "TCP", `
		send 9   -> 0
		wait 3.1 -> 0+cwr
		wait 5.8
		wait 0.2 -> 0+cwr
		ack 0    -> 1`)
}

func TestLimitedTransmit(t *testing.T) {
	dialogue(t, "TCP/Reno", `
		send 9 -> 0
		ack 0  -> 1 2
		ack 0  -> 3
		ack 0  -> 4
		ack 0  -> 1+cwr`)
}

func TestTahoeSlowStartsAfterALoss(t *testing.T) {
	dialogue(t, "TCP", eightInFlight+`
		ack 0 0
		ack 0 -> 1+cwr
		show cwnd_ ssthresh_ -> 1 4
		ack 8 -> 9 10`)
}

func TestRenoInflatesAndDeflates(t *testing.T) {
	dialogue(t, "TCP/Reno", eightInFlight+`
		ack 0 0 0 -> 1+cwr
		ack 0
		ack 0 0 0 -> 9 10 11
		ack 8     -> 12
		show cwnd_ ssthresh_ -> 4.25 4`)
}

func TestNewRenoRepairsASecondLossWithoutASecondCut(t *testing.T) {
	dialogue(t, "TCP/Newreno", eightInFlight+`
		ack 0 0 0 -> 1+cwr
		ack 0 0 0 -> 9 10
		ack 3     -> 4 11
		ack 10    -> 12 13 14
		show ncwndcuts_ -> 1`)
}

func TestTimestampHeuristicNeedsAnAckedSegment(t *testing.T) {
	dialogue(t, "TCP/Newreno", `
		with syn_ false windowInit_ 4 singledup_ 0 timestamps_ true bugFix_ts_ true
		send 100 -> 0 1 2 3
		ack -1 -1 -1`)
}

func TestValidationHalvesAnIdleWindowDownToOne(t *testing.T) {
	dialogue(t, "TCP/Newreno", `
		with windowInit_ 8 QOption_ 1
		send 1 -> 0
		ack 0  -> 1
		ack 1  -> done
		wait 10
		send 5 -> 2
		show cwnd_ -> 1`)
}

func TestSackFillsHolesBeforeNewData(t *testing.T) {
	dialogue(t, "TCP/Sack1", eightInFlight+`
		ack 0+2-2 0+2-2 0+2-2
		ack 0+2-3
		ack 0+5-5+2-3 -> 1+cwr
		ack 0+5-6+2-3
		ack 0+5-7+2-3 -> 4
		ack 0+5-8+2-3 -> 9
		ack 3+5-8     -> 10 11
		ack 8         -> 12`)
}

func TestFackNeedsOnlyOneAckFarAhead(t *testing.T) {
	dialogue(t, "TCP/Fack", `
		with windowInit_ 7 delay_growth_ false
		send 100 -> 0 1 2 3 4 5 6
		ack 0 -> 7 8
		ack 0+5-5 -> 1+cwr
		show cwnd_ ssthresh_ -> 1 4
		ack 0+5-6
		ack 0+5-7 -> 2`)
}

func TestVegasRetransmitsAnOverdueSegmentOnOneDuplicate(t *testing.T) {
	dialogue(t, "TCP/Vegas", `
		with syn_ false windowInit_ 4
		send 100 -> 0 1 2 3
		wait 0.1
		ack 0    -> 4
		ack 0
		wait 0.1
		ack 0    -> 1`)
}

func TestECNCutsOnceInAWindow(t *testing.T) {
	dialogue(t, "TCP/Newreno", `
		with windowInit_ 8 ecn_ 1
		send 100  -> 0+ece
		ack 0+ece -> 1 2 3 4 5 6 7 8
		ack 1+ece 2+ece 3+ece 4+ece
		ack 5+ece -> 9+cwr
		show cwnd_ necnresponses_ -> 4 1`)
}

func TestECNAtTheSmallestWindowWaitsForTheTimer(t *testing.T) {
	dialogue(t, "TCP/Newreno", `
		with windowInit_ 1 ecn_ 1
		send 100  -> 0+ece
		ack 0+ece -> 1
		ack 1+ece
		show cwnd_ -> 0.5
		wait 0.3  -> 2+cwr`)
}

func TestFRTOUndoesASpuriousTimeout(t *testing.T) {
	const timedOut = `
		with frto_enabled_ 1` + eightInFlight + `
		wait 0.3 -> 1+cwr
		ack 1    -> 9 10`
	dialogue(t, "TCP/Newreno", timedOut+`
		ack 2 -> 11 12
		show ssthresh_ -> 20`)
	dialogue(t, "TCP/Newreno", timedOut+`
		ack 1 -> 2 3
		show ssthresh_ -> 4`)
}

func TestLossNotificationRetransmitsWithoutACut(t *testing.T) {
	dialogue(t, "TCP/Reno", "with eln_ 1"+eightInFlight+`
		ack 1     -> 9 10
		ack 1+eln -> 2
		show cwnd_ -> 9`)
}

func TestHighSpeedFollowsTheTableInItsRFC(t *testing.T) {
	// RFC 3649 appendix B: at 347 segments a(w) is 4 and b(w) is 0.38, rounded.
	dialogue(t, "TCP/Newreno", `
		with windowOption_ 8 window_ 5000 syn_ false delay_growth_ false
		send 2 -> 0 1
		$agent set ssthresh_ 2; $agent set cwnd_ 347; ack 0
		puts -nonewline [format " %.0f" [expr {([$agent set cwnd_] - 347) * 347}]] -> 4
		ack 0 0 0 -> 1+cwr
		puts -nonewline [format " %.2f" [$agent set decrease_num_]] -> 0.38`)
}

func TestMistakesAreNamed(t *testing.T) {
	const setUp = "set ns [new Simulator]; set tcp [new Agent/TCP]; set sink [new Agent/TCPSink]; $tcp target $sink; $sink target $tcp\n"
	for script, want := range map[string]string{
		"$tcp set packetSize_ 0; $tcp send 10":                        "packetSize_ is 0",
		"$tcp set tcpTick_ 0; $tcp reset":                             "tcpTick_ is 0",
		"$tcp set windowInitOption_ 3":                                "windowInitOption_ cannot be 3",
		"$tcp set windowOption_ 7; $tcp set ssthresh_ 0; $tcp send 1": "windowOption_ is 7",
		"$tcp persist $sink":                                          "cannot be used here",
	} {
		if got := sdktest.Try(t, setUp+script, plugins()...); got.Status != 1 || !strings.Contains(got.Stderr, want) {
			t.Errorf("%s: status %d, and it says %q; want %q", script, got.Status, got.Stderr, want)
		}
	}
}

func TestValidationDecaysAFractionalWindowBeforeRaisingIt(t *testing.T) {
	script := fmt.Sprintf(dialogueSetUp, "TCP/Reno") + `
		with QOption_ 1; send 9; ack 0
		$agent set cwnd_ 0.5; $agent set t_seqno_ 1; wait 0.1
		$agent attach stdout; $agent trace cwnd_; ack 0`
	var windows []string
	for _, match := range regexp.MustCompile(`cwnd_ (\S+)`).FindAllStringSubmatch(sdktest.Run(t, script, plugins()...), 3) {
		windows = append(windows, match[1])
	}
	if got := strings.Join(windows, " "); got != "0.500 0.250 1.000" {
		t.Errorf("the window goes %s, want 0.500 0.250 1.000", got)
	}
}
