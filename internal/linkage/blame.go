package linkage

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/suggest"
)

// grave is what messages can still say of a deleted object.
type grave struct {
	class         string
	made, deleted tcl.Pos
}

// Running does the work of `$ns run`. That line is no help to find an error in an event; see Blame.
func (l *Linkage) Running(work func() error) error {
	outer := l.runLine
	defer func() { l.runLine = outer }()
	l.runLine = l.Interp.Position()
	return work()
}

func (l *Linkage) inPacketEvent() bool {
	return l.runLine != (tcl.Pos{}) && l.runLine == l.Interp.Position()
}

// Blame places an error at the line that made the object, if no line but `$ns run` is running.
func (o Object) Blame(err error) error {
	l := o.linkage
	if o.IsNil() || !l.inPacketEvent() || o.shadow().made == (tcl.Pos{}) || o.shadow().made == l.runLine || tcl.IsFatal(err) {
		return err
	}
	return &tcl.Error{Message: err.Error(), Pos: o.shadow().made, Stack: []tcl.StackFrame{{Name: "$ns run", Pos: l.runLine}}}
}

// Legend has a line for each object that a report names only by its handle.
func (l *Linkage) Legend(report string) string {
	var legend strings.Builder
	var seen []string
	for _, handle := range regexp.MustCompile(`\b_o\d+\b`).FindAllString(report, -1) {
		if slices.Contains(seen, handle) || strings.Contains(report, handle+" (made at") {
			continue
		}
		seen = append(seen, handle)
		if dead, found := l.graves[handle]; found {
			fmt.Fprintf(&legend, "\n    %s was the %s made at %s and deleted at %s; delete it only when nothing uses it",
				handle, dead.class, dead.made, dead.deleted)
		} else if object := l.Value(handle).Lookup(); !object.IsNil() && object.shadow().made != (tcl.Pos{}) {
			fmt.Fprintf(&legend, "\n    %s is the %s made at %s", handle, object.Class().Name(), object.shadow().made)
		}
	}
	return legend.String()
}

func (l *Linkage) notAnObject(name string) error {
	if number, err := strconv.Atoi(strings.TrimPrefix(name, "_o")); err == nil && name[0] == '_' && number <= l.lastHandle {
		return fmt.Errorf("the object %s has been deleted, but is still in use", name)
	}
	problem := fmt.Sprintf("%q%s is not an object", name, l.WhereWritten(tcl.Str(name)))
	for _, variable := range [...]string{name, "::" + name} {
		if _, err := l.Interp.GetVar(variable); err == nil {
			return fmt.Errorf("%s; did you mean $%s?", problem, name)
		}
	}
	switch {
	case slices.Contains(l.ClassNames(), name):
		return fmt.Errorf("%s but a class; make one with [new %s]", problem, name)
	case strings.HasPrefix(name, "$"):
		return fmt.Errorf("%s; braces keep a $ as it is, so use quotes, or [brackets] to run a command", problem)
	}
	return fmt.Errorf("%s; give what `new` or `$ns node` returned, as in $name", problem)
}

// classHint suggests a class: one spelt much the same, one of which name is a part, or else the others of its family.
func classHint(name string, classes []string) string {
	if hint := suggest.Hint(name, classes); hint != "" {
		return hint
	}
	slash := strings.LastIndexByte(name, '/') + 1
	family, leaf := name[:slash], name[slash:]
	var kinds []string
	for _, class := range classes {
		kind, inFamily := strings.CutPrefix(class, family)
		if leaf != "" && inFamily && class != name && (strings.HasPrefix(kind, leaf) || strings.HasSuffix(class, "/"+leaf)) {
			return "; did you mean " + class + "?"
		}
		if inFamily && !strings.Contains(kind, "/") {
			kinds = append(kinds, kind)
		}
	}
	const mostListed = 24
	if family == "" || len(kinds) == 0 || len(kinds) > mostListed {
		return ""
	}
	return fmt.Sprintf("; the kinds of %s are %s.", family[:slash-1], strings.Join(kinds, ", "))
}

// NoSuchMethod is the error of a call that the object does not know.
func (o Object) NoSuchMethod(name string) error {
	names, class := o.MethodNames(), o.Class().Name()
	hint := suggest.Hint(name, names)
	longer := slices.IndexFunc(names, func(known string) bool { return strings.HasPrefix(known, name+"-") })
	switch {
	case o.linkage.inPacketEvent():
		hint = fmt.Sprintf(", which the simulation calls; define it with `%s instproc %s`", class, name)
	case hint == "" && longer >= 0:
		hint = "; did you mean " + names[longer] + "?"
	case hint == "" && o.linkage.Provides(class):
		hint = fmt.Sprintf("; is it the object you meant? `ns describe %s` lists its methods", class)
	}
	return o.Blame(fmt.Errorf("%s has no method %s%s", o, name, hint))
}
