package library

import (
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/linkage"
)

// declareObjectMap adds gen-map, which tells a user what each object handle stands for (manual section 24.1).
func (n *network) declareObjectMap() {
	n.Declare(&linkage.Class{Name: "Simulator", Methods: []linkage.Method{def("gen-map", "", func(ns linkage.Object) {
		for _, node := range n.nodesByID(ns) {
			n.print("Node " + nodeTitle(node) + "\n" + n.mapVariables(node) + mapAgents(node) + "\n" + mapLinks(ns, node) + "---\n")
		}
	})}})
}

func nodeTitle(node linkage.Object) string {
	return fmt.Sprintf("%s(id %s)", node.Name(), node.Do("id"))
}

func (n *network) mapVariables(node linkage.Object) string {
	var text strings.Builder
	for _, variable := range node.Do("info", "vars").List() {
		name := variable.String()
		switch {
		case slices.Contains([]string{"ns_", "id_", "neighbor_", "agents_"}, name):
		case node.Do("array", "exists", name).Bool():
			fmt.Fprintf(&text, "\t\t%s\t%s\n", name, node.Do("array", "get", name))
		case node.Has(name):
			value, class := node.Get(name).String(), ""
			if value == "" {
				class = "NULL_OBJECT"
			} else if n.Interp.Command(value) != nil && strings.HasPrefix(value, "_o") {
				class = node.Get(name).Object().Class().Name()
			}
			fmt.Fprintf(&text, "\t\t%s%s(%s)\n", name, value, class)
		}
	}
	return text.String()
}

func mapAgents(node linkage.Object) string {
	var text strings.Builder
	for i, name := range valueOr(node, "agents_", "").List() {
		if i == 0 {
			text.WriteString("\n\tAgents at node (possibly in order of creation):\n")
		}
		agent := name.Object()
		fmt.Fprintf(&text, "\t\t%s\t%s\t\tdst-addr/port: %s/%s\n", name, agent.Class().Name(), agent.Get("dst_addr_"), agent.Get("dst_port_"))
	}
	return text.String()
}

func mapLinks(ns, node linkage.Object) string {
	var text strings.Builder
	for _, key := range ns.OTcl().ElemNames("link_") {
		if !strings.HasPrefix(key, node.Do("id").String()+":") {
			continue
		}
		link := ns.Elem("link_", key).Object()
		far := link.Do("dst").Object()
		fmt.Fprintf(&text, "\tLink %s, fromNode_ %s -> toNode_ %s\n\tComponents (in order) head first\n", link.Name(), nodeTitle(node), nodeTitle(far))
		seen := map[string]bool{"": true, far.Do("entry").String(): true}
		for part := link.Do("head"); !seen[part.String()]; part = part.Object().Do("target") {
			seen[part.String()] = true
			fmt.Fprintf(&text, "\t\t%s\t%s\n", part, part.Object().Class().Name())
		}
	}
	return text.String()
}
