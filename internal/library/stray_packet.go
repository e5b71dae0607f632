package library

import (
	"fmt"
	"strconv"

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
	case node.Get("dmux_").String() == classifier.Name() || node.Get("address_").String() == strconv.Itoa(p.Dst.Node):
		problem = fmt.Sprintf("node %s has no agent on port %d; attach the receiver with `$ns attach-agent` before `$ns connect`",
			node.Get("id_"), p.Dst.Port)
	default:
		problem = fmt.Sprintf("there is no route from node %s to node %d; join them with links in that direction before `$ns run`",
			node.Get("id_"), p.Dst.Node)
	}
	linkage.Failf("at %.9g s a packet from %s cannot be delivered: %s", n.Sim.Time(), n.describeSender(), problem)
}

// nodeThatOwns returns a nil Object if the classifier is not a node's.
func (n *network) nodeThatOwns(classifier linkage.Object) linkage.Object {
	for _, node := range n.nodesByID(n.simulator()) {
		holders := append(objectsIn(node, "reg_module_"), node)
		for _, holder := range holders {
			for _, variable := range [...]string{"classifier_", "dmux_"} {
				if valueOr(holder, variable, nil).String() == classifier.Name() {
					return node
				}
			}
		}
	}
	return linkage.Object{}
}

func (n *network) describeSender() string {
	source := n.stray.Src
	if node, found := n.simulator().LookupElem("Node_", strconv.Itoa(source.Node)); found {
		if agent := agentOnPort(node.Object(), source.Port); !agent.IsNil() {
			return fmt.Sprintf("%s on node %d", agent, source.Node)
		}
	}
	return fmt.Sprintf("port %d of node %d", source.Port, source.Node)
}
