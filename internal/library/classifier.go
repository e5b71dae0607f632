package library

import (
	"fmt"
	"slices"
	"strconv"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
)

func (n *network) declareClassifiers() {
	table := func() core.Classifier { return core.Classifier{Sim: n.Sim, Script: n} }
	hash := func(name, help string, fields core.FlowFields) *linkage.Class {
		return &linkage.Class{Name: "Classifier/Hash/" + name, Help: help, New: func() any {
			return &core.HashClassifier{Classifier: table(), Fields: fields}
		}}
	}
	n.Declare(
		&linkage.Class{
			Name: "Classifier", Help: "passes each packet to one of its slots (manual section 5.4)",
			New:      func() any { c := table(); return &c },
			Commands: slotCommands(), Methods: n.slotMethods(),
		},
		&linkage.Class{Name: "Classifier/Addr", Help: "by destination address", New: func() any { return &core.AddressClassifier{Classifier: table()} }},
		&linkage.Class{Name: "Classifier/Port", Help: "by destination port", New: func() any { return &core.PortClassifier{Classifier: table()} }},
		&linkage.Class{Name: "Classifier/MultiPath", Help: "each slot in turn", New: func() any { return &core.MultiPathClassifier{Classifier: table()} }},
		&linkage.Class{
			Name: "Classifier/Replicator", Help: "a copy to every slot",
			New:      func() any { return &core.Replicator{Classifier: table()} },
			Commands: []linkage.Method{def("slots", "", filledSlots)},
		},
		&linkage.Class{
			Name: "Classifier/Hash", Help: "by flow, through a table",
			Defaults: map[string]string{"default_": "-1"},
			Commands: flowCommands(),
			Methods: []linkage.Method{
				def("init", "?buckets?", n.initHashClassifier),
				def("dump", "", func(c linkage.Call) {
					c.Next()
					n.print(fmt.Sprintf("\t%s default\n", c.Get("default_")))
				}),
			},
		},
		hash("Fid", "by flow ID", core.ByFlowID),
		hash("SrcDest", "by source and destination", core.BySource|core.ByDestination),
		hash("SrcDestFid", "by source, destination and flow ID", core.BySource|core.ByDestination|core.ByFlowID),
		&linkage.Class{
			Name: "Classifier/Hash/Dest", Help: "by destination: a node's forwarding table",
			New: func() any {
				return &core.DestClassifier{HashClassifier: core.HashClassifier{Classifier: table(), Fields: core.ByDestination}}
			},
			Commands: []linkage.Method{def("install", "destination target", (*core.DestClassifier).Route)},
		},
	)
}

func (n *network) initHashClassifier(self linkage.Call, _ []*tcl.Value) *tcl.Value {
	self.Next()
	if c, found := linkage.Find[*core.Classifier](self.Object); found {
		layout := n.Class("AddrParams")
		c.Shift, c.Mask = layout.Do("NodeShift", 1).Int(), layout.Do("NodeMask", 1).Int()
	}
	return nil
}

func slotCommands() []linkage.Method {
	return []linkage.Method{
		def("install", "slot target", core.Slots.Install),
		def("installNext", "target", func(c core.Slots, target core.Receiver) int {
			slot := c.SlotCount()
			c.Install(slot, target)
			return slot
		}),
		def("clear", "slot", func(c core.Slots, slot int) { c.Install(slot, nil) }),
		def("alloc-port", "nullagent", core.Slots.FreeSlot),
		def("slot", "slot", func(c core.Slots, slot int) core.Receiver {
			if c.Slot(slot) == nil {
				linkage.Failf("Classifier: no object at slot %d", slot)
			}
			return c.Slot(slot)
		}),
		def("findslot", "target", func(c core.Slots, target core.Receiver) int {
			for slot := range c.SlotCount() {
				if c.Slot(slot) == target {
					return slot
				}
			}
			return -1
		}),
		def("defaulttarget", "", func(c *core.Classifier) core.Receiver { return c.DefaultTarget }),
		def("defaulttarget", "target", (*core.Classifier).SetDefaultTarget),
		ignored("reset"),
	}
}

func filledSlots(c core.Slots) (targets []core.Receiver) {
	for slot := range c.SlotCount() {
		if target := c.Slot(slot); target != nil {
			targets = append(targets, target)
		}
	}
	return targets
}

// slotMethods keep the array slots_, which holds what scripts have installed.
func (n *network) slotMethods() []linkage.Method {
	return []linkage.Method{
		def("install", "slot target", func(c linkage.Object, slot, target linkage.Value) {
			c.Do("cmd", "install", slot, target)
			c.SetElem("slots_", slot.String(), target)
		}),
		def("installNext", "target", func(c linkage.Object, target linkage.Value) linkage.Value {
			slot := c.Do("cmd", "installNext", target)
			c.SetElem("slots_", slot.String(), target)
			return slot
		}),
		def("adjacents", "", func(c linkage.Object) linkage.Value { return c.Do("array", "get", "slots_") }),
		def("in-slot?", "slot", func(c linkage.Object, slot string) linkage.Value { return elemOrEmpty(c, "slots_", slot) }),
		def("dump", "", n.dumpClassifier),
		def("no-slot", "slot", n.failForStray),
	}
}

func (n *network) dumpClassifier(c linkage.Object) {
	slots := c.OTcl().ElemNames("slots_")
	slices.SortFunc(slots, func(a, b string) int { return n.Value(a).Int() - n.Value(b).Int() })
	n.print(fmt.Sprintf("classifier %s\n\t%s offset\n\t%s shift\n\t%s mask\n\t%d slots\n",
		c.Name(), c.Get("offset_"), c.Get("shift_"), c.Get("mask_"), len(slots)))
	for _, slot := range slots {
		target := c.Elem("slots_", slot).Object()
		n.print(fmt.Sprintf("\t\tslot %s: %s (%s)\n", slot, target.Name(), target.Class().Name()))
	}
}

func flowCommands() []linkage.Method {
	return []linkage.Method{
		def("set-hash", "bucket src dst fid slot", func(c core.Flows, _ string, src, dst, flow, slot int) {
			c.SetFlow(core.FlowKey{Src: src, Dst: dst, Flow: flow}, slot)
		}),
		def("lookup", "bucket src dst fid", func(c core.Flows, _ string, src, dst, flow int) core.Receiver {
			return c.Slot(c.SlotOf(core.FlowKey{Src: src, Dst: dst, Flow: flow}))
		}),
		def("del-hash", "src dst fid", func(c core.Flows, src, dst, flow int) int {
			key := core.FlowKey{Src: src, Dst: dst, Flow: flow}
			slot := c.SlotOf(key)
			if slot < 0 {
				linkage.Failf("the classifier has no flow %d from %d to %d to delete", flow, src, dst)
			}
			c.DeleteFlow(key)
			return slot
		}),
	}
}

// NoSlot gives the script its chance to handle a packet that has nowhere to go.
func (n *network) NoSlot(c *core.Classifier, p *core.Packet, slot int) {
	n.stray.Common = p.Common
	n.ObjectOf(c).Do("no-slot", slot)
}

// UnknownFlow lets the script add a flow to a hash classifier.
func (n *network) UnknownFlow(c *core.Classifier, p *core.Packet) {
	if classifier := n.ObjectOf(c); classifier.Responds("unknown-flow") {
		classifier.Do("unknown-flow", unsigned32(p.Src.Node), unsigned32(p.Dst.Node), unsigned32(p.Flow))
	}
}

// NoReplicas tells the script that a replicator has no targets left.
func (n *network) NoReplicas(c *core.Classifier, p *core.Packet) {
	n.ObjectOf(c).Do("drop", p.Src.Node, p.Dst.Node, p.Interface)
}

// unsigned32 shows a number as ns-2's %u does.
func unsigned32(number int) string { return strconv.FormatUint(uint64(uint32(number)), 10) }
