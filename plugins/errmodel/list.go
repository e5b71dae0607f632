package errmodel

import (
	"fmt"
	"slices"

	"nsgo/sdk"
)

// List corrupts the packets or bytes at chosen places in the stream.
type List struct {
	Unrated
	places []int
	next   int // index in places
	seen   int
}

// ListClass is ErrorModel/List.
func ListClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModel/List", Help: "errors at listed places",
		New: func() sdk.Instance { return &List{} }, Extends: ModelClass(),
		Commands: []sdk.Command{
			{Name: "droplist", Args: "list ...", Help: "corrupt these packets or bytes, counted from 0; returns how many", Run: (*List).SetPlaces},
		},
	}
}

// SetPlaces replaces the list. As in ns-2, the model keeps its position in it.
func (l *List) SetPlaces(lists ...sdk.Word) (int, error) {
	var places []int
	for _, list := range lists {
		for _, word := range list.Fields() {
			if word[0] < '0' || word[0] > '9' {
				return 0, fmt.Errorf("droplist takes numbers from 0 up, not %q", word)
			}
			places = append(places, word.Int())
		}
	}
	slices.Sort(places)
	for i := 1; i < len(places); i++ {
		if places[i] == places[i-1] {
			return 0, fmt.Errorf("droplist has %d twice; list each place once", places[i])
		}
	}
	l.places = places
	return len(places), nil
}

// Corrupt reports whether p is at the next place.
func (l *List) Corrupt(p *sdk.Packet) (hit bool) {
	switch pending := l.next < len(l.places); {
	case len(l.places) == 0:
		l.warnOnce("its list is empty, so it loses nothing; add `$model droplist {3 7}`")
	case l.Unit == Packets:
		hit = pending && l.seen == l.places[l.next]
		l.seen++
	case l.Unit == Bytes:
		l.seen += p.Size
		hit = pending && l.seen >= l.places[l.next]
	default:
		l.warnOnce("a list counts only packets or bytes, so it loses nothing; use the unit pkt or byte")
	}
	if hit {
		l.next++
	}
	return hit
}
