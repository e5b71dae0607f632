package core

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nsgo/pluginapi/agenda"
)

type landing struct {
	uid int
	at  agenda.Instant
}

// logbook notes each packet that it is given, and when.
type logbook struct {
	sim      *Simulation
	landings []landing
}

func (l *logbook) Receive(p *Packet, _ Upstream) {
	l.landings = append(l.landings, landing{p.UID, l.sim.Now})
}

type action func()

func (a action) Fire() { a() }

func (s *Simulation) at(time float64, do func()) {
	s.Schedule(&agenda.Event{Handler: action(do)}, s.At(time))
}

func TestTheShortWayThroughALinkDoesWhatItsPartsDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// A packet takes as many seconds as it has bytes, so many events tie.
		times, sizes := rapid.SliceOfN(rapid.IntRange(0, 40), 20, 20).Draw(t, "times"), rapid.SliceOfN(rapid.IntRange(0, 4), 20, 20).Draw(t, "sizes")
		unsealAt := float64(rapid.IntRange(0, 60).Draw(t, "unseal"))
		run := func(sealed bool) (landed, dropped []landing) {
			sim := NewSimulation()
			node, discard := &logbook{sim: sim}, &logbook{sim: sim}
			var link Link
			link.Join(sim, node, discard)
			link.Queue.Limit, link.Queue.UnblockOnResume, link.Wire.Bandwidth, link.Wire.Delay, link.TTL.Tick = 3, true, 8, 5, 1
			if sealed {
				link.Seal()
			}
			way := quickest(&link.Head)
			if _, short := way.(*Link); short != sealed {
				t.Fatalf("sealed is %v, but the way in is a %T", sealed, way)
			}
			for uid, time := range times {
				p := packetTo(uid, 0)
				p.Size, p.TTL = sizes[uid], 9
				sim.at(float64(time), func() { way.Receive(p, nil) })
			}
			sim.at(unsealAt, func() {
				link.Unseal()
				link.Queue.Settle()
				link.Queue.Limit, link.Wire.Delay = 1, 1
			})
			if err := sim.Run(); err != nil {
				t.Fatal(err)
			}
			return node.landings, discard.landings
		}
		wantLanded, wantDropped := run(false)
		if landed, dropped := run(true); !slices.Equal(landed, wantLanded) || !slices.Equal(dropped, wantDropped) {
			t.Fatalf("landed %v and dropped %v, want %v and %v", landed, dropped, wantLanded, wantDropped)
		}
	})
}

func TestPacketsOvertakeOnAWireWhoseDelayShrinks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sim := NewSimulation()
		end := &logbook{sim: sim}
		wire := &DelayLink{Connector: Connector{Sim: sim, Target: end}, Bandwidth: 1}
		delays := rapid.SliceOfN(rapid.IntRange(0, 12), 1, 30).Draw(t, "delays")
		var want []int
		for uid, delay := range delays {
			want = append(want, uid)
			sim.at(float64(uid), func() {
				wire.Delay = float64(delay)
				wire.Receive(packetTo(uid, 0), nil)
			})
		}
		if err := sim.Run(); err != nil {
			t.Fatal(err)
		}
		slices.SortStableFunc(want, func(a, b int) int { return a + delays[a] - b - delays[b] })
		if !slices.EqualFunc(end.landings, want, func(got landing, uid int) bool {
			return got.uid == uid && got.at.Time == float64(uid+delays[uid])
		}) {
			t.Fatalf("the landings are %v, want the order %v", end.landings, want)
		}
	})
}
