package wireless

import (
	_ "embed"
	"strings"

	"nsgo/plugins/linklayer"
	"nsgo/sdk"
)

//go:embed node.tcl
var nodeScript string

// MobileNode is a node with a place, a course and radios (manual section 16.1.1).
type MobileNode struct {
	sdk.Object
	X     float64 `ns:"X_=0" help:"metres east"`
	Y     float64 `ns:"Y_=0" help:"metres north"`
	Z     float64 `ns:"Z_=0" help:"metres up"`
	Speed float64 `ns:"speed_=0" help:"metres a second"`
	course

	interfaces  []*Phy
	energy      *EnergyModel
	topography  *Topography
	world       *world
	id, address int
	baseStation int
	wanders     bool
	trace, nam  sdk.Channel
}

// MobileNodeClass is Node/MobileNode.
func MobileNodeClass() *sdk.Class {
	commands := []sdk.Command{
		{Name: "nodeid", Args: "id", Help: "tell it its ID", Run: func(n *MobileNode, id int) { n.id = id }},
		{Name: "addr", Args: "address", Help: "tell it its address", Run: (*MobileNode).setAddress},
		{Name: "address?", Help: "its address, as a number", Run: func(n *MobileNode) int { return n.address }},
		{Name: "addif", Args: "phy", Help: "give it an interface", Run: func(n *MobileNode, phy *Phy) { phy.setNode(n) }},
		{Name: "topography", Args: "topography", Help: "name the ground that it moves on", Run: func(n *MobileNode, ground *Topography) { n.topography = ground }},
		{Name: "base-station", Args: "address", Help: "name its base station", Run: func(n *MobileNode, address int) { n.baseStation = address }},
		{Name: "log-target", Args: "trace", Help: "write its movement and energy to the file of trace", Run: func(n *MobileNode, trace sdk.Ref) {
			n.trace = fileOf(&n.Object, trace)
		}},
		{Name: "namattach", Args: "channel", Help: "write its movement for nam", Run: func(n *MobileNode, to sdk.Channel) { n.nam = to }},
		{Name: "radius", Args: "metres", Help: "accepted for ns-2's GridKeeper, which a channel here does not need", Run: func(*MobileNode, float64) {}},
	}
	return &sdk.Class{
		Name: "Node/MobileNode", Help: "a node that moves and has radios",
		New:      func() sdk.Instance { return &MobileNode{} },
		Defaults: map[string]string{"REGAGENT_PORT": "0", "DECAP_PORT": "1"},
		Commands: append(append(commands, motionCommands()...), nodeEnergyCommands()...),
		Script:   nodeScript,
	}
}

// Init starts it with no address and no base station.
func (n *MobileNode) Init([]sdk.Word) error {
	n.world, n.id, n.address, n.baseStation = worldOf(n), -1, -1, -1
	n.east, n.north = legTo(0, 0), legTo(0, 0)
	return nil
}

func (n *MobileNode) setAddress(text sdk.Word) {
	if strings.Contains(string(text), ".") {
		text = n.Run("AddrParams", "addr2id", text)
		n.world.spareBits = ^n.Run("AddrParams", "NodeMask", 1).Int() << n.Run("AddrParams", "NodeShift", 1).Int()
	}
	if n.world.nodes[n.address] == n {
		delete(n.world.nodes, n.address)
	}
	n.address = text.Int()
	n.world.nodes[n.address] = n
}

// Signal answers the node's ARP table and routing agent.
func (n *MobileNode) Signal(_ sdk.Ref, signal sdk.Signal) (answer sdk.Value) {
	switch signal.Name {
	case linklayer.SignalNodeAddress:
		answer.Int = int64(n.address)
	case signalBaseStation:
		answer.Int = int64(n.baseStation)
	case signalSetBaseStation:
		n.baseStation = int(signal.Int)
	case signalEnergy:
		answer.Real = n.energy.leftOrNone()
	}
	return answer
}
