package tcp

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestScoreboardOffersEachHoleOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const ack = 10
		var board Scoreboard
		sacked, highest := map[int]bool{}, ack
		for range rapid.IntRange(1, 12).Draw(t, "acks") {
			start := rapid.IntRange(ack+2, 60).Draw(t, "start")
			end := start + rapid.IntRange(1, 6).Draw(t, "length")
			before := len(sacked)
			for sequence := start; sequence < end; sequence++ {
				sacked[sequence], highest = true, max(highest, sequence)
			}
			if changed := board.Update(ack, []Block{{int32(start), int32(end)}}); changed != (len(sacked) > before) {
				t.Fatalf("changed is %v for %d-%d", changed, start, end)
			}
		}
		var got, want []int
		for sequence := ack + 1; sequence < highest; sequence++ {
			if !sacked[sequence] {
				want = append(want, sequence)
			}
		}
		for sequence, lost := board.NextLost(); lost; sequence, lost = board.NextLost() {
			got = append(got, sequence)
			board.Resent(sequence)
		}
		if !slices.Equal(got, want) {
			t.Fatalf("holes are %v, want %v", got, want)
		}
	})
}

func TestReassemblyDeliversEachByteOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var r reassembly
		arrived, inOrder, delivered := map[int]bool{}, 0, 0
		for range 200 {
			sequence := max(inOrder+rapid.IntRange(-3, 40).Draw(t, "ahead"), 0)
			delivered += r.add(sequence, 100)
			if r.lastWasDuplicate != arrived[sequence] {
				t.Fatalf("segment %d: duplicate is %v", sequence, r.lastWasDuplicate)
			}
			for arrived[sequence] = true; arrived[inOrder]; {
				inOrder++
			}
			if r.lastInOrder() != inOrder-1 || delivered != 100*inOrder {
				t.Fatalf("ACK %d with %d bytes, want %d segments", r.lastInOrder(), delivered, inOrder)
			}
		}
	})
}

func TestTimeoutFollowsRFC6298(t *testing.T) {
	r := RoundTrip{
		Tick: 1.0 / 64, SmoothedBits: 3, VariationBits: 2, VariationFactor: 2,
		InitialTimeout: 3, MinTimeout: 1, MaxTimeout: 60, FloorFirst: true, Timestamps: true,
	}
	expect := func(when string, want float64) {
		t.Helper()
		if got := r.Timeout(); got != want {
			t.Errorf("%s the timeout is %g, want %g", when, got, want)
		}
	}
	r.Forget()
	expect("at first", 3)
	r.Sample(0, 1)
	expect("after a sample of 1 s", 1+4*0.5)
	r.Sample(0, 2)
	expect("after a sample of 2 s", 1.125+4*0.625)
	r.BackOff()
	expect("after a timeout", 2*3.625)
	for range 100 {
		r.BackOff()
	}
	expect("after many", 60)
}
