package main

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"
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
	}{{"0.9Mb", 1, 30}, {"1.03Mb", 30, 300}, {"4Mb", 750, 1030}} {
		run := runText(t, fmt.Sprintf(redAtRate, c.rate), "--profile")
		if crossings := profileCount(t, run, `plugin aqm \S+`, 1); crossings < c.least || crossings > c.most {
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
		return profileCount(t, runText(t, fmt.Sprintf(wirelessFlow, packets), "--profile"), "all", 0)
	}
	if extra := crossings(1010) - crossings(10); extra > 50 {
		t.Errorf("1000 more packets cost %d more crossings", extra)
	}
}

// RED waives nothing while a script follows its average.
func TestREDDropsTheSamePacketsWhetherOrNotItIsAsked(t *testing.T) {
	scenarios := rapid.Custom(func(t *rapid.T) (script string) {
		for _, setting := range [][]string{
			{"q_weight_", "0.0005", "0.002", "0.02", "-1"}, {"thresh_", "3", "10"}, {"maxthresh_", "15", "40"}, {"linterm_", "5", "10", "50"},
			{"wait_", "true", "false"}, {"bytes_", "true", "false"}, {"queue_in_bytes_", "true", "false"}, {"gentle_", "true", "false"},
		} {
			script += fmt.Sprintln("Queue/RED set", setting[0], rapid.SampledFrom(setting[1:]).Draw(t, setting[0]))
		}
		return script + fmt.Sprintf(`set ns [new Simulator]
$ns duplex-link [set a [$ns node]] [set b [$ns node]] 10Mb 10ms RED
$ns queue-limit $a $b 60
Agent/TCP set window_ 200
for {set i 0} {$i < %d} {incr i} {$ns at 0.$i "[set tcp($i) [$ns create-connection TCP/Sack1 $a TCPSink/Sack1 $b $i]] send -1"}
set red [[$ns link $a $b] queue]
$ns at 30 {puts "[$red set ave_] [$tcp(0) set ack_] [$tcp(1) set nrexmitpack_] [$defaultRNG next-random]"; exit}
`, rapid.IntRange(2, 12).Draw(t, "flows"))
	})
	eachSeed(t, scenarios, func(t *testing.T, script string) {
		want := runText(t, script+"$red trace ave_\n$ns run", "--placement=linked").stdout
		if got := runText(t, script+"$ns run", "--placement=linked").stdout; got != want {
			t.Errorf("it ends with %q, and with %q when asked of every packet\n%s", got, want, script)
		}
	})
}
