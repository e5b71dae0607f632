package wireless

import "nsgo/sdk"

const (
	neighbourCheckInterval = 1.0
	awakeSeconds           = 10.0
)

// powerSaving lets a node sleep while it carries no traffic, for longer the more
// neighbours it has (Xu, Heidemann and Estrin, USC/ISI report 527). ns-2 keeps its times in single precision.
type powerSaving struct {
	saving, asleep bool
	inRoute        bool
	inRouteSince   float32
	// inRouteSeconds is how long traffic keeps the node awake.
	inRouteSeconds          float32
	sleepSeconds, sleepUnit float32
	// neighbours holds the checks that each will outlast.
	neighbours        map[int]int
	neighbourLifetime int
}

func defaultPowerSaving() powerSaving {
	return powerSaving{inRouteSeconds: 300, neighbourLifetime: 5, neighbours: map[int]int{}}
}

func powerSavingCommands() []sdk.Command {
	start := func(n *MobileNode) { n.battery().startSaving() }
	return []sdk.Command{
		{Name: "powersaving", Help: "sleep while there is no traffic", Run: start},
		{Name: "adaptivefidelity", Help: "the same as powersaving", Run: start},
		{Name: "setsleeptime", Args: "seconds", Help: "the least time that it sleeps for", Run: func(n *MobileNode, seconds float64) {
			n.battery().sleepSeconds, n.battery().sleepUnit = float32(seconds), float32(seconds)
		}},
		{Name: "settalive", Args: "seconds", Help: "how long traffic keeps it awake", Run: func(n *MobileNode, seconds float64) {
			n.battery().inRouteSeconds = float32(seconds)
		}},
		{Name: "maxttl", Args: "seconds", Help: "how long it remembers a neighbour", Run: func(n *MobileNode, seconds int) { n.battery().neighbourLifetime = seconds }},
	}
}

func (m *EnergyModel) startSaving() {
	const firstSleepSeconds = 2
	m.saving, m.inRoute, m.sleepSeconds, m.sleepUnit = true, false, firstSleepSeconds, firstSleepSeconds
	m.After(neighbourCheckInterval, m.ageNeighbours)
	m.setAsleep(false)
	m.After(m.Random().Uniform(0, awakeSeconds), m.cycle)
}

func (m *EnergyModel) ageNeighbours() {
	for address := range m.neighbours {
		if m.neighbours[address]--; m.neighbours[address] <= 0 {
			delete(m.neighbours, address)
		}
	}
	m.After(neighbourCheckInterval, m.ageNeighbours)
}

func (m *EnergyModel) setAsleep(asleep bool) {
	switch m.asleep = asleep; {
	case m.node.nam.IsZero():
	case asleep:
		m.node.Self().Call("add-mark", "m1", "blue", "hexagon")
	default:
		m.node.Self().Call("delete-mark", "m1")
	}
}

func (m *EnergyModel) joinRoute() { m.inRoute, m.inRouteSince = true, float32(m.Now()) }

func (m *EnergyModel) cycle() {
	if m.inRoute && m.Now()-float64(m.inRouteSince) < float64(m.inRouteSeconds) {
		m.After(awakeSeconds, m.cycle)
		return
	}
	m.setAsleep(m.inRoute || !m.asleep)
	m.inRoute = false
	m.sleepSeconds = float32(float64(m.sleepUnit) * m.Random().Uniform(1, float64(max(len(m.neighbours), 1))))
	if m.asleep {
		m.After(float64(m.sleepSeconds), m.cycle)
	} else {
		m.After(awakeSeconds, m.cycle)
	}
}
