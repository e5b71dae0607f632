package unicast

import (
	"fmt"
	"slices"

	"nsgo/sdk"
)

// peer is an rtPeer: what one neighbour has advertised.
type peer struct {
	sdk.Object
	address     sdk.Address
	metrics     []float64 // by destination ID
	preferences []int
}

func peerClass() *sdk.Class {
	return &sdk.Class{
		Name: "rtPeer", Help: "the routes that a neighbour has advertised",
		New: func() sdk.Instance { return &peer{} },
		Commands: []sdk.Command{
			{Name: "addr?", Help: "the address of the neighbour's agent", Run: func(p *peer) int { return p.address.Node }},
			{Name: "port?", Help: "the port of the neighbour's agent", Run: func(p *peer) int { return p.address.Port }},
			{Name: "metric?", Args: "node", Help: "the cost of a node through it", Run: func(p *peer, to sdk.Ref) float64 { return p.metrics[p.idOf(to)] }},
			{Name: "metric", Args: "node cost", Help: "change that cost", Run: func(p *peer, to sdk.Ref, cost float64) { p.metrics[p.idOf(to)] = cost }},
			{Name: "preference?", Args: "node", Help: "the rank of its route to a node", Run: func(p *peer, to sdk.Ref) int { return p.preferences[p.idOf(to)] }},
			{Name: "preference", Args: "node rank", Help: "change that rank", Run: func(p *peer, to sdk.Ref, rank int) { p.preferences[p.idOf(to)] = rank }},
		},
	}
}

func (p *peer) Init(args []sdk.Word) error {
	if len(args) != 3 {
		return fmt.Errorf("an rtPeer needs an address, a port and the class of its protocol")
	}
	nodes := p.Run("Node", "set", "nn_").Int()
	p.address = sdk.Address{Node: args[0].Int(), Port: args[1].Int()}
	p.metrics = slices.Repeat([]float64{infinityOf(&p.Object, string(args[2]))}, nodes)
	p.preferences = slices.Repeat([]int{classVariable(&p.Object, string(args[2]), "preference_", WorstPreference).Int()}, nodes)
	return nil
}

func (p *peer) idOf(node sdk.Ref) int {
	id := node.Call("id").Int()
	if id < 0 || id >= len(p.metrics) {
		p.Failf("node %d was made after routing started", id)
	}
	return id
}

func classVariable(o *sdk.Object, class, name string, otherwise int) sdk.Word {
	if o.Run(class, "info", "vars", name) == "" {
		return sdk.Word(fmt.Sprint(otherwise))
	}
	return o.Run(class, "set", name)
}

// infinityOf is the metric that means unreachable, which is never less than a packet's TTL.
func infinityOf(o *sdk.Object, class string) float64 {
	return max(classVariable(o, class, "INFINITY", 0).Float(), o.Run("Agent", "set", "ttl_").Float())
}
