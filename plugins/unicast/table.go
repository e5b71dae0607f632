package unicast

import (
	_ "embed"
	"fmt"
	"slices"

	"nsgo/sdk"
)

//go:embed table.tcl
var tableScript string

// table is a node's rtObject: it installs the best of its protocols' routes (manual section 30.4.1).
type table struct {
	sdk.Object
	id        int
	entries   []entry   // by destination ID
	members   []*member // in the order in which ns-2 consults them
	names     []string  // of the members, oldest first
	links     map[sdk.Word]sdk.Ref
	multicast bool
}

type entry struct {
	Route
	from *member
}

func tableClass() *sdk.Class {
	return &sdk.Class{
		Name: "rtObject", Help: "chooses a node's routes among those of its protocols",
		New:      func() sdk.Instance { return &table{links: map[sdk.Word]sdk.Ref{}} },
		Defaults: map[string]string{"unreach_": fmt.Sprint(NoMetric), "maxpref_": fmt.Sprint(WorstPreference)},
		Script:   tableScript,
		Commands: []sdk.Command{
			{Name: "consult", Args: "name agent", Help: "take routes from an agent too", Run: (*table).consult},
			{Name: "compute-routes", Help: "install the best routes, if a protocol has new ones", Run: (*table).chooseRoutes},
			{Name: "intf-changed", Help: "tell the protocols that a link has failed or recovered", Run: (*table).interfacesChanged},
		},
	}
}

func (t *table) Init(args []sdk.Word) error {
	if len(args) != 1 {
		return fmt.Errorf("an rtObject needs its node")
	}
	t.id = t.Run(string(args[0]), "id").Int()
	t.multicast = t.Run(string(t.Run("Simulator", "instance")), "multicast?").Bool()
	t.entries = slices.Repeat([]entry{{Route: NoRoute()}}, t.Run("Node", "set", "nn_").Int())
	t.entries[t.id].Route = Route{}
	return nil
}

func (t *table) linkNamed(handle sdk.Word) sdk.Ref {
	if t.links[handle].IsZero() {
		t.links[handle] = t.Resolve(handle)
	}
	return t.links[handle]
}

func (t *table) consult(name string, agent sdk.Ref) {
	added := &member{name: name, agent: agent}
	added.local, _ = agent.Local().(Protocol)
	t.members = append(slices.DeleteFunc(t.members, func(m *member) bool { return m.name == name }), added)
	if !slices.Contains(t.names, name) {
		t.names = append(t.names, name)
	}
	order := sdk.ArrayOrder(t.names)
	slices.SortFunc(t.members, func(a, b *member) int { return slices.Index(order, a.name) - slices.Index(order, b.name) })
}

func (t *table) interfacesChanged() {
	for _, m := range t.members {
		m.reconsider()
	}
	t.chooseRoutes()
}

func (t *table) chooseRoutes() {
	news := false
	for _, m := range t.members {
		news = m.fetch(t) || news
	}
	if !news {
		return
	}
	var edits []any // for the instproc edit-routes
	changes := 0
	for id := range t.entries {
		if id == t.id {
			continue
		}
		e := &t.entries[id]
		before, best := *e, t.best(id)
		withdrawn, replaced := e.advance(best, id)
		if replaced {
			changes++
		}
		if before.from == best.from && before.Metric != e.Metric {
			changes++
		}
		if replaced || !before.equals(e.Route) {
			edits = append(edits, id, replaced, withdrawn, e.Links, e.Preference, e.Metric, e.agent())
		}
	}
	if edits != nil {
		t.Self().Call("edit-routes", edits...)
	}
	for _, m := range t.members {
		m.sendUpdates(changes)
	}
	t.flagMulticast(changes)
}

func (t *table) flagMulticast(changes int) {
	if t.multicast {
		t.Self().Call("flag-multicast", changes)
	}
}

// best prefers the earlier of equal offers.
func (t *table) best(id int) entry {
	best := entry{Route: NoRoute()}
	for _, m := range t.members {
		if id >= len(m.routes) || len(m.routes[id].Links) == 0 {
			continue
		}
		offer := m.routes[id]
		if best.Metric < 0 || offer.Preference < best.Preference || offer.Preference == best.Preference && offer.Metric < best.Metric {
			best = entry{offer, m}
		}
	}
	return best
}

// advance moves to the best route. It reports whether the node must forward by other links, and which it gives up.
func (e *entry) advance(best entry, id int) (withdrawn []sdk.Ref, replaced bool) {
	withdrawn, replaced = e.Links, !slices.Equal(e.Links, best.Links)
	if e.from != best.from && best.from != nil {
		// The protocol in use stays if it is as good. ns-2 judges it, and withdraws
		// its links, by what it offers now rather than by what was installed.
		if e.from != nil {
			e.Route = e.from.routes[id]
		}
		if e.Preference == best.Preference && e.Metric == best.Metric {
			return nil, false
		}
		withdrawn, replaced = e.Links, true
	}
	*e = best
	return withdrawn, replaced
}

func (e *entry) agent() sdk.Ref {
	if e.from == nil {
		return sdk.Ref{}
	}
	return e.from.agent
}

func (r Route) equals(other Route) bool {
	return r.Preference == other.Preference && r.Metric == other.Metric && slices.Equal(r.Links, other.Links)
}
