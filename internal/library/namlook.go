package library

import (
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/pluginapi/suggest"
)

// This file holds how nodes and links look in nam (manual sections 49.2.1 to 49.2.4).

const namDefaultColor = "black"

func namAttribute(self linkage.Object, name, fallback string) string {
	if value, found := self.LookupElem("attr_", name); found {
		return value.String()
	}
	return fallback
}

func namAttributeSetter(method, attribute string) linkage.Method {
	return linkage.Method{Name: method, Args: "value", Run: func(self linkage.Object, value string) string {
		self.SetElem("attr_", attribute, value)
		return value
	}}
}

// settleNamAttribute gives an attribute its default if it has no value, and returns it.
func settleNamAttribute(self linkage.Object, name, fallback string) string {
	value := namAttribute(self, name, fallback)
	self.SetElem("attr_", name, value)
	return value
}

// putNamWords writes a line with one space between words, so that an empty value leaves no gap.
func putNamWords(ns linkage.Object, format string, args ...any) {
	ns.Do("puts-nam-config", ns.Linkage().Value(fmt.Sprintf(format, args...)).List())
}

// sharedNamMethods are those that nodes and links both have. Subject starts a line about one at the present time.
func sharedNamMethods(subject func(linkage.Object) string) []linkage.Method {
	label := func(method, attribute, flag string) linkage.Method {
		return linkage.Method{Name: method, Args: "text", Run: func(self linkage.Object, text string) string {
			quoted := `"` + text + `"`
			putNam(observedSimulator(self.Linkage()), "%s -S %s -%s %s -%s %s",
				subject(self), attribute, flag, quoted, strings.ToUpper(flag), namAttribute(self, attribute, `""`))
			self.SetElem("attr_", attribute, quoted)
			return quoted
		}}
	}
	return []linkage.Method{
		label("label", "DLABEL", "l"),
		label("label-color", "DCOLOR", "e"),
		label("label-at", "DIRECTION", "p"),
		{Name: "get-attribute", Args: "name", Run: func(self linkage.Object, name string) string { return namAttribute(self, name, "") }},
		{Name: "get-color", Run: func(self linkage.Object) string { return namAttribute(self, "COLOR", "") }},
		{Name: "change-color", Args: "color", Run: func(self linkage.Object, color string) { self.Do("color", color) }},
	}
}

func namNodeMethods() *linkage.Class {
	subject := func(node linkage.Object) string {
		return fmt.Sprintf("n -t %s -s %s", namNow(node.Linkage()), node.Get("id_"))
	}
	return &linkage.Class{Name: "Node", Methods: append(sharedNamMethods(subject), []linkage.Method{
		namAttributeSetter("shape", "SHAPE"),
		{Name: "get-shape", Run: func(node linkage.Object) string { return namAttribute(node, "SHAPE", "") }},
		{Name: "color", Args: "color", Run: colorNode},
		{Name: "add-mark", Args: "name color ?shape?", Run: func(node linkage.Object, name, color string, shape ...string) {
			node.SetElem("markColor_", name, color)
			node.SetElem("shape_", name, optionalArg(shape, "circle"))
			putNodeMark(node, name, "")
		}},
		{Name: "delete-mark", Args: "name", Run: func(node linkage.Object, name string) { putNodeMark(node, name, " -X") }},
		{Name: "dump-namconfig", Run: dumpNamNode},
	}...)}
}

func colorNode(node linkage.Object, color string) string {
	l := node.Linkage()
	if ns := observedSimulator(l); ns.Do("is-started").Bool() {
		putNamWords(ns, "n -t %.15g -s %s -S COLOR -c %s -o %s -i %s -I %s", l.Sim.Time(), node.Get("id_"),
			color, namAttribute(node, "COLOR", namDefaultColor), color, namAttribute(node, "LCOLOR", namDefaultColor))
	}
	node.SetElem("attr_", "COLOR", color)
	node.SetElem("attr_", "LCOLOR", color)
	return color
}

func putNodeMark(node linkage.Object, name, ending string) {
	l := node.Linkage()
	if color, marked := node.LookupElem("markColor_", name); marked {
		putNam(observedSimulator(l), "m -t %s -s %s -n %s -c %s -h %s%s", namNow(l), node.Get("id_"), name, color, node.Elem("shape_", name), ending)
	}
}

func dumpNamNode(node linkage.Object) {
	place := ""
	if node.Has("X_") && node.Has("Y_") {
		place = fmt.Sprintf("-x %s -y %s", node.Get("X_"), node.Get("Y_"))
		if height, found := node.Lookup("Z_"); found {
			place += " -Z " + height.String()
		}
	}
	settleNamAttribute(node, "DCOLOR", namDefaultColor)
	putNamWords(observedSimulator(node.Linkage()), "n -t * -a %s -s %s -S UP -v %s -c %s -i %s %s",
		node.Get("address_"), node.Get("id_"), settleNamAttribute(node, "SHAPE", "circle"),
		settleNamAttribute(node, "COLOR", namDefaultColor), settleNamAttribute(node, "LCOLOR", namDefaultColor), place)
}

func namLinkMethods() []*linkage.Class {
	subject := func(link linkage.Object) string { return namLinkSubject(link, "l", namNow(link.Linkage())) }
	return []*linkage.Class{
		{Name: "Link", Methods: append(sharedNamMethods(subject), []linkage.Method{
			namAttributeSetter("queuePos", "QUEUE_POS"),
			{Name: "orient", Args: "direction", Run: func(link linkage.Object, direction string) {
				doubtDirection(link.Linkage(), direction)
				link.SetElem("attr_", "ORIENTATION", direction)
				observedSimulator(link.Linkage()).Do("register-nam-linkconfig", link)
			}},
			{Name: "color", Args: "color", Run: func(link linkage.Object, color string) {
				if ns := observedSimulator(link.Linkage()); ns.Do("is-started").Bool() {
					putNamWords(ns, "%s -S COLOR -c %s -o %s", subject(link), color, namAttribute(link, "COLOR", namDefaultColor))
				}
				link.SetElem("attr_", "COLOR", color)
			}},
			{Name: "dump-nam-queueconfig", Run: func(link linkage.Object) {
				if angle, shown := link.LookupElem("attr_", "QUEUE_POS"); shown {
					putNam(observedSimulator(link.Linkage()), "%s -a %s", namLinkSubject(link, "q", "*"), angle)
				}
			}},
		}...)},
		{Name: "SimpleLink", Methods: []linkage.Method{{Name: "dump-namconfig", Run: dumpNamLink}}},
	}
}

func namLinkSubject(link linkage.Object, event, time string) string {
	src, dst := linkEndIDs(link)
	return fmt.Sprintf("%s -t %s -s %s -d %s", event, time, src, dst)
}

func dumpNamLink(link linkage.Object) {
	wire, orientation := link.Get("link_").Object(), ""
	if direction, found := link.LookupElem("attr_", "ORIENTATION"); found {
		orientation = " -o " + direction.String()
	}
	putNam(observedSimulator(link.Linkage()), "%s -S UP -r %s -D %s -c %s%s", namLinkSubject(link, "l", "*"),
		wire.Get("bandwidth_"), wire.Get("delay_"), settleNamAttribute(link, "COLOR", namDefaultColor), orientation)
}

// doubtDirection warns of a near miss only: nam also takes angles, and ignores what it does not know.
func doubtDirection(l *linkage.Linkage, direction string) {
	known := []string{"right", "left", "up", "down", "right-up", "right-down", "left-up", "left-down", "up-right", "down-right", "up-left", "down-left"}
	if !slices.Contains(known, direction) {
		if hint := suggest.Hint(direction, known); hint != "" {
			l.Warnf("nam knows no direction %q%s", direction, hint)
		}
	}
}
