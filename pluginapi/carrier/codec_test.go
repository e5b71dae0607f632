package carrier

import (
	"bytes"
	"testing"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/random"
)

func fullMessage() *Message {
	p := &pluginapi.Packet{Data: []byte("tail"), Common: pluginapi.Common{
		Timestamp: 1.5, UID: 1, Size: 2, Src: pluginapi.Address{Node: -3, Port: 4}, Dst: pluginapi.Address{Node: -5, Port: -6},
		TTL: 7, Flow: 8, Priority: 9, Interface: -1, NextHop: 10, PrevHop: 11, Forwards: 12, Errors: 13,
		Type: 14, Flags: pluginapi.QuickStart | pluginapi.ECNEcho, Direction: pluginapi.Down,
	}}
	copy(p.AddHeader(0xfffffff0, 3), "abc")
	return &Message{
		Return: true, Now: agenda.Instant{Time: 1, Rank: 2}, Limit: agenda.Instant{Time: 3, Rank: 4}, NextRank: 5, NextUID: 6,
		Random: random.State{Seed: random.Seed{1, 2, 3, 4, 5, 6}, Spare: random.Spare{Normal: 0.5, Held: true}},
		Ops: []pluginapi.Op{
			{Code: pluginapi.OpReceive, Object: 1, Peer: 2, Name: "why", Value: pluginapi.Value{Packet: p}},
			{Code: pluginapi.OpScript, Words: []string{"a", "", "\xff"}, Data: []byte("data"), Value: pluginapi.Value{Int: -1, Real: 2, Text: "t"}},
		},
		Result: pluginapi.Value{Text: "result"},
		Err:    &pluginapi.Error{Kind: pluginapi.Fault, Object: 3, Message: "no"},
	}
}

func requireSame(t *testing.T, got, want *Message) {
	t.Helper()
	if got.Ops[0].Packet.Common != want.Ops[0].Packet.Common {
		t.Errorf("the packet is %+v", got.Ops[0].Packet.Common)
	}
	if !bytes.Equal(new(codec).encode(nil, got), new(codec).encode(nil, want)) || got.Ops[1].Words[2] != "\xff" {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestMessageSurvivesTheMailboxLayout(t *testing.T) {
	var writer, reader codec
	for range 2 { // the second leaves the random state out
		var got Message
		if err := reader.decode(writer.encode(nil, fullMessage()), &got, &pluginapi.Pool{}); err != nil {
			t.Fatal(err)
		}
		requireSame(t, &got, fullMessage())
	}
}

type loopback struct{ held *pb.Message }

func (l *loopback) Send(m *pb.Message) error   { l.held = m; return nil }
func (l *loopback) Recv() (*pb.Message, error) { return l.held, nil }

func TestMessageSurvivesTheStream(t *testing.T) {
	for _, sender := range []Side{HostSide, PluginSide} {
		wire := &loopback{}
		var got Message
		if err := NewStream(wire, sender, nil).Send(fullMessage()); err != nil {
			t.Fatal(err)
		}
		if err := NewStream(wire, !sender, nil).Receive(&got, &pluginapi.Pool{}); err != nil {
			t.Fatal(err)
		}
		requireSame(t, &got, fullMessage())
	}
}

func TestEveryTruncationIsRefused(t *testing.T) {
	whole := new(codec).encode(nil, fullMessage())
	for n := range whole {
		if new(codec).decode(whole[:n], &Message{}, &pluginapi.Pool{}) == nil {
			t.Errorf("the first %d of %d bytes pass for a message", n, len(whole))
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(new(codec).encode(nil, fullMessage()))
	f.Fuzz(func(t *testing.T, data []byte) {
		var first, second Message
		if new(codec).decode(data, &first, &pluginapi.Pool{}) != nil {
			return
		}
		if err := new(codec).decode(new(codec).encode(nil, &first), &second, &pluginapi.Pool{}); err != nil || len(second.Ops) != len(first.Ops) {
			t.Fatalf("a message that was accepted does not survive another trip: %v", err)
		}
	})
}
