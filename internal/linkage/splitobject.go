package linkage

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/suggest"
	"nsgo/pluginapi/units"
	"nsgo/registry"
)

// defineSplitObject defines the root of all classes with a native side, and new and delete.
func (l *Linkage) defineSplitObject() {
	l.system.Class("Object").DefineInst("unknown", l.method(&overloads{methods: []Method{{Run: l.unknownMethod}}}))
	l.system.OnLongSet = l.forgiveLongSet
	procs := []Method{
		{"getid", "", func(Object) string { return l.newHandle() }},
		{"is-class", "name", func(_ Object, name string) bool { return !l.FindClass(name).IsNil() }},
	}
	l.defineDeclared(&Class{
		Name: "SplitObject", Super: "Object",
		Methods: []Method{
			{"init", "?arg ...?", func(self Call, args []*tcl.Value) *tcl.Value {
				self.Next()
				return l.createShadow(self, args)
			}},
			{"create-shadow", "?arg ...?", l.createShadow},
			{"cmd", "command ?arg ...?", l.nativeCommand},
			{"destroy", "", destroy},
			{"init-instvar", "name", func(self Object, name string) {
				if value := classDefault(self.otcl.Class(), name); value != nil {
					self.Set(name, value)
				}
			}},
		},
		Commands: []Method{
			{"trace", "variable", func(self Object, name string) { l.traceVariable(self, name, self) }},
			{"trace", "variable tracer", l.traceVariable},
		},
		Procs: procs,
	})
	l.Declare(&Class{Name: "TclObject", Procs: procs})
	l.Proc(Method{"new", "class ?arg ...?", func(l *Linkage, class string, args ...Value) Object {
		return l.New(class, Spread(args)...)
	}})
	l.Proc(Method{"delete", "object", func(_ *Linkage, object Object) { object.Do("destroy") }})
}

// forgiveLongSet ignores what follows the value, as ns-2 does for a split object. It is most often a comment.
func (l *Linkage) forgiveLongSet(object *otcl.Object, extra []*tcl.Value) bool {
	if !l.Wrap(object).IsA("SplitObject") {
		return false
	}
	if first := extra[0].String(); !strings.HasPrefix(first, "#") {
		l.Warnf("set takes one value, so the words from %q on are ignored", first)
	}
	return true
}

func (l *Linkage) newHandle() string {
	l.lastHandle++
	return "_o" + strconv.Itoa(l.lastHandle)
}

// SkipHandles passes over handles that ns-2 spends on objects that we do without.
// Scripts sort objects by handle, so the numbers decide results.
func (l *Linkage) SkipHandles(count int) { l.lastHandle += count }

// New makes an object, as the script command new does.
func (l *Linkage) New(class string, args ...any) Object {
	made := l.Class(class)
	handle := l.newHandle()
	made.Do("create", append([]any{handle}, args...)...)
	object := Object{l.system.Object(handle), l}
	if object.IsNil() {
		Failf("a new %s destroyed itself while it was made", class)
	}
	object.shadow()
	return object
}

// scriptPosition is the running line of the user's script.
func (l *Linkage) scriptPosition() tcl.Pos { return l.Interp.Position() }

func destroy(self Call) {
	self.linkage.graves[self.Name()] = grave{self.Class().Name(), self.Made(), self.linkage.scriptPosition()}
	if destroyer, ok := self.Native().(Destroyer); ok {
		destroyer.Destroy()
	}
	self.Next()
}

// runCommand runs a command of the native object, and reports whether it has one of that name.
func (l *Linkage) runCommand(self Call, name string, args []*tcl.Value) (result *tcl.Value, found bool) {
	s, _ := self.otcl.Native.(*shadow)
	if s != nil && s.class != nil && s.class.plugin != nil && s.class.plugin.HasCommand(name) {
		return tcl.Str(s.native.(*registry.Object).Command(name, stringsOf(args))), true
	}
	if s != nil {
		s.settle()
	}
	var misfit *overloads
	for _, class := range self.otcl.Class().Precedence() {
		if native := l.natives[class]; native != nil && native.commands[name] != nil {
			if result, fits := native.commands[name].run(self, args); fits {
				return result, true
			} else if misfit == nil {
				misfit = native.commands[name]
			}
		}
	}
	if misfit != nil {
		Check(misfit.usage(self.Object))
	}
	return nil, false
}

func (l *Linkage) nativeCommand(self Call, args []*tcl.Value) *tcl.Value {
	if len(args) == 0 {
		Check(tcl.WrongArgs(self.Name() + " cmd command ?arg ...?"))
	}
	result, found := l.runCommand(self, args[0].String(), args[1:])
	if !found {
		Check(self.NoSuchMethod(args[0].String()))
	}
	return result
}

func (l *Linkage) unknownMethod(self Call, args []*tcl.Value) *tcl.Value {
	if len(args) == 0 {
		Check(tcl.WrongArgs(self.Name() + " unknown method ?arg ...?"))
	}
	name := args[0].String()
	if result, found := l.runCommand(self, name, args[1:]); found {
		return result
	}
	if !l.loadMethod(self.Object, name) && (!l.Plugins.Discover() || !l.loadMethod(self.Object, name)) {
		Check(self.NoSuchMethod(name))
	}
	return l.result(self.otcl.Call(name, args[1:]...)).Value
}

// Knows reports whether a call of this name would find a method or a command.
func (o Object) Knows(method string) bool {
	return o.Responds(method) || slices.Contains(o.MethodNames(), method) || o.linkage.Plugins.Discover() && o.Responds(method)
}

// MethodNames lists the methods and commands that the object has, or that a plugin can give it.
func (o Object) MethodNames() []string {
	names := slices.Clone(o.otcl.Class().MethodNames())
	for _, class := range o.otcl.Class().Precedence() {
		if native := o.linkage.natives[class]; native != nil {
			names = slices.AppendSeq(names, maps.Keys(native.commands))
			if native.plugin != nil {
				for _, command := range native.plugin.Commands {
					names = append(names, command.Name)
				}
			}
		}
		for key := range o.linkage.pluginScripts() {
			if method, found := strings.CutPrefix(key, class.Name()+" "); found {
				names = append(names, method)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// traceVariable reports each change of a variable to tracer (manual section 3.4.3).
func (l *Linkage) traceVariable(self Object, name string, tracer Object) {
	s := self.shadow()
	if s.class != nil {
		if index, bound := s.class.indexOf[name]; bound {
			remote, isRemote := s.native.(*registry.Object)
			if !isRemote || !s.class.declarations[index].Traced {
				Failf("%s of %s cannot be traced; sample it with $ns at", name, self)
			}
			remote.Watch(name, tracer.Native())
			return
		}
	}
	if !self.Has(name) {
		var bound []string
		if s.class != nil {
			bound = s.Names()
		}
		Failf("%s has no variable %s to trace%s", self, name, suggest.Hint(name, bound))
	}
	l.traceScriptVariable(self, name, tracer)
}

func (l *Linkage) traceScriptVariable(self Object, name string, tracer Object) {
	recorder := As[bind.Tracer](tracer)
	text := "" // ns-2 learns the value only when it is next written
	report := func() {
		recorder.TraceVariable(bind.Change{Owner: self.Name(), Name: name, Text: text, Value: units.Real(text)})
	}
	callback := "::" + l.newHandle() + "_traced"
	l.Proc(Method{Name: callback, Run: func(*Linkage, ...Value) {
		text = self.Get(name).String()
		report()
	}})
	// Only a method's frame can reach an instance variable.
	self.Do("proc", callback, "name callback", `$self instvar [list $name watched]; trace add variable watched write $callback`)
	self.Do(callback, name, callback)
	self.shadow().reports = append(self.shadow().reports, report)
	report()
}

// ReportTracedVariables gives each traced script variable to its tracer again, the latest first. Bound variables are left out, as in ns-2.
func (o Object) ReportTracedVariables() {
	for _, report := range slices.Backward(o.shadow().reports) {
		report()
	}
}
