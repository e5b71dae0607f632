package carrier

import (
	"sync/atomic"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/pb"
)

// Events is either end of the gRPC stream.
type Events interface {
	Send(*pb.Message) error
	Recv() (*pb.Message, error)
}

// Stream is the Carrier through gRPC.
type Stream struct {
	events  Events
	side    Side
	cancel  func()
	aborted atomic.Pointer[error]
}

// NewStream returns a carrier over events; cancel makes a waiting Recv fail.
func NewStream(events Events, side Side, cancel func()) *Stream {
	return &Stream{events: events, side: side, cancel: cancel}
}

// Abort makes Receive fail with cause.
func (s *Stream) Abort(cause error) {
	s.aborted.CompareAndSwap(nil, &cause)
	s.cancel()
}

func (s *Stream) explain(err error) error {
	if cause := s.aborted.Load(); err != nil && cause != nil {
		return *cause
	}
	return err
}

// Send writes a message to the stream.
func (s *Stream) Send(m *Message) error {
	state := &pb.State{
		Now: instantToProto(m.Now), NextRank: m.NextRank, NextUid: int64(m.NextUID),
		Random: &pb.RandomState{Seed: m.Random.Seed[:]},
	}
	if m.Random.Spare.Held {
		state.Random.SpareNormal = &m.Random.Spare.Normal
	}
	if s.side == HostSide {
		state.Horizon = instantToProto(m.Limit)
	} else if m.Limit != agenda.Never() {
		state.Wake = instantToProto(m.Limit)
	}
	out := &pb.Message{IsReturn: m.Return, State: state, Result: valueToProto(m.Result)}
	for _, op := range m.Ops {
		sent := &pb.Op{
			Code: op.Code, Object: uint32(op.Object), Peer: uint32(op.Peer),
			Name: []byte(op.Name), Value: valueToProto(op.Value), Data: op.Data,
		}
		for _, word := range op.Words {
			sent.Words = append(sent.Words, []byte(word))
		}
		out.Ops = append(out.Ops, sent)
	}
	if m.Err != nil {
		out.Error = &pb.Error{Kind: m.Err.Kind, Object: uint32(m.Err.Object), Message: []byte(m.Err.Message)}
	}
	return s.explain(s.events.Send(out))
}

// Receive reads the next message from the stream.
func (s *Stream) Receive(m *Message, pool *pluginapi.Pool) error {
	in, err := s.events.Recv()
	if err != nil {
		return s.explain(err)
	}
	state := in.GetState()
	if len(state.GetRandom().GetSeed()) != len(m.Random.Seed) {
		return errGarbled
	}
	m.Return, m.Now, m.NextRank, m.NextUID = in.IsReturn, instantFromProto(state.Now), state.NextRank, int(state.NextUid)
	copy(m.Random.Seed[:], state.Random.Seed)
	m.Random.Spare.Normal, m.Random.Spare.Held = state.Random.GetSpareNormal(), state.Random.SpareNormal != nil
	m.Limit = instantFromProto(state.Horizon)
	if s.side == HostSide {
		m.Limit = instantFromProto(state.Wake)
	}
	for _, op := range in.Ops {
		received := pluginapi.Op{
			Code: op.Code, Object: pluginapi.ObjectID(op.Object), Peer: pluginapi.ObjectID(op.Peer),
			Name: string(op.Name), Value: valueFromProto(op.Value, pool), Data: op.Data,
		}
		for _, word := range op.Words {
			received.Words = append(received.Words, string(word))
		}
		m.Ops = append(m.Ops, received)
	}
	m.Result = valueFromProto(in.Result, pool)
	if in.Error != nil {
		m.Err = &pluginapi.Error{Kind: in.Error.Kind, Object: pluginapi.ObjectID(in.Error.Object), Message: string(in.Error.Message)}
	}
	return nil
}

func instantToProto(at agenda.Instant) *pb.Instant { return &pb.Instant{Time: at.Time, Rank: at.Rank} }

func instantFromProto(at *pb.Instant) agenda.Instant {
	if at == nil {
		return agenda.Never()
	}
	return agenda.Instant{Time: at.Time, Rank: at.Rank}
}

func valueToProto(v pluginapi.Value) *pb.Value {
	out := &pb.Value{Int: v.Int, Real: v.Real, Text: []byte(v.Text)}
	if p := v.Packet; p != nil {
		out.Packet = &pb.Packet{
			Timestamp: p.Timestamp, Uid: int32(p.UID), Size: int32(p.Size),
			SrcNode: int32(p.Src.Node), SrcPort: int32(p.Src.Port), DstNode: int32(p.Dst.Node), DstPort: int32(p.Dst.Port),
			Ttl: int32(p.TTL), Flow: int32(p.Flow), Priority: int32(p.Priority), Interface: int32(p.Interface),
			NextHop: int32(p.NextHop), PrevHop: int32(p.PrevHop), Forwards: int32(p.Forwards), Errors: int32(p.Errors),
			Type: int32(p.Type), Flags: uint32(p.Flags), Direction: int32(p.Direction), Data: p.Data,
		}
		for _, header := range p.Headers() {
			out.Packet.Headers = append(out.Packet.Headers, &pb.PacketHeader{Id: uint32(header.ID), Bytes: header.Bytes})
		}
	}
	return out
}

func valueFromProto(v *pb.Value, pool *pluginapi.Pool) pluginapi.Value {
	value := pluginapi.Value{Int: v.GetInt(), Real: v.GetReal(), Text: string(v.GetText())}
	if in := v.GetPacket(); in != nil {
		p := pool.New()
		p.Common = pluginapi.Common{
			Timestamp: in.Timestamp, UID: int(in.Uid), Size: int(in.Size),
			Src: pluginapi.Address{Node: int(in.SrcNode), Port: int(in.SrcPort)},
			Dst: pluginapi.Address{Node: int(in.DstNode), Port: int(in.DstPort)},
			TTL: int(in.Ttl), Flow: int(in.Flow), Priority: int(in.Priority), Interface: int(in.Interface),
			NextHop: int(in.NextHop), PrevHop: int(in.PrevHop), Forwards: int(in.Forwards), Errors: int(in.Errors),
			Type: pluginapi.PacketType(in.Type), Flags: pluginapi.Flags(in.Flags), Direction: pluginapi.Direction(in.Direction),
		}
		for _, header := range in.Headers {
			copy(p.AddHeader(pluginapi.HeaderID(header.Id), len(header.Bytes)), header.Bytes)
		}
		p.Data = append(p.Data, in.Data...)
		value.Packet = p
	}
	return value
}
