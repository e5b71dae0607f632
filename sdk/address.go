package sdk

import "nsgo/pluginapi"

// AddressLayout lists the levels of a node's address. It prints and reads addresses.
type AddressLayout = pluginapi.AddressLayout

// AddressLayout is the one that the script has chosen. Ask once and keep the
// answer: it takes several calls to the host.
func (o *Object) AddressLayout() AddressLayout {
	layout := make(AddressLayout, o.Run("AddrParams", "hlevel").Int())
	for i := range layout {
		layout[i].Shift, layout[i].Mask = o.Run("AddrParams", "NodeShift", i+1).Int(), o.Run("AddrParams", "NodeMask", i+1).Int()
	}
	return layout
}
