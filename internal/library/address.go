package library

import (
	"math/bits"
	"strconv"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
)

// A flat address is a node's ID, below one bit that marks a group.
const (
	flatNodeBits = 30
	flatNodeMask = 1<<flatNodeBits - 1
)

// declareAddresses gives flat addresses. A plugin with another format calls `AddrParams layout`.
func (n *network) declareAddresses() {
	constant := func(name string, number int64) linkage.Method {
		value := tcl.Int(number)
		return def(name, "", func(linkage.Call, []*tcl.Value) *tcl.Value { return value })
	}
	n.useAddresses(flatAddresses())
	formatIs := func(format string) any {
		return func(class linkage.Object) bool { return class.Get("AddressFormat_").String() == format }
	}
	n.Declare(
		&linkage.Class{
			Name: "AddrParams", Super: "Object", Help: "the layout of an address (manual chapter 15)",
			Defaults: map[string]string{"ALL_BITS_SET": "0x7fffffff", "domain_num_": "1", "def_clusters": "4", "def_nodes": "5"},
			Optional: []string{"cluster_num_", "nodes_num_"},
			Procs: []linkage.Method{
				def("layout", "firstBit bits ?bits ...?", n.layOutAddresses),
				def("hlevel", "", func(linkage.Object) int { return len(n.addresses) }),
				def("nodebits", "", n.countNodeBits),
				def("NodeShift", "level", func(_ linkage.Object, level int) int { return n.addressField(level).Shift }),
				def("NodeMask", "level", func(_ linkage.Object, level int) int { return n.addressField(level).Mask }),
				constant("McastShift", flatNodeBits), constant("McastMask", 1),
				constant("PortShift", 0), constant("PortMask", 0),
				def("addr2id", "address", n.packAddress),
				def("id2addr", "id", n.unpackAddress),
				def("split-addrstr", "address", func(_ linkage.Object, address string) []string { return strings.Split(address, ".") }),
			},
		},
		&linkage.Class{
			Name: "Simulator",
			Defaults: map[string]string{
				"AddressFormat_": "DEF", "addressType_": "", "McastBaseAddr_": "0x40000000", "McastAddr_": strconv.Itoa(1 << flatNodeBits),
			},
			Methods: []linkage.Method{
				def("set-address-format", "format ?arg ...?", n.setAddressFormat),
				def("addressType", "format", func(ns linkage.Object, format string) { ns.Set("addressType_", format) }),
				def("expand-address", "", func(linkage.Object) {
					n.print("Warning: Simulator::expand-address is obsolete.  The node address is 31 bits wide\n")
				}),
				def("expand-port-field-bits", "bits", func(linkage.Object, int) {
					n.print("Warning: Simulator::expand-port-field-bits is obsolete.  Ports are 31 bits wide\n")
				}),
			},
			Procs: []linkage.Method{
				reader("address-format", "AddressFormat_"),
				def("default-addr?", "", formatIs("DEF")),
				def("hier-addr?", "", formatIs("HIER")),
			},
		},
	)
}

func (n *network) setAddressFormat(ns linkage.Object, format string, args ...linkage.Value) {
	switch method := "use-" + format + "-addresses"; {
	case format == "def" || format == "flat":
		const allocatorObjects = 3
		n.SkipHandles(allocatorObjects)
		n.useAddresses(flatAddresses())
		n.Class("Simulator").Set("AddressFormat_", "DEF")
	case format == "expanded":
		n.print("set-address-format expanded is obsoleted by 31-bit addressing.\n")
	case ns.Responds(method):
		ns.Do(method, linkage.Spread(args)...)
	default:
		linkage.Failf("no plugin provides the address format %q; use def, or see `ns plugin list` for what is installed", format)
	}
}

func flatAddresses() pluginapi.AddressLayout { return pluginapi.AddressLayout{{Mask: flatNodeMask}} }

func (n *network) useAddresses(layout pluginapi.AddressLayout) {
	if n.addresses = layout; layout.IsFlat() {
		n.Sim.Traces.SetAddressFormat(nil)
	} else {
		n.Sim.Traces.SetAddressFormat(layout.Append)
	}
}

// layOutAddresses gives each level its bits, from just below bit number free downwards.
func (n *network) layOutAddresses(_ linkage.Object, free, first int, others ...int) {
	var layout pluginapi.AddressLayout
	widths, room := append([]int{first}, others...), min(free, flatNodeBits+1)
	for _, width := range widths {
		if free -= width; width < 1 || free < 0 || free+width > room {
			linkage.Failf("an address cannot have levels of %v bits: each needs at least 1, and together they have %d", widths, room)
		}
		layout = append(layout, pluginapi.AddressField{Shift: free, Mask: 1<<width - 1})
	}
	n.useAddresses(layout)
}

func (n *network) addressField(level int) pluginapi.AddressField {
	if level < 1 || level > len(n.addresses) {
		linkage.Failf("an address has no level %d: levels count from 1, and there are %d", level, len(n.addresses))
	}
	return n.addresses[level-1]
}

func (n *network) countNodeBits(linkage.Object) (count int) {
	for _, field := range n.addresses {
		count += bits.Len(uint(field.Mask))
	}
	return count
}

func (n *network) packAddress(_ linkage.Object, address string) (int, error) {
	if n.addresses.IsFlat() {
		return int(units.Integer(address)) & flatNodeMask, nil
	}
	return n.addresses.Parse(address)
}

func (n *network) unpackAddress(_ linkage.Object, address string) (levels []int) {
	for _, field := range n.addresses {
		levels = append(levels, field.Of(int(units.Integer(address))))
	}
	return levels
}
