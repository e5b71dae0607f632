package tcl

import "strings"

type namespace struct {
	name     string // fully qualified
	parent   *namespace
	children map[string]*namespace
	commands map[string]*Command
	vars     VarTable
	exports  []string
	path     []*namespace // searched for commands before the global namespace
}

// splitQualified cuts a name after its last "::".
func splitQualified(name string) (qualifier, tail string) {
	i := strings.LastIndex(name, "::")
	if i < 0 {
		return "", name
	}
	return name[:i+2], name[i+2:]
}

func isAbsolute(name string) bool { return strings.HasPrefix(name, "::") }

func (ns *namespace) qualify(name string) string {
	if ns.parent == nil {
		return "::" + name
	}
	return ns.name + "::" + name
}

// descend follows a path of child names. It returns nil if one is missing and create is not set.
func (ns *namespace) descend(path string, create bool) *namespace {
	for path != "" && ns != nil {
		name, rest, _ := strings.Cut(path, "::")
		path = strings.TrimLeft(rest, ":")
		if name == "" {
			continue
		}
		if create && ns.children[name] == nil {
			enforce(len(ns.name)+len(name) < maxNamespaceName, errNamespaceTooLong)
			if ns.children == nil {
				ns.children = map[string]*namespace{}
			}
			ns.children[name] = &namespace{name: ns.qualify(name), parent: ns, commands: map[string]*Command{}}
		}
		ns = ns.children[name]
	}
	return ns
}

// namespaceAt resolves a path from the current namespace.
func (in *Interp) namespaceAt(path string, create bool) *namespace {
	if isAbsolute(path) {
		return in.global.descend(path, create)
	}
	return in.frame.namespace.descend(path, create)
}

// candidates returns the namespaces to search for a name with this qualifier. Either may be nil.
func (in *Interp) candidates(qualifier string) [2]*namespace {
	return [2]*namespace{in.namespaceAt(qualifier, false), in.global.descend(qualifier, false)}
}

// namespaceVar finds a variable outside procedures, without following links.
func (in *Interp) namespaceVar(name string, create bool) *Var {
	qualifier, tail := splitQualified(name)
	homes := in.candidates(qualifier)
	for _, home := range homes {
		if home == nil {
			continue
		}
		if v := home.vars.Lookup(tail); v != nil && (v.isSet() || v.declared || v.link != nil || home == homes[0]) {
			return v
		}
	}
	if !create || homes[0] == nil {
		return nil
	}
	return homes[0].vars.Create(tail)
}
