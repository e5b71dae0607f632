package wireless

import (
	"errors"
	"fmt"

	"nsgo/pluginapi/units"
	"nsgo/sdk"
)

// noEnergyModel is the energy that traces print for a node without a battery.
const noEnergyModel = -1

// EnergyModel is a node's battery (manual chapter 19). All amounts are in joules.
type EnergyModel struct {
	sdk.Object
	node          *MobileNode
	left, initial float64
	// Below these shares of the initial energy, nam shows the node yellow and then red.
	yellowBelow, redBelow float64
	shutDown              bool

	spentIdle, spentAsleep, spentSending, spentReceiving, spentChanging float64
	powerSaving
}

// EnergyModelClass is EnergyModel.
func EnergyModelClass() *sdk.Class {
	return &sdk.Class{Name: "EnergyModel", Help: "a node's battery", New: func() sdk.Instance { return &EnergyModel{} }}
}

// Init takes the node, its energy, and the two levels at which nam changes its colour.
func (m *EnergyModel) Init(args []sdk.Word) error {
	if len(args) == 4 {
		m.node, _ = sdk.LocalAs[*MobileNode](m.Resolve(args[0]))
	}
	if m.node == nil {
		return errors.New("write `new EnergyModel $mobileNode JOULES LEVEL1 LEVEL2`")
	}
	m.initial, m.yellowBelow, m.redBelow = args[1].Float(), args[2].Float(), args[3].Float()
	m.left, m.powerSaving = m.initial, defaultPowerSaving()
	return nil
}

func (m *EnergyModel) spend(account *float64, seconds, watts float64) {
	joules := float64(watts * seconds)
	*account += joules
	if m.left -= joules; m.left <= 0 {
		m.left = 0
		m.node.world.god.recompute()
	}
}

// leftOrNone may be called on nil.
func (m *EnergyModel) leftOrNone() float64 {
	if m == nil {
		return noEnergyModel
	}
	return m.left
}

// isRunning is true of nil: a node with no battery never stops.
func (m *EnergyModel) isRunning() bool { return m == nil || !m.shutDown && m.left > 0 }

func nodeEnergyCommands() []sdk.Command {
	return append([]sdk.Command{
		{Name: "addenergymodel", Args: "model", Help: "give it a battery", Run: func(n *MobileNode, model *EnergyModel) { n.energy = model }},
		{Name: "energy", Help: "the joules left", Run: func(n *MobileNode) string { return fmt.Sprintf("%f", n.battery().left) }},
		{Name: "setenergy", Args: "joules", Help: "set the energy left", Run: func(n *MobileNode, joules float64) { n.battery().left = joules }},
		{Name: "log-energy", Help: "write the energy left to the trace", Run: func(n *MobileNode) { n.writeEnergy(n.battery().left) }},
		{Name: "on", Help: "switch the node and its radio on", Run: func(n *MobileNode) { n.switchTo(true) }},
		{Name: "off", Help: "switch the node and its radio off", Run: func(n *MobileNode) { n.switchTo(false) }},
		{Name: "startup", Help: "count the node as running", Run: func(n *MobileNode) { n.battery().shutDown = false }},
		{Name: "shutdown", Help: "count the node as stopped, though its radio works", Run: func(n *MobileNode) { n.battery().shutDown = true }},
	}, powerSavingCommands()...)
}

func (n *MobileNode) battery() *EnergyModel {
	if n.energy == nil {
		n.Failf("it has no energy model; add `-energyModel EnergyModel -initialEnergy JOULES` to node-config")
	}
	return n.energy
}

func (n *MobileNode) switchTo(on bool) {
	n.battery().shutDown = !on
	phy := n.Resolve(n.Self().Get("netif_(0)"))
	if on {
		phy.Call("NodeOn")
	} else {
		phy.Call("NodeOff")
		n.Resolve(n.Self().Get("ragent_")).Call("reset-state")
	}
	n.world.god.recompute()
}

func (n *MobileNode) logEnergy() {
	if n.energy.left > 0 {
		n.writeEnergy(n.energy.left)
	} else {
		n.trace.Printf("N -t %f -n %d -e 0 \n", n.Now(), n.address)
	}
}

func (n *MobileNode) writeEnergy(joules float64) {
	if n.trace.IsZero() {
		return
	}
	line := units.AppendFixed(append(n.world.line[:0], "N -t "...), n.Now(), 6)
	line = units.AppendInt(append(line, " -n "...), n.address)
	n.world.line = append(units.AppendFixed(append(line, " -e "...), joules, 6), '\n')
	n.trace.Put(n.world.line)
}
