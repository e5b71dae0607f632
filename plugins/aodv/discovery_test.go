package aodv

import (
	"math"
	"testing"
)

func TestTheRingWidensAndThenBacksOff(t *testing.T) {
	s := search{lastHopCount: 3}
	for i, want := range []struct {
		ttl  int
		wait float64
	}{{5, 0.3}, {7, 0.42}, {30, 1.8}, {30, 3.6}, {30, 5.4}} {
		if ttl := s.widen(); ttl != want.ttl || math.Abs(s.wait()-want.wait) > 1e-9 {
			t.Errorf("request %d has a TTL of %d and waits %g s, want %v", i+1, ttl, s.wait(), want)
		}
	}
}

func TestTheWaitFollowsTheLastThreeDiscoveries(t *testing.T) {
	s := search{lastTTL: 5}
	for _, seconds := range []float64{9, 0.125, 0.25, 0.375} {
		s.measure(seconds)
	}
	if got := s.wait(); got != 2.5 {
		t.Errorf("it waits %g s, want 2.5", got)
	}
}

func TestARequestIsForgottenOnceExpired(t *testing.T) {
	var seen seenRequests
	first, second := &Message{Originator: 0, RequestID: 1}, &Message{Originator: 1, RequestID: 1}
	if !seen.add(first, 0) || !seen.add(second, 1) || seen.add(first, 2) || seen.add(second, 2) {
		t.Fatal("each request must be new exactly once")
	}
	seen.expire(pathDiscoveryTime)
	if !seen.add(first, 7) || seen.add(second, 7) {
		t.Error("only the older request must be new again")
	}
}
