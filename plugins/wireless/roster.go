package wireless

import (
	"cmp"
	"slices"
)

// staleAfter is the seconds after which a moving node's place is refreshed before a transmission.
const staleAfter = 1.0

// station is an interface on a channel.
type station struct {
	node *MobileNode
	phy  *Phy
}

// roster keeps a channel's interfaces in order from west to east. That bounds
// the search for receivers, and is the order in which ns-2 serves them.
type roster struct {
	stations []station
	sorted   bool
	// No moving node's place is older than oldest.
	oldest float64
	stale  []*MobileNode
}

func (r *roster) add(phy *Phy) {
	if phy.place < 0 {
		phy.place, r.stations = len(r.stations), append(r.stations, station{phy.node, phy})
	}
}

func (r *roster) remove(phy *Phy) {
	if phy.place >= 0 {
		r.stations, phy.place = slices.Delete(r.stations, phy.place, phy.place+1), -1
		r.renumber()
	}
}

func (r *roster) renumber() {
	for i, s := range r.stations {
		s.phy.place = i
	}
}

// sort happens once. A node whose X_ a script sets after that keeps its place, as in ns-2.
func (r *roster) sort() {
	r.sorted = true
	slices.SortStableFunc(r.stations, func(a, b station) int { return cmp.Compare(a.node.X, b.node.X) })
	r.renumber()
}

func (r *roster) isInOrder(place int, x float64) bool {
	return r.sorted && (place == 0 || r.stations[place-1].node.X <= x) && (place+1 == len(r.stations) || x <= r.stations[place+1].node.X)
}

// moved slides an interface along, in the direction that its node has gone.
func (r *roster) moved(phy *Phy, formerX float64) {
	if !r.sorted {
		r.sort()
		return
	}
	x := phy.node.X
	if x > formerX {
		for next := phy.place + 1; next < len(r.stations) && r.stations[next].node.X < x; next++ {
			r.swap(next-1, next)
		}
	} else {
		for next := phy.place - 1; next >= 0 && r.stations[next].node.X > x; next-- {
			r.swap(next, next+1)
		}
	}
}

func (r *roster) swap(i, j int) {
	r.stations[i], r.stations[j] = r.stations[j], r.stations[i]
	r.stations[i].phy.place, r.stations[j].phy.place = i, j
}

func (r *roster) refresh(now float64) {
	if !(now-r.oldest > staleAfter) {
		return
	}
	r.oldest, r.stale = now, r.stale[:0]
	for _, s := range r.stations {
		switch {
		case s.node.Speed == 0:
		case now-s.node.updated > staleAfter:
			r.stale = append(r.stale, s.node)
		default:
			r.oldest = min(r.oldest, s.node.updated)
		}
	}
	for _, node := range r.stale {
		node.advance(now)
	}
}

// around appends the other nodes' interfaces within a square round sender: first westwards, then eastwards.
func (r *roster) around(found []*Phy, sender *Phy, radius, now float64) []*Phy {
	if !r.sorted {
		r.sort()
	}
	// ns-2 draws the square before it refreshes the sender's place.
	centre := sender.node
	west, east, south, north := centre.X-radius, centre.X+radius, centre.Y-radius, centre.Y+radius
	r.refresh(now)
	if sender.place < 0 {
		return found
	}
	for i := sender.place; i >= 0 && r.stations[i].node.X >= west; i-- {
		if s := r.stations[i]; s.node.Y >= south && s.node.Y <= north && s.node != centre {
			found = append(found, s.phy)
		}
	}
	for i := sender.place + 1; i < len(r.stations) && r.stations[i].node.X <= east; i++ {
		if s := r.stations[i]; s.node.Y >= south && s.node.Y <= north && s.node != centre {
			found = append(found, s.phy)
		}
	}
	return found
}
