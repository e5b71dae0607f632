package multicast

import "nsgo/sdk"

// rendezvousPoint is the root of a group's shared tree, which a class's array RP_ gives.
func rendezvousPoint(o *sdk.Object, t *topology, class string, group int) *node {
	for _, point := range rendezvousPoints(o, t, class) {
		if point.group == group {
			return point.node
		}
	}
	o.Failf("group %d has no rendezvous point; add `%s set RP_($group) $node` before `$ns mrtproto %s`", group, class, class)
	return nil
}

type rendezvous struct {
	group int
	node  *node
}

func rendezvousPoints(o *sdk.Object, t *topology, class string) (points []rendezvous) {
	words := o.Run(class, "array", "get", "RP_").Fields()
	for ; len(words) >= 2; words = words[2:] {
		points = append(points, rendezvous{address(words[0]), t.node(words[1])})
	}
	return points
}
