package multicast

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nsgo/sdk"
)

func (r *router) printEntries(to sdk.Channel, group, source sdk.Word) {
	to.Printf("Node:\t%s(%d)\tat t = %4.2f\n", r.node.Name(), r.node.id, r.Now())
	to.Printf("\trepTag\tActive\t\tsrc\tgroup\tiifNode\t\tdest_nodes\n")
	entries := r.matching(source, group)
	slices.SortFunc(entries, func(a, b *entry) int { return cmp.Compare(a.key(), b.key()) })
	_, neighbors := r.node.outlets()
	for _, e := range entries {
		active, from := "N", strconv.Itoa(local)
		if e.isActive() {
			active = "Y"
		}
		if sender := r.node.sender(r.inlet(e)); sender != nil {
			from = sender.label()
		}
		var next []string
		for _, out := range e.replicator.Call("dump-oifs").Fields() {
			if neighbor := neighbors[r.Resolve(out)]; neighbor != nil {
				next = append(next, neighbor.label())
			}
		}
		to.Printf("\t%5s\t  %s\t\t%s\t0x%x\t%s\t\t%s\n", e.replicator.Name(), active, string(e.sourceWord()), e.group, from, strings.Join(next, " "))
	}
}
