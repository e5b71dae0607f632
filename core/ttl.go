package core

import "math"

// TTLChecker counts a hop against each packet, and drops one that has no more to take (manual section 6.1).
type TTLChecker struct {
	Connector
	// Tick is what the hop counts for.
	Tick int
	// Expired, if not nil, is called before each drop.
	Expired func()
}

// Receive passes p on if it has time left to live.
func (t *TTLChecker) Receive(p *Packet, upstream Upstream) {
	if p.TTL > t.Tick {
		if p.TTL -= t.Tick; t.Tick > 0 && p.TTL < math.MaxUint8 {
			t.sendUnwatched(p, upstream)
		} else {
			t.Send(p, upstream)
		}
		return
	}
	if t.Expired != nil {
		t.Expired()
	}
	t.Drop(p)
}
