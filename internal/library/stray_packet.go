package library

import (
	"fmt"
	"slices"

	"nsgo/core"
	"nsgo/internal/linkage"
)

// failForStray explains why a classifier has no slot for a packet.
func (n *network) failForStray(classifier linkage.Object, slot int) {
	p, node := &n.stray, n.nodeThatOwns(classifier)
	problem := ""
	switch {
	case node.IsNil():
		problem = fmt.Sprintf("%s has no target in slot %d (flow %d); install one, or give it a default", classifier, slot, p.Flow)
	case p.Dst.Node < 0 || p.Dst.Port < 0:
		problem = "the agent is not connected, so there is no route; add `$ns connect $agent $peer` after both are attached to nodes"
	case p.Dst.Node>>flatNodeBits == 1 && n.addresses.IsFlat():
		problem = fmt.Sprintf("node %s cannot forward to a group; use `new Simulator -multicast on`, then `$ns mrtproto`", node.Get("id_"))
	case node.Get("dmux_").String() == classifier.Name() || node.Get("address_").String() == n.addressText(p.Dst.Node):
		problem = fmt.Sprintf("node %s has no agent on port %d; attach the receiver with `$ns attach-agent` before `$ns connect`",
			node.Get("address_"), p.Dst.Port)
	default:
		problem = fmt.Sprintf("there is no route from node %s to node %s; %s", node.Get("address_"), n.addressText(p.Dst.Node), n.routeAdvice(node))
	}
	sender, text := n.straySender()
	linkage.Check(sender.Blame(fmt.Errorf("at %.9g s a packet from %s cannot be delivered: %s", n.Sim.Time(), text, problem)))
}

func (n *network) addressText(address int) string { return string(n.addresses.Append(nil, address)) }

// routeAdvice gives the likely cause of a missing route. A routing module may know better, with a method route-advice.
func (n *network) routeAdvice(node linkage.Object) string {
	for _, module := range objectsIn(node, "reg_module_") {
		if module.Responds("route-advice") {
			return module.Do("route-advice").String()
		}
	}
	if logic, found := n.simulator().Lookup("routingTable_"); found && n.routes == nil {
		if protocols := logic.Object().OTcl().ElemNames("rtprotos_"); len(protocols) > 0 && node.Do("rtObject?").IsEmpty() {
			return fmt.Sprintf("it runs no routing protocol, so add it to `$ns rtproto %s`", protocols[0])
		}
	}
	if node.Get("neighbor_").IsEmpty() && !valueOr(n.simulator(), "phyType_", nil).IsEmpty() && node.Class().Name() == "Node" {
		return "it is a wired node with no link; for a wireless one add `-adhocRouting` to `$ns node-config`"
	}
	return "join them with links in that direction before `$ns run`"
}

// nodeThatOwns returns a nil Object if the classifier is not a node's.
func (n *network) nodeThatOwns(classifier linkage.Object) linkage.Object {
	for _, node := range n.instancesOf("Node") {
		holders := append(objectsIn(node, "reg_module_"), node)
		for _, holder := range holders {
			for _, variable := range [...]string{"classifier_", "dmux_"} {
				if isPartOf(classifier, valueOr(holder, variable, nil).Lookup()) {
					return node
				}
			}
		}
	}
	return linkage.Object{}
}

func isPartOf(classifier, whole linkage.Object) bool {
	if levels, found := linkage.Find[*core.HierClassifier](whole); found {
		level, _ := linkage.Find[*core.AddressClassifier](classifier)
		return slices.Contains(levels.Levels, level)
	}
	return !whole.IsNil() && whole.Name() == classifier.Name()
}

func (n *network) straySender() (agent linkage.Object, text string) {
	address, port := n.addressText(n.stray.Src.Node), n.stray.Src.Port
	for _, node := range n.instancesOf("Node") {
		if valueOr(node, "address_", nil).String() != address || !node.Has("agents_") {
			continue
		}
		if agent := agentOnPort(node, port); !agent.IsNil() {
			return agent, fmt.Sprintf("%s on node %s", agent, address)
		}
	}
	return linkage.Object{}, fmt.Sprintf("port %d of node %s", port, address)
}
