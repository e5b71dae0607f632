package library

import (
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/pluginapi/units"
)

func (n *network) declareHierClassifier() {
	install := def("install", "prefix target", func(c *core.HierClassifier, prefix string, target core.Receiver) {
		c.Route(addressLevels(prefix), target)
	})
	n.Declare(&linkage.Class{
		Name: "Classifier/Hier", Help: "by each level of the destination address in turn",
		New: func() any { return &core.HierClassifier{Classifier: core.Classifier{Sim: n.Sim, Script: n}} },
		Commands: []linkage.Method{
			install,
			def("classifier", "level", (*core.HierClassifier).Level),
			def("defaulttarget", "target", func(c *core.HierClassifier, target core.Receiver) {
				for _, level := range c.Levels {
					level.SetDefaultTarget(target)
				}
			}),
		},
		Methods: []linkage.Method{
			install,
			def("init", "", n.initHierClassifier),
			def("clear", "prefix ?target?", func(c *core.HierClassifier, prefix string, _ ...string) {
				c.Route(addressLevels(prefix), nil)
			}),
		},
	})
}

func (n *network) initHierClassifier(self linkage.Call) {
	self.Next()
	c := linkage.As[*core.HierClassifier](self.Object)
	for _, field := range n.addresses {
		level := linkage.As[*core.AddressClassifier](n.New("Classifier/Addr"))
		level.Shift, level.Mask = field.Shift, field.Mask
		c.Levels = append(c.Levels, level)
	}
}

func addressLevels(address string) (levels []int) {
	for part := range strings.SplitSeq(address, ".") {
		levels = append(levels, units.Decimal(part))
	}
	return levels
}
