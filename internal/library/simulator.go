package library

import (
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/otcl"
	"nsgo/pluginapi/suggest"
)

// The moments at which a plugin's script can act, with `$ns add-hook moment command`.
const (
	afterNodeConfig = "node-config" // the options are stored
	afterNewNode    = "node"        // given the node
	afterNewLink    = "link"        // given the link, before it is traced
	beforeRouting   = "run"         // in `$ns run`, before routes are made
	afterRoutes     = "routes"      // compute-routes has run
	afterRerouting  = "reroute"     // links have failed or recovered, and the routes are made again
)

func (n *network) declareSimulator() {
	n.Declare(&linkage.Class{
		Name: "Simulator", Help: "builds a network and runs it (manual chapter 4)",
		Defaults: map[string]string{"node_factory_": "Node", "nsv1flag": "0", "nix-routing": "0", "useasim_": "1"},
		Methods: []linkage.Method{
			def("init", "?-multicast on?", n.initSimulator),
			def("run", "", n.runSimulator),
			def("is-started", "", func(ns linkage.Object) bool { return ns.Has("started_") }),
			reader("nullagent", "nullAgent_"),
			def("add-hook", "moment command", addHook),
			def("warn-user", "message", func(_ linkage.Object, message string) { n.Warnf("%s", message) }),
			def("read-text", "file", func(_ linkage.Object, path string) string { return readText(n.Linkage, path) }),
			def("where-written", "value", func(_ linkage.Object, value linkage.Value) string { return n.WhereWritten(value.Value) }),
			def("has-method", "name", func(ns linkage.Object, name string) bool {
				return ns.Responds(name) || n.Plugins.Discover() && ns.Responds(name)
			}),
			def("multicast?", "", func(ns linkage.Object) linkage.Value { return valueOr(ns, "multiSim_", 0) }),
		},
		Procs: []linkage.Method{def("instance", "", func(linkage.Object) linkage.Object { return n.simulator() })},
	})
}

func (n *network) initSimulator(ns linkage.Call, args ...linkage.Value) {
	if others := n.instancesOf("Simulator"); len(others) > 1 && others[0].Has("scheduler_") && !others[0].Has("started_") && n.nodeCount() > 0 {
		n.Warnf("there is a %s already, and its nodes are not part of a new one; make only one", others[0])
	}
	ns.Do("create_packetformat")
	ns.Do("use-scheduler", "Calendar")
	ns.Set("nullAgent_", n.New("Agent/Null"))
	ns.Do("set-address-format", "def")
	if len(args) > 0 && strings.HasPrefix(args[0].String(), "-") {
		// As in ns-2, an option is on whatever its value.
		if option := args[0].String()[1:]; ns.Responds(option) {
			ns.Do(option, args)
		} else {
			linkage.Failf("new Simulator: no plugin provides the option -%s; `ns plugin list` shows what is installed", option)
		}
	}
	ns.Next()
}

// simulator returns the script's Simulator.
func (n *network) simulator() linkage.Object {
	for classes := []*otcl.Class{n.Class("Simulator").OTcl().AsClass()}; len(classes) > 0; {
		if instances := classes[0].Instances(); len(instances) > 0 {
			return n.Wrap(instances[len(instances)-1])
		}
		classes = append(classes[1:], classes[0].Subclasses()...)
	}
	linkage.Failf("there is no simulator yet; start the script with `set ns [new Simulator]`")
	return linkage.Object{}
}

// instancesOf lists the objects of a class and of those below it.
func (n *network) instancesOf(class string) (objects []linkage.Object) {
	for classes := []*otcl.Class{n.Class(class).OTcl().AsClass()}; len(classes) > 0; classes = append(classes[1:], classes[0].Subclasses()...) {
		for _, instance := range classes[0].Instances() {
			objects = append(objects, n.Wrap(instance))
		}
	}
	return objects
}

func (n *network) runSimulator(ns linkage.Object) {
	n.runHooks(ns, beforeRouting)
	ns.Do("get-routelogic").Object().Do("configure")
	ns.Set("started_", 1)
	for _, node := range objectsIn(ns, "Node_") {
		node.Do("reset")
	}
	for _, key := range ns.OTcl().ElemNames("link_") {
		link := ns.Elem("link_", key)
		if plain := n.plainLinkNamed(link); plain != nil {
			plain.Queue.Reset()
		} else {
			link.Object().Do("queue").Object().Do("reset")
		}
	}
	ns.Do("nam-start")
	ns.Get("scheduler_").Object().Do("run")
}

// objectsIn lists the objects in an instance array, in the order of `array names`.
func objectsIn(owner linkage.Object, array string) []linkage.Object {
	keys := owner.OTcl().ElemNames(array)
	objects := make([]linkage.Object, len(keys))
	for i, key := range keys {
		objects[i] = owner.Elem(array, key).Object()
	}
	return objects
}

func addHook(ns linkage.Object, moment string, command linkage.Value) {
	if moments := []string{afterNodeConfig, afterNewNode, afterNewLink, beforeRouting, afterRoutes, afterRerouting}; !slices.Contains(moments, moment) {
		linkage.Failf("there is no hook %q%s (there are %s)", moment, suggest.Hint(moment, moments), strings.Join(moments, ", "))
	}
	hooks := elemOrEmpty(ns, "hooks_", moment).List()
	if !slices.ContainsFunc(hooks, func(hook linkage.Value) bool { return hook.String() == command.String() }) {
		ns.SetElem("hooks_", moment, append(hooks, command))
	}
}

func (n *network) runHooks(ns linkage.Object, moment string, args ...any) {
	if hooks, found := ns.LookupElem("hooks_", moment); found {
		for _, hook := range hooks.List() {
			n.Call(append(linkage.Spread(hook.List()), args...)...)
		}
	}
}
