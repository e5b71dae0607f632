package view

import (
	"cmp"
	"math/cmplx"
	"slices"

	"nsgo/internal/layout"
	"nsgo/internal/nam"
)

// place gives a position to each node that the script left without one.
func place(trace *nam.Trace) {
	index := map[int32]int{}
	var placed []int
	for i, node := range trace.Nodes {
		if index[node.ID] = i; node.Placed {
			placed = append(placed, i)
		}
	}
	if len(placed) == len(trace.Nodes) {
		return
	}
	position := func(i int) layout.Point { return complex(trace.Nodes[i].X, trace.Nodes[i].Y) }
	const linksAcrossField = 4
	unit := complex(max(trace.Width, trace.Height, linksAcrossField)/linksAcrossField, 0)
	var edges []layout.Edge
	for _, i := range placed {
		edges = append(edges, layout.Edge{From: placed[0], To: i, Offset: (position(i) - position(placed[0])) / unit})
	}
	for _, link := range trace.Links {
		edge := layout.Edge{From: index[link.From], To: index[link.To]}
		if link.Angle != nil {
			edge.Offset = cmplx.Rect(1, *link.Angle)
		}
		edges = append(edges, edge)
	}
	// A first layout, with LANs as stars, shows in which order their stations should sit.
	taps := lanTaps(trace, index, nil)
	points := layout.Place(len(trace.Nodes), slices.Concat(edges, taps))
	if taps != nil {
		points = layout.Place(len(trace.Nodes), slices.Concat(edges, lanTaps(trace, index, points)))
	}
	var shift layout.Point
	if placed != nil {
		shift = position(placed[0]) - points[placed[0]]*unit
	}
	for i, node := range trace.Nodes {
		if point := points[i]*unit + shift; !node.Placed {
			node.X, node.Y = real(point), imag(point)
		}
	}
}

// lanTaps joins stations to their LANs. Given a draft, it lines them up above and below a bus.
func lanTaps(trace *nam.Trace, index map[int32]int, draft []layout.Point) (taps []layout.Edge) {
	const spacing, tapLength = 0.4, 0.55
	for hub, node := range trace.Nodes {
		if node.LAN == nil {
			continue
		}
		members := slices.Clone(node.LAN.Members)
		if draft != nil {
			slices.SortStableFunc(members, func(a, b int32) int { return cmp.Compare(real(draft[index[a]]), real(draft[index[b]])) })
		}
		for i, member := range members {
			tap := layout.Edge{From: hub, To: index[member]}
			if draft != nil {
				tap.Offset = complex(spacing*(float64(i)-float64(len(members)-1)/2), tapLength*float64(1-i%2*2))
			}
			taps = append(taps, tap)
		}
	}
	return taps
}
