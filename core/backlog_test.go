package core

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"nsgo/pluginapi"
)

func TestALongBacklogGivesBackWhatAPlainQueueWould(t *testing.T) {
	var pool pluginapi.Pool
	var plain pluginapi.FIFO
	backlog := Backlog{pool: &pool}
	random := rand.New(rand.NewPCG(1, 2))
	requireSame := func(got, want *Packet) {
		if got.Common != want.Common || !bytes.Equal(got.Data, want.Data) || !bytes.Equal(got.Header(1<<31), want.Header(1<<31)) ||
			backlog.Len() != plain.Len() || backlog.Bytes() != plain.Bytes() {
			t.Fatalf("got %+v\nwant %+v", got, want)
		}
	}
	for uid := range 6 * unpackedLimit {
		p := pool.New()
		p.UID, p.Size, p.Timestamp, p.Dst.Node = uid, random.IntN(1500), random.Float64(), -1
		copy(p.AddHeader(1<<31, 7), []byte{255, 0, 0, byte(uid), 1, 2, 3})
		p.Data = append(p.Data, bytes.Repeat([]byte{byte(uid)}, uid%5*uid%2000)...)
		plain.Push(pool.Copy(p))
		backlog.Push(p)
		if uid%3 == 0 {
			requireSame(backlog.Pop(), plain.Pop())
		}
		if uid == 3*unpackedLimit {
			requireSame(backlog.Remove(unpackedLimit+9), plain.Remove(unpackedLimit+9))
		}
	}
	if backlog.tail.count < unpackedLimit {
		t.Fatalf("only %d packets were packed", backlog.tail.count)
	}
	for plain.Len() > 0 {
		requireSame(backlog.Pop(), plain.Pop())
	}
	if backlog.Pop() != nil {
		t.Error("an empty backlog gave a packet")
	}
}
