package multicast

import (
	"slices"

	"nsgo/sdk"
)

// election stands for PIM's bootstrap mechanism (RFC 5059): each router learns the candidate rendezvous points that it can reach.
type election struct {
	sdk.Object
}

func electionClass() *sdk.Class {
	return &sdk.Class{
		Name: "CtrRPComp", Help: "tells the routers of CtrMcast which rendezvous points they can reach",
		New:      func() sdk.Instance { return &election{} },
		Commands: []sdk.Command{{Name: "compute-rpset", Help: "tell them again", Run: (*election).announce}},
	}
}

func (e *election) announce() {
	for _, island := range islands(topologyOf(e, &e.Object)) {
		var protocols, candidates []sdk.Ref
		for _, n := range island {
			if protocol := n.router.protocolOfType(centralName); !protocol.IsZero() {
				protocols = append(protocols, protocol)
				if protocol.Get("c_rp_").Bool() {
					candidates = append(candidates, n.Ref)
				}
			}
		}
		if !slices.ContainsFunc(protocols, func(protocol sdk.Ref) bool { return protocol.Get("c_bsr_").Bool() }) {
			candidates = nil
		}
		for _, protocol := range protocols {
			protocol.Call("set-rpset", candidates)
		}
	}
}

// islands divides the routers into sets that can reach each other.
func islands(t *topology) (found [][]*node) {
	for _, n := range t.nodes(t.ns.Call("all-nodes-list")) {
		if n.router == nil {
			continue
		}
		if i := slices.IndexFunc(found, func(island []*node) bool { return n.towards(island[0].id) != nil }); i >= 0 {
			found[i] = append(found[i], n)
		} else {
			found = append(found, []*node{n})
		}
	}
	return found
}
