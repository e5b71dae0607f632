package satellite

import (
	"nsgo/pluginapi/random"
	"nsgo/sdk"
)

// network is what the satellite objects of one simulation share.
type network struct {
	nodes []*Node // by ID; nil for a node of another kind
	// queues finds the link that each interface queue belongs to.
	queues map[sdk.Ref]*LinkHead
	// routes is the first SatRouteObject to be given a command.
	routes *RouteObject
	// changes counts the changes to which nodes can reach which.
	changes int

	// In ns-2 these are static: the latest value given to any object holds for all.
	timeAdvance float64
	handoff     handoffSettings

	handoffSeed random.Seed
	lines       lineMaker
}

func networkOf(object sdk.Instance) *network {
	n := sdk.Singleton[network](object)
	if n.queues == nil {
		const unseeded = 12345 // the stream of handoffs is made before any seed is set
		n.queues, n.handoffSeed = map[sdk.Ref]*LinkHead{}, random.SeedOf(unseeded)
	}
	return n
}

// node returns nil if the ID is not that of a satellite node.
func (n *network) node(id int) *Node {
	if id < 0 || id >= len(n.nodes) {
		return nil
	}
	return n.nodes[id]
}

// orbitTime is how far the orbits have run at a simulated time.
func (n *network) orbitTime(now float64) float64 { return now + n.timeAdvance }

// send gives p to an object on the way down an interface.
func (n *network) send(to sdk.Ref, p *sdk.Packet, upstream sdk.Ref) {
	if to.Local() == nil {
		if head := n.queues[to]; head != nil {
			head.enqueue(p)
			return
		}
	}
	to.SendFrom(p, upstream)
}

func (n *network) isWired() bool { return n.routes != nil && n.routes.Wired }
