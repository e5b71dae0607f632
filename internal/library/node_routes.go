package library

import (
	"slices"

	"nsgo/internal/linkage"
)

// declareNodeRoutes gives a node the methods with which a dynamic protocol changes its routes (manual section 30.4.1).
func (n *network) declareNodeRoutes() {
	n.Declare(&linkage.Class{Name: "Node", Methods: []linkage.Method{
		def("init-routing", "rtObject", func(node linkage.Object, router linkage.Value) linkage.Value {
			if !node.Has("rtObject_") {
				node.Set("rtObject_", router)
			}
			return node.Get("rtObject_")
		}),
		def("intf-changed", "", func(node linkage.Object) {
			if router, found := node.Lookup("rtObject_"); found {
				router.Object().Do("intf-changed")
			}
		}),
		def("add-oif", "head link", func(node linkage.Object, head string, link linkage.Value) { node.SetElem("outLink_", head, link) }),
		def("add-iif", "label link", func(node linkage.Object, label string, link linkage.Value) { node.SetElem("inLink_", label, link) }),
		def("add-routes", "id links", n.addRoutes),
		def("delete-routes", "id links nullagent", deleteRoutes),
	}})
}

func countRoutes(node linkage.Object, id string, change int) {
	node.SetElem("routes_", id, elemOrEmpty(node, "routes_", id).Int()+change)
}

func headsOf(links linkage.Value) (heads []string) {
	for _, link := range links.List() {
		heads = append(heads, link.Object().Do("head").String())
	}
	return heads
}

// addRoutes shares the packets for a node among links, through a Classifier/MultiPath if there are several.
func (n *network) addRoutes(node linkage.Object, id string, links linkage.Value) {
	heads := headsOf(links)
	if len(heads) == 0 {
		linkage.Failf("add-routes needs at least one link")
	}
	spreader, spreads := node.LookupElem("mpathClsfr_", id)
	routed := elemOrEmpty(node, "routes_", id).Int() > 0
	if !node.Get("multiPath_").Bool() || !spreads && !routed && len(heads) == 1 {
		if len(heads) > 1 {
			n.Warnf("node %s uses only the first of several routes; `Node set multiPath_ 1` before making it to use them all", node.Get("id_"))
		}
		node.Do("add-route", id, heads[0])
		node.SetElem("routes_", id, 1)
		return
	}
	if !spreads {
		spreader = n.Value(n.New("Classifier/MultiPath"))
		node.SetElem("mpathClsfr_", id, spreader)
		for i, table := range routedClassifiers(node) {
			if routed && i == 0 {
				spreader.Object().Do("installNext", table.Do("in-slot?", id))
			}
			table.Do("install", id, spreader)
		}
	}
	for _, head := range heads {
		spreader.Object().Do("installNext", head)
	}
	countRoutes(node, id, len(heads))
}

func deleteRoutes(node linkage.Object, id string, links, null linkage.Value) {
	handle, spreads := node.LookupElem("mpathClsfr_", id)
	if !spreads {
		node.Do("delete-route", id, null)
		countRoutes(node, id, -1)
		return
	}
	spreader, heads := handle.Object(), headsOf(links)
	spreader.Do("defaulttarget", null) // for when no path is left
	for _, slot := range spreader.OTcl().ElemNames("slots_") {
		if slices.Contains(heads, spreader.Elem("slots_", slot).String()) {
			spreader.Do("clear", slot)
			spreader.OTcl().UnsetElem("slots_", slot)
			countRoutes(node, id, -1)
		}
	}
}
