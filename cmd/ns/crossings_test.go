package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
)

// A thousand packets at a rate, into a RED queue on a link of 1 Mb/s.
const redAtRate = `
set ns [new Simulator]
foreach {name value} {q_weight_ 0.01 thresh_ 2 maxthresh_ 30 mean_pktsize_ 210} {Queue/RED set $name $value}
$ns simplex-link [set a [$ns node]] [set b [$ns node]] 1Mb 1ms RED
set source [[$ns create-connection UDP $a Null $b 0] attach-app Traffic/CBR]
$source set rate_ %s
$source set maxpkts_ 1000
$ns at 0 "$source start"
$ns run
`

func TestREDIsAskedOnlyWhenADropIsLikely(t *testing.T) {
	for _, c := range []struct {
		rate        string
		least, most int
	}{{"0.9Mb", 1, 30}, {"1.03Mb", 30, 600}, {"4Mb", 750, 1030}} {
		script := filepath.Join(t.TempDir(), "red.tcl")
		if err := os.WriteFile(script, fmt.Appendf(nil, redAtRate, c.rate), 0o600); err != nil {
			t.Fatal(err)
		}
		run := runNS(t, "--profile", script)
		row := regexp.MustCompile(`plugin aqm \S+ +\d+ +(\d+)`).FindStringSubmatch(run.stderr)
		if row == nil {
			t.Fatalf("the profile has no row for aqm: %s", run.stderr)
		}
		if crossings, _ := strconv.Atoi(row[1]); crossings < c.least || crossings > c.most {
			t.Errorf("at %s RED costs %d crossings, want %d to %d", c.rate, crossings, c.least, c.most)
		}
	}
}

// Two mobile nodes exchange so many packets.
const wirelessFlow = `
set ns [new Simulator]
$ns trace-all [open out.tr w]
[set ground [new Topography]] load_flatgrid 100 100
create-god 2
$ns node-config -adhocRouting DumbAgent -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $ground
set source [[$ns create-connection UDP [$ns node] LossMonitor [$ns node] 0] attach-app Traffic/CBR]
$source set rate_ 100kb
$source set maxpkts_ %d
$ns at 0 "$source start"
$ns run
`

func TestWirelessPacketsStayInTheirProcess(t *testing.T) {
	crossings := func(packets int) int {
		script := filepath.Join(t.TempDir(), "flow.tcl")
		if err := os.WriteFile(script, fmt.Appendf(nil, wirelessFlow, packets), 0o600); err != nil {
			t.Fatal(err)
		}
		run := runNS(t, "--placement=process", "--profile", script)
		row := regexp.MustCompile(`(?m)^all +(\d+)`).FindStringSubmatch(run.stderr)
		if row == nil {
			t.Fatalf("the profile has no total: %s", run.stderr)
		}
		count, _ := strconv.Atoi(row[1])
		return count
	}
	if extra := crossings(1010) - crossings(10); extra > 50 {
		t.Errorf("1000 more packets cost %d more crossings", extra)
	}
}
