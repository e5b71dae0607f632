package library

import (
	"strconv"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
)

// declareGroups declares group addresses and the classifier that tells them apart. Plugins fill it.
func (n *network) declareGroups() {
	n.Declare(
		&linkage.Class{
			Name: "Classifier/Multicast", Help: "by source, group and incoming interface",
			New: func() any {
				return &core.GroupClassifier{Classifier: core.Classifier{Sim: n.Sim, Script: n}, Groups: n}
			},
			Commands: []linkage.Method{
				def("set-hash", "source group slot interface", func(c *core.GroupClassifier, source, group string, slot int, in string) {
					c.Add(groupKey(source, group), core.GroupEntry{Interface: interfaceLabel(in), Slot: slot})
				}),
				def("change-iface", "source group old new", func(c *core.GroupClassifier, source, group, from, to string) {
					if entry := c.Find(groupKey(source, group), units.Decimal(from)); entry != nil {
						entry.Interface = units.Decimal(to)
					}
				}),
				def("lookup", "source group interface", func(c *core.GroupClassifier, source, group, in string) core.Receiver {
					if entry := c.Find(groupKey(source, group), interfaceLabel(in)); entry != nil {
						return c.Slot(entry.Slot)
					}
					return nil
				}),
				def("lookup-iface", "source group", func(c *core.GroupClassifier, source, group string) string {
					if entry := c.Find(groupKey(source, group), core.AnyInterface); entry != nil {
						return strconv.Itoa(entry.Interface)
					}
					return ""
				}),
				def("clearAll", "", (*core.GroupClassifier).Forget),
			},
		},
		&linkage.Class{Name: "Node", Procs: []linkage.Method{
			def("allocaddr", "", func(linkage.Object) linkage.Value {
				class := n.Class("Simulator")
				address := class.Get("McastAddr_")
				class.Set("McastAddr_", int(units.Integer(address.String()))+1)
				return address
			}),
			def("expandaddr", "", func(linkage.Object) {
				n.simulator().Do("set-address-format", "expanded")
				n.print("Backward compatibility: Use \"set-address-format expanded\" instead of \"Node expandaddr\";\n")
			}),
		}},
	)
}

// groupKey takes x for any source.
func groupKey(source, group string) core.GroupKey {
	key := core.GroupKey{Source: int(int32(units.Integer(source))), Group: int(int32(units.Integer(group)))}
	if source == "x" {
		key.Source = core.AnySource
	}
	return key
}

// interfaceLabel takes * for any interface, and ? for the node's own agents.
func interfaceLabel(word string) int {
	switch word {
	case "*":
		return core.AnyInterface
	case "?":
		return pluginapi.UnknownInterface
	}
	return units.Decimal(word)
}

// UnknownGroup lets the script make or correct a classifier's entry.
func (n *network) UnknownGroup(c *core.Classifier, p *core.Packet, wrongInterface bool) bool {
	code := "cache-miss"
	if wrongInterface {
		code = "wrong-iif"
	}
	return units.Decimal(n.ObjectOf(c).Do("new-group", p.Src.Node, p.Dst.Node, p.Interface, code).String()) != 0
}
