package library

import "nsgo/internal/linkage"

// namLinkList holds the links that nam draws: one of each pair of directions.
// It keeps their handles, so that listing a link does not wake it.
type namLinkList struct {
	links []string       // a removed link leaves an empty one
	place map[string]int // in links
}

func namLinkListMethods() *linkage.Class {
	list := &namLinkList{place: map[string]int{}}
	return &linkage.Class{Name: "Simulator", Methods: []linkage.Method{
		{Name: "register-nam-linkconfig", Args: "link", Run: list.register},
		{Name: "nam-register-link", Args: "id id", Run: list.registerNew},
		{Name: "remove-nam-linkconfig", Args: "id id", Run: func(ns linkage.Object, a, b string) {
			if !list.remove(linkHandle(ns, a, b)) {
				list.remove(linkHandle(ns, b, a))
			}
		}},
		{Name: "dump-namlinks", Run: func(ns linkage.Object) {
			for _, link := range list.links {
				if link != "" {
					ns.Linkage().Value(link).Object().Do("dump-namconfig")
				}
			}
			list.links = nil
			clear(list.place)
		}},
	}}
}

func linkHandle(ns linkage.Object, src, dst string) string {
	return elemOrEmpty(ns, "link_", src+":"+dst).String()
}

// oppositeHandle looks as a script's read does. In ns-2 this look can grow the
// hash table early, and so decides the order of `array names link_`.
func oppositeHandle(ns linkage.Object, src, dst string) string {
	handle, _ := ns.OTcl().Read("link_(" + dst + ":" + src + ")") // there need be none
	return handle.String()
}

func (list *namLinkList) remove(link string) bool {
	place, listed := list.place[link]
	if listed {
		list.links[place] = ""
		delete(list.place, link)
	}
	return listed
}

func (list *namLinkList) moveToEnd(link string) {
	list.remove(link)
	list.place[link] = len(list.links)
	list.links = append(list.links, link)
}

// register moves link to the end of the list. It takes the place of the
// opposite link only if it alone has an orientation.
func (list *namLinkList) register(ns, link linkage.Object) {
	src, dst := linkEndIDs(link)
	opposite := oppositeHandle(ns, src.String(), dst.String())
	if _, listed := list.place[opposite]; listed {
		if namAttribute(link, "ORIENTATION", "") == "" || namAttribute(ns.Linkage().Value(opposite).Object(), "ORIENTATION", "") != "" {
			return
		}
		list.remove(opposite)
	}
	list.moveToEnd(link.Name())
}

// registerNew is register for a link that cannot have an orientation yet.
func (list *namLinkList) registerNew(ns linkage.Object, src, dst string) {
	if _, listed := list.place[oppositeHandle(ns, src, dst)]; !listed {
		list.moveToEnd(linkHandle(ns, src, dst))
	}
}
