package core

import (
	"bytes"
	"io"
	"testing"

	"nsgo/pluginapi"
	"nsgo/pluginapi/pb"
)

type keeper struct{}

func (keeper) Receive(*Packet, Upstream) {}

// probeTrace returns a trace of link 2-3, and a packet whose type and columns a plugin has declared.
func probeTrace(t testing.TB, file, nam io.Writer) (*Trace, *Packet) {
	sim := NewSimulation()
	err := sim.Headers.Register(&pb.Manifest{
		Headers: []*pb.Header{{Name: "Probe", Size: 2, Fields: []*pb.Field{
			{Name: "Number", Kind: pb.Field_UNSIGNED, Size: 1},
			{Name: "Bits", Kind: pb.Field_UNSIGNED, Offset: 1, Size: 1},
		}}},
		PacketTypes: []*pb.PacketType{{Name: "probe", Number: 90, Sequence: &pb.FieldRef{Header: "Probe", Field: "Number"}}},
		TraceFields: []*pb.TraceField{{Field: &pb.FieldRef{Header: "Probe", Field: "Bits"}, Format: " 0x%x", Switch: "show_bits_"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	sim.Now.Time = 1.23456789
	p := &Packet{Common: pluginapi.Common{
		Type: 90, UID: 21, Size: 1040, Flow: 1, Flags: pluginapi.ECNCapable,
		Src: pluginapi.Address{Node: 0, Port: 4}, Dst: pluginapi.Address{Node: 3},
	}}
	copy(p.AddHeader(pluginapi.HeaderIDOf("Probe"), 2), []byte{7, 0x1a})
	return &Trace{
		Connector: Connector{Sim: sim, Target: keeper{}}, TraceFiles: TraceFiles{File: file, Nam: nam},
		Event: '-', MarksHop: true, From: 2, To: 3,
	}, p
}

func TestTraceLinesUseDeclaredFields(t *testing.T) {
	var file, nam bytes.Buffer
	trace, p := probeTrace(t, &file, &nam)
	trace.Receive(p, nil)
	trace.Nam, trace.Switches = nil, []string{"show_bits_"}
	p.Size = 40 // the text kept from the last line no longer fits
	trace.Receive(p, nil)
	if want := "- 1.234568 2 3 probe 1040 ------N 1 0.4 3.0 7 21\n" +
		"- 1.234568 2 3 probe 40 ------N 1 0.4 3.0 7 21 0x1a\n"; file.String() != want {
		t.Errorf("the trace is\n%swant\n%s", &file, want)
	}
	if want := "- -t 1.23456789 -s 2 -d 3 -p probe -e 1040 -c 1 -i 21 -a 1 -x {0.4 3.0 7 ------N null}\n" +
		"h -t 1.23456789 -s 2 -d 3 -p probe -e 1040 -c 1 -i 21 -a 1 -x {0.4 3.0 -1 ------N null}\n"; nam.String() != want {
		t.Errorf("nam's trace is\n%swant\n%s", &nam, want)
	}
}

func traceNextPacket(trace *Trace, p *Packet) {
	trace.Sim.Now.Time += 0.000832
	p.UID++
	trace.Receive(p, nil)
}

func TestTracingAllocatesNothing(t *testing.T) {
	trace, p := probeTrace(t, io.Discard, io.Discard)
	trace.Switches = []string{"show_bits_"}
	if allocations := testing.AllocsPerRun(1000, func() { traceNextPacket(trace, p) }); allocations != 0 {
		t.Errorf("a traced packet makes %v allocations", allocations)
	}
}

func BenchmarkTraceLine(b *testing.B) {
	trace, p := probeTrace(b, io.Discard, nil)
	for b.Loop() {
		traceNextPacket(trace, p)
	}
}

func BenchmarkNamLines(b *testing.B) {
	trace, p := probeTrace(b, nil, io.Discard)
	for b.Loop() {
		traceNextPacket(trace, p)
	}
}
