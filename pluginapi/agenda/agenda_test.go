package agenda

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestEventsLeaveInOrderWhateverIsDoneToThem(t *testing.T) {
	// Some differ only in their last bits.
	times := []float64{math.Copysign(0, -1), 0, 5e-324, 1, 1 + 0x1p-52, 1 + 0x1p-50, 1 + 0x1p-46, 2 - 0x1p-52, 2, 7, math.Inf(1)}
	rapid.Check(t, func(t *rapid.T) {
		var agenda Agenda
		events := make([]Event, 40)
		model := map[*Event]Instant{}
		rank := uint64(0)
		pick := func(t *rapid.T) *Event { return &events[rapid.IntRange(0, len(events)-1).Draw(t, "event")] }
		schedule := func(t *rapid.T) {
			rank++
			event, at := pick(t), Instant{rapid.SampledFrom(times).Draw(t, "time"), rank}
			agenda.Schedule(event, at)
			model[event] = at
		}
		for range rapid.IntRange(0, 60).Draw(t, "first") {
			schedule(t)
		}
		t.Repeat(map[string]func(*rapid.T){
			"schedule": schedule,
			"cancel": func(t *rapid.T) {
				event := pick(t)
				agenda.Cancel(event)
				delete(model, event)
			},
			"pop": func(t *rapid.T) {
				var want *Event
				wantAt := Never()
				for event, at := range model {
					if at.Before(wantAt) {
						want, wantAt = event, at
					}
				}
				if got, at := agenda.Pop(); got != want || at != wantAt {
					t.Fatalf("popped the event at %v, want the one at %v", at, wantAt)
				}
				delete(model, want)
			},
			"": func(t *rapid.T) {
				for i := range events {
					if _, want := model[&events[i]]; events[i].Pending() != want {
						t.Fatalf("event %d: pending is %v", i, !want)
					}
				}
			},
		})
	})
}
