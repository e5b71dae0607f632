package sdk_test

import (
	"strings"
	"testing"

	"nsgo/sdk"
	"nsgo/sdk/sdktest"
)

// bouncer returns each probe with its number lowered, and keeps a tally in the place that its script chooses.
type bouncer struct {
	sdk.Agent
	place  int `ns:"place_=0" help:"where it keeps its tally"`
	slice  []int
	heap   *int
	table  map[int]int
	silent *sdk.Timer
}

// The places of a tally. A checkpoint holds only the first.
const (
	inSlice = iota
	onHeap
	inMap
	inSingleton
)

type sharedTally struct{ total int }

func (b *bouncer) Init([]sdk.Word) error {
	b.Type, b.slice = probeType, make([]int, 1)
	b.silent = b.NewTimer(func() { b.Stdout().Printf("silent since %g\n", b.Now()-0.05) })
	return nil
}

func (b *bouncer) Reset() {
	switch b.place {
	case onHeap:
		b.heap = new(int)
	case inMap:
		b.table = map[int]int{}
	}
}

func (b *bouncer) add(number int) int {
	switch b.place {
	case onHeap:
		*b.heap += number
		return *b.heap
	case inMap:
		b.table[0] += number
		return b.table[0]
	case inSingleton:
		shared := sdk.Singleton[sharedTally](b)
		shared.total += number
		return shared.total
	}
	b.slice[0] += number
	return b.slice[0]
}

func (b *bouncer) serve(number int) {
	p := b.NewPacket(100)
	header.Of(p).Number = int32(number)
	b.Send(p)
}

func (b *bouncer) Receive(p *sdk.Packet) {
	number := int(header.Of(p).Number)
	b.Free(p)
	b.add(1)
	b.silent.Reset(0.05)
	if number%37 == 0 {
		b.add(b.Random().Intn(1000))
	}
	if number > 0 {
		b.serve(number - 1)
	}
}

func bouncerPlugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "bouncer", Version: "1.0.0", Headers: []sdk.HeaderLayout{header},
		PacketTypes: []sdk.TypeName{{Type: probeType, Name: "probe", Sequence: header.Field("Number")}},
		Classes: []*sdk.Class{{
			Name: "Agent/Bouncer", WorksAhead: true, New: func() sdk.Instance { return &bouncer{} },
			Commands: []sdk.Command{{Name: "serve", Run: (*bouncer).serve}, {Name: "add", Run: (*bouncer).add}},
		}},
	}
}

// Eight probes are in flight whenever the script looks.
const rally = `
set ns [new Simulator]
$ns trace-all stdout
$ns duplex-link [set left [$ns node]] [set right [$ns node]] 1Mb 10ms DropTail
$ns attach-agent $left [set a [new Agent/Bouncer]]
$ns attach-agent $right [set b [new Agent/Bouncer]]
$ns connect $a $b
for {set i 0} {$i < 8} {incr i} {$ns at 0.00$i {$a serve 200}}
for {set i 1} {$i < 9} {incr i} {$ns at [expr {0.237 * $i}] {puts "tally [$a add 0] [$b add 0]"}}
$ns run`

// sdktest.Run holds a child, which works ahead, to what the linked plugin does.
func TestWorkingAheadNeverShows(t *testing.T) {
	for _, place := range []string{"0", "1", "2", "3"} {
		got := sdktest.Run(t, "Agent/Bouncer set place_ "+place+rally, bouncerPlugin())
		if arrivals, silences := strings.Count(got, "\nr "), strings.Count(got, "silent"); arrivals != 8*201 || silences != 2 {
			t.Errorf("with place_ %s there are %d arrivals and %d timeouts, want %d and 2", place, arrivals, silences, 8*201)
		}
	}
}
