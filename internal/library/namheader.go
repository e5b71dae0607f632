package library

import (
	"slices"

	"nsgo/internal/linkage"
)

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

// namLinkList holds the links that nam draws: one of each pair of directions.
type namLinkList struct {
	links []linkage.Object       // a removed link leaves a nil one
	place map[linkage.Object]int // in links
}

func namLinkListMethods() *linkage.Class {
	list := &namLinkList{place: map[linkage.Object]int{}}
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		{Name: "register-nam-linkconfig", Args: "link", Run: list.register},
		{Name: "remove-nam-linkconfig", Args: "id id", Run: func(ns linkage.Object, a, b string) {
			if !list.remove(namLinkBetween(ns, a, b)) {
				list.remove(namLinkBetween(ns, b, a))
			}
		}},
		{Name: "dump-namlinks", Run: func(linkage.Object) {
			for _, link := range slices.DeleteFunc(list.links, linkage.Object.IsNil) {
				link.Do("dump-namconfig")
			}
			list.links = nil
			clear(list.place)
		}},
	}}
}

func namLinkBetween(ns linkage.Object, src, dst string) linkage.Object {
	link, _ := ns.LookupElem("link_", src+":"+dst)
	return link.Lookup()
}

func (list *namLinkList) remove(link linkage.Object) bool {
	place, listed := list.place[link]
	if listed {
		list.links[place] = linkage.Object{}
		delete(list.place, link)
	}
	return listed
}

// register moves link to the end of the list. It takes the place of the
// opposite link only if it alone has an orientation.
func (list *namLinkList) register(ns, link linkage.Object) {
	src, dst := linkEndIDs(link)
	opposite := namLinkBetween(ns, dst.String(), src.String())
	if _, listed := list.place[opposite]; listed {
		if namAttribute(opposite, "ORIENTATION", "") != "" || namAttribute(link, "ORIENTATION", "") == "" {
			return
		}
		list.remove(opposite)
	}
	list.remove(link)
	list.place[link] = len(list.links)
	list.links = append(list.links, link)
}
