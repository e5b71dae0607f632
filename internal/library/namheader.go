package library

import "nsgo/internal/linkage"

// namHeaderMethods write the layout that starts nam's file. Each part is a method that a plugin can replace.
func namHeaderMethods() *linkage.Class {
	nodes := func(lans bool) func(linkage.Object) {
		return func(ns linkage.Object) {
			for _, node := range objectsIn(ns, "Node_") {
				if node.Do("is-lan?").Bool() == lans {
					node.Do("dump-namconfig")
				}
			}
		}
	}
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		{Name: "nam-start", Run: func(ns linkage.Object) { ns.Do("init-nam") }},
		{Name: "init-nam", Run: writeNamHeader},
		{Name: "dump-namversion", Args: "version", Run: func(ns linkage.Object, version string) { putNam(ns, "V -t * -v %s -a 0", version) }},
		{Name: "dump-namwireless", Run: dumpNamArea},
		{Name: "dump-namaddress", Run: dumpNamAddressFormat},
		{Name: "dump-namcolors", Run: func(ns linkage.Object) {
			for _, flow := range ns.OTcl().ElemNames("color_") {
				putNam(ns, "c -t * -i %s -n %s", flow, ns.Elem("color_", flow))
			}
		}},
		{Name: "dump-namnodes", Run: nodes(false)},
		{Name: "dump-namlans", Run: nodes(true)},
		{Name: "dump-namqueues", Run: func(ns linkage.Object) {
			for _, link := range objectsIn(ns, "link_") {
				link.Do("dump-nam-queueconfig")
			}
		}},
	}}
}

func writeNamHeader(ns linkage.Object) {
	ns.Set("annotationSeq_", 0)
	if firstTraceFile(ns, namConfigFiles()...) != "" {
		ns.Do("dump-namversion", "1.0a5")
		for _, part := range []string{"wireless", "address", "colors", "nodes", "links", "lans", "queues"} {
			ns.Do("dump-nam" + part)
		}
	}
	ns.Do("dump-namagents") // an agent may have a file of its own
}

// dumpNamArea gives the size of the ground, if the script has set it or has placed any node.
func dumpNamArea(ns linkage.Object) {
	const leastSide = 10
	l := ns.Linkage()
	needed := textOfVar(ns, "namNeedsW_") == "1"
	side := func(given, coordinate string) linkage.Value {
		if value, found := ns.Lookup(given); found {
			return value
		}
		longest := l.Value(leastSide)
		for _, node := range l.Class("Node").OTcl().AsClass().Instances() {
			if place, placed := l.Wrap(node).Lookup(coordinate); placed {
				needed = true
				if place.Float() > longest.Float() {
					longest = place
				}
			}
		}
		return longest
	}
	if width, height := side("namWx_", "X_"), side("namWy_", "Y_"); needed {
		putNam(ns, "W -t * -x %s -y %s", width, height)
	}
}

func dumpNamAddressFormat(ns linkage.Object) {
	format := ns.Linkage().Class("AddrParams")
	levels := format.Do("hlevel").Int()
	putNam(ns, "A -t * -n %d -p 0 -o %s -c %s -a %s", levels, format.Get("ALL_BITS_SET"), format.Do("McastShift"), format.Do("McastMask"))
	for level := 1; level <= levels; level++ {
		putNam(ns, "A -t * -h %d -m %s -s %s", level, format.Do("NodeMask", level), format.Do("NodeShift", level))
	}
}
