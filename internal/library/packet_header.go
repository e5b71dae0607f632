package library

import (
	"strconv"
	"strings"

	"nsgo/internal/linkage"
)

// declareHeaders declares the choice of packet headers (manual section 12.1.2).
//
// A packet here holds only the headers that it uses, so there is nothing to save
// by removing one. The choice is kept in tab_ for scripts that read it back.
func (n *network) declareHeaders() {
	n.Declare(
		&linkage.Class{
			Name: "PacketHeaderManager", Help: "the script's choice of packet headers, which changes no result",
			Defaults: map[string]string{"hdrlen_": "0", "tab_(Common)": "1"},
		},
		&linkage.Class{Name: "Simulator", Methods: []linkage.Method{
			def("create_packetformat", "", func(ns linkage.Object) { ns.Set("packetManager_", n.New("PacketHeaderManager")) }),
		}},
	)
	n.listPacketTypes()
	manager := func() linkage.Object { return n.Class("PacketHeaderManager") }
	setAll := func(chosen bool) any {
		return func(*linkage.Linkage) {
			for _, key := range manager().OTcl().ElemNames("tab_") {
				manager().SetElem("tab_", key, chosen || key == "Common")
			}
		}
	}
	setNamed := func(chosen bool) any {
		return func(_ *linkage.Linkage, names ...string) {
			for _, name := range names {
				manager().SetElem("tab_", "PacketHeader/"+name, chosen)
			}
		}
	}
	n.Proc(def("add-packet-header", "?name ...?", setNamed(true)))
	n.Proc(def("remove-packet-header", "?name ...?", setNamed(false)))
	n.Proc(def("add-all-packet-headers", "", setAll(true)))
	n.Proc(def("remove-all-packet-headers", "", setAll(false)))
}

// listPacketTypes fills the global arrays ptype, of numbers by lower-case name, and pvals, of names by number.
func (n *network) listPacketTypes() {
	numbers, names := []any{"error", -1}, []any{-1, "error"}
	for _, declared := range n.Sim.Headers.Types() {
		numbers = append(numbers, strings.ToLower(declared.Name), int(declared.Number))
		names = append(names, strconv.Itoa(int(declared.Number)), declared.Name)
	}
	n.Call("array", "set", "::ptype", numbers)
	n.Call("array", "set", "::pvals", names)
}
