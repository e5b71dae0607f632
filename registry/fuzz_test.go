package registry_test

import (
	"errors"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"nsgo/internal/session"
	"nsgo/pluginapi"
	"nsgo/plugins/udp"
	"nsgo/registry"
	"nsgo/sdk"
)

const fuzzedNetwork = `
set ns [new Simulator]
set a [$ns node]
set b [$ns node]
$ns duplex-link $a $b 1Mb 10ms DropTail
set udp [new Agent/UDP]
set null [new Agent/Null]
$ns attach-agent $a $udp
$ns attach-agent $b $null
$ns connect $udp $null
$ns trace-queue $a $b stdout
set link [$ns link $a $b]
$ns at 0 {$ns halt}
$ns run
list $udp $null $a [$a entry] [$b demux] $link [$link head] [$link queue] [$link link] [new RNG] [new RandomVariable/Uniform] [new Trace/Var]
`

const opBytes = 10

func pick[T any](choice byte, from ...T) T { return from[int(choice)%len(from)] }

// opFrom spends each byte on one field, so that most inputs get past the first check.
func opFrom(b []byte, pool *pluginapi.Pool) pluginapi.Op {
	whole := func(choice byte) int { return pick(choice, 0, 1, 2, 7, 1000, -1, -2, math.MaxInt32, math.MinInt32) }
	op := pluginapi.Op{
		Code: pluginapi.Code(b[0] % 32), Object: pluginapi.ObjectID(b[1] % 16), Peer: pluginapi.ObjectID(b[2] % 16),
		Name: pick(b[3], "", "nonsense", pluginapi.SignalDraw, pluginapi.SignalAttachApplication, pluginapi.SignalReceived,
			pluginapi.SignalTraceLine, pluginapi.SignalNamLine, pluginapi.SignalTakeForHop, pluginapi.SignalQueueLength,
			pluginapi.SignalQueueFull, pluginapi.SignalBorrowQueue, pluginapi.SignalRecall, pluginapi.FIFOTarget,
			pluginapi.FIFODropTarget, pluginapi.FIFOOptions, pluginapi.FIFOBlock, pluginapi.FIFOWaive, pluginapi.FIFOReset),
		Value: pluginapi.Value{
			Int:  int64(whole(b[4])),
			Real: pick(b[5], 0, 0.5, -1, 1e300, math.Inf(1), math.NaN()),
			Text: pick(b[6], "", "stdout", "_o3", "_o999", "_", "{"),
		},
		Data: make([]byte, pick(b[7], 0, 3, pluginapi.WaiverBytes)),
	}
	if b[8] != 0 {
		p := pool.New()
		p.Size, p.TTL, p.Type = whole(b[8]), whole(b[4]), pluginapi.PacketType(whole(b[7]))
		p.Dst = pluginapi.Address{Node: whole(b[9]), Port: whole(b[9] >> 4)}
		op.Packet = p
	}
	return op
}

// FuzzOperations gives the host what a broken plugin might ask of it. Each must work or be an error.
func FuzzOperations(f *testing.F) {
	for code := range byte(32) {
		for _, object := range []byte{0, 1, 4, 8} {
			f.Add([]byte{code, object, 1, code, 1, 1, object, 2, 4, 1})
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := session.New(session.Options{
			Plugins: registry.Options{Bundle: []*sdk.Plugin{udp.Plugin()}, Placement: registry.Linked},
			Stdin:   strings.NewReader(""), Stdout: io.Discard, Stderr: io.Discard,
		})
		if err != nil {
			t.Fatal(err)
		}
		defer s.Finish(nil)
		objects := s.Eval(fuzzedNetwork).List()
		host := registry.HostSideOf(objects[0].Object().Native().(*registry.Object))
		for _, object := range objects {
			if _, err := host.Handle(pluginapi.Op{Code: pluginapi.OpResolve, Value: pluginapi.Value{Text: object.String()}}); err != nil {
				t.Fatal(err)
			}
		}
		for b := range slices.Chunk(data[:min(len(data)/opBytes, 8)*opBytes], opBytes) {
			if _, err = host.Handle(opFrom(b, &s.Sim.Packets)); err != nil {
				break
			}
		}
		if err == nil {
			err = s.Guard(func() { s.Eval(`$ns at 1 {$ns halt}; [$ns set scheduler_] resume`) })
		}
		if _, crashed := errors.AsType[runtime.Error](err); crashed || err != nil && err.Error() == "" {
			t.Fatalf("the run ends with no message for the user: %v", err)
		}
	})
}
