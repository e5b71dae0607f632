package library

import (
	"strconv"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/units"
)

// A flat address is a node's ID, below one bit that marks a group.
const (
	flatNodeBits = 30
	flatNodeMask = 1<<flatNodeBits - 1
)

// declareAddresses gives flat addresses. A plugin with another format replaces the procs of AddrParams.
func (n *network) declareAddresses() {
	constant := func(name string, number int64) linkage.Method {
		value := tcl.Int(number)
		return def(name, "", func(linkage.Call, []*tcl.Value) *tcl.Value { return value })
	}
	flatten := func(_ linkage.Object, address string) int64 { return units.Integer(address) & flatNodeMask }
	formatIs := func(format string) any {
		return func(class linkage.Object) bool { return class.Get("AddressFormat_").String() == format }
	}
	n.Declare(
		&linkage.Class{
			Name: "AddrParams", Super: "Object", Help: "the layout of an address (manual chapter 15)",
			Defaults: map[string]string{"ALL_BITS_SET": "0x7fffffff", "domain_num_": "1", "def_clusters": "4", "def_nodes": "5"},
			Procs: []linkage.Method{
				constant("hlevel", 1), constant("nodebits", flatNodeBits),
				constant("NodeShift", 0), constant("NodeMask", flatNodeMask),
				constant("McastShift", flatNodeBits), constant("McastMask", 1),
				constant("PortShift", 0), constant("PortMask", 0),
				def("addr2id", "address", flatten),
				def("id2addr", "id", flatten),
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
		n.Class("Simulator").Set("AddressFormat_", "DEF")
	case format == "expanded":
		n.print("set-address-format expanded is obsoleted by 31-bit addressing.\n")
	case ns.Responds(method):
		ns.Do(method, linkage.Spread(args)...)
	default:
		linkage.Failf("no plugin provides the address format %q; use def, or see `ns plugin list` for what is installed", format)
	}
}
