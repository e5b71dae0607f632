package unicast

import (
	"slices"

	"nsgo/sdk"
)

// member is one of a node's protocols. It is called directly if it is in this
// process, and by its methods if it is in another or written in OTcl.
type member struct {
	name   string
	agent  sdk.Ref
	local  Protocol
	routes []Route
}

func (m *member) reconsider() {
	if m.local != nil {
		m.local.InterfacesChanged()
		m.local.ComputeRoutes()
	} else {
		m.agent.Call("intf-changed")
		m.agent.Call("compute-routes")
	}
}

func (m *member) sendUpdates(changes int) {
	if m.local != nil {
		m.local.SendUpdates(changes)
	} else {
		m.agent.Call("send-updates", changes)
	}
}

// fetch takes the protocol's routes, and reports whether it has marked them as changed.
func (m *member) fetch(t *table) (changed bool) {
	if m.local != nil {
		agent := m.local.base()
		m.routes, changed, agent.Changed = agent.Routes, agent.Changed, false
		return changed
	}
	// A flag, then for each destination: ID, preference, metric, the number of links, and the links.
	const fixedWords = 4
	words := m.agent.Call("offered-routes").Fields()
	m.routes = slices.Repeat([]Route{NoRoute()}, len(t.entries))
	changed = len(words) > 0 && words[0].Bool()
	for words = words[min(1, len(words)):]; len(words) >= fixedWords; {
		id, route := words[0].Int(), Route{Preference: words[1].Int(), Metric: words[2].Float()}
		end := min(fixedWords+max(words[3].Int(), 0), len(words))
		for _, link := range words[fixedWords:end] {
			route.Links = append(route.Links, t.linkNamed(link))
		}
		if id >= 0 && id < len(m.routes) {
			m.routes[id] = route
		}
		words = words[end:]
	}
	return changed
}
