package linkage

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/registry"
)

// Class declares a class of the library. It joins the class tree when it is first named.
type Class struct {
	Name string
	// Super is the superclass. If it is empty that is Name up to the last
	// slash, or SplitObject. A class with no native side names Object.
	Super string
	Help  string
	// New makes the native object, whose tagged fields are the bound
	// variables. It has no other effect. Without it, a superclass's is used.
	New func() any
	// Init, a func as in Method.Run, runs with the arguments of new once the variables are set.
	Init any
	// Defaults are class variables. A bound variable that no superclass has a
	// default for gets the one in its tag.
	Defaults map[string]string
	// Optional are class variables that have no default, and are read if a script sets them.
	Optional []string
	// Commands belong to the native object. As in ns-2, any instproc hides
	// them, and `$self cmd` reaches them all the same.
	Commands []Method
	// Methods are instprocs, which scripts may replace or override.
	Methods []Method
	// Procs are methods of the class itself.
	Procs []Method
}

// nativeClass is what the linkage knows of a class with a native side.
type nativeClass struct {
	declared  *Class
	variables *bind.Variables
	commands  map[string]*overloads
	init      *overloads

	plugin *registry.Class // in place of the above

	declarations []*pb.Variable
	lastSet      []checkedValue // for each variable
	lastDefault  []checkedValue // the same for sleepers, whose values are not held to bounds
	indexOf      map[string]int
}

func (n *nativeClass) makesObjects() bool { return n.plugin != nil || n.declared.New != nil }

// Declare adds classes to the library. A second declaration of a name adds its
// Defaults, Commands, Methods and Procs to the first.
func (l *Linkage) Declare(classes ...*Class) {
	for _, class := range classes {
		first := l.declared[class.Name]
		if first == nil {
			l.declared[class.Name] = class
			continue
		}
		if class.Super != "" || class.New != nil {
			first.Super, first.Help, first.New, first.Init = class.Super, class.Help, class.New, class.Init
		}
		first.Optional = append(first.Optional, class.Optional...)
		first.Commands = append(first.Commands, class.Commands...)
		first.Methods = append(first.Methods, class.Methods...)
		first.Procs = append(first.Procs, class.Procs...)
		if first.Defaults == nil {
			first.Defaults = class.Defaults
		} else {
			maps.Copy(first.Defaults, class.Defaults)
		}
	}
}

// Declared returns the library's declaration of a class, or nil.
func (l *Linkage) Declared(name string) *Class { return l.declared[name] }

// FindClass returns the class of this name; it is nil if nothing provides one.
func (l *Linkage) FindClass(name string) Object {
	class, err := l.findClass(name)
	Check(err)
	if class == nil {
		return Object{nil, l}
	}
	return Object{class.Object, l}
}

// Class returns the class of this name, and fails if nothing provides one.
func (l *Linkage) Class(name string) Object {
	class := l.FindClass(name)
	if class.IsNil() {
		Check(l.noSuchClass(name))
	}
	return class
}

// ClassNames lists every class that the library and the plugins provide.
func (l *Linkage) ClassNames() []string {
	names := slices.AppendSeq(l.Plugins.ClassNames(), maps.Keys(l.declared))
	for name, script := range l.pluginScripts() {
		if slices.Contains(script.classes, name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (l *Linkage) noSuchClass(name string) error {
	candidates := l.ClassNames()
	for _, command := range l.Interp.CommandNames() {
		if l.system.Class(command) != nil {
			candidates = append(candidates, command)
		}
	}
	hint := classHint(name, candidates)
	if hint == "" {
		hint = "."
	}
	return errors.Join(fmt.Errorf("no plugin provides the class %s%s%s %s", name, l.WhereWritten(tcl.Str(name)), hint, registry.InstallAdvice), errors.Join(l.Plugins.Faults()...))
}

func (l *Linkage) findClass(name string) (class *otcl.Class, err error) {
	if class := l.system.Class(name); class != nil {
		return class, nil
	}
	defer l.rescue(&err)
	if declared := l.declared[name]; declared != nil {
		return l.defineDeclared(declared), nil
	}
	fromPlugin, err := l.Plugins.FindClass(name)
	if err != nil {
		return nil, err
	}
	if fromPlugin != nil {
		return l.defineFromPlugin(name, fromPlugin), nil
	}
	if l.loadScriptFor(name) {
		return l.system.Class(name), nil
	}
	isBranch := slices.ContainsFunc(l.ClassNames(), func(other string) bool { return strings.HasPrefix(other, name+"/") })
	if !isBranch && l.Plugins.Discover() {
		return l.findClass(name)
	}
	if l.Fallback != nil {
		if declared := l.Fallback(name); declared != nil {
			return l.defineDeclared(declared), nil
		}
	}
	if isBranch {
		return l.defineClass(name, ""), nil
	}
	return nil, nil
}

// defineCommand is tried for a command that does not exist.
func (l *Linkage) defineCommand(name string) (bool, error) {
	class, err := l.findClass(name)
	return class != nil || l.scripts[name] != nil, err
}

func (l *Linkage) defineClass(name, super string) *otcl.Class {
	if slash := strings.LastIndexByte(name, '/'); super == "" && slash > 0 {
		super = name[:slash]
	} else if super == "" {
		super = "SplitObject"
	}
	parent, err := l.findClass(super)
	Check(err)
	if parent == nil {
		parent = l.defineClass(super, "")
	}
	if class := l.system.Class(name); class != nil { // the parent's script has named it
		return class
	}
	return l.system.DefineClass(name, parent)
}

func (l *Linkage) defineDeclared(declared *Class) *otcl.Class {
	class := l.defineClass(declared.Name, declared.Super)
	native := &nativeClass{declared: declared, commands: groupByName(declared.Commands)}
	if declared.Init != nil {
		native.init = &overloads{methods: []Method{{Name: "init", Run: declared.Init}}}
	}
	if declared.New != nil {
		var err error
		native.variables, err = bind.VariablesOf(declared.New())
		Check(err)
		native.declarations = native.variables.Declarations()
	}
	l.addNative(class, native, declared.Defaults)
	for name, group := range groupByName(declared.Methods) {
		class.DefineInst(name, l.method(group))
	}
	for name, group := range groupByName(declared.Procs) {
		class.Define(name, l.method(group))
	}
	return class
}

func (l *Linkage) addNative(class *otcl.Class, native *nativeClass, defaults map[string]string) {
	l.natives[class] = native
	native.lastSet = make([]checkedValue, len(native.declarations))
	native.indexOf = make(map[string]int, len(native.declarations))
	declare := func(name, text string) {
		value := tcl.Str(text)
		l.pristine[value] = native
		Check(class.Set(name, value))
	}
	for i, variable := range native.declarations {
		native.indexOf[variable.Name] = i
		if variable.Default != nil && classDefault(class, variable.Name) == nil {
			declare(variable.Name, *variable.Default)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(defaults)) {
		declare(name, defaults[name])
	}
}

// classDefault finds the nearest class variable of this name, or nil.
func classDefault(class *otcl.Class, name string) *tcl.Value {
	for _, ancestor := range class.Precedence() {
		if !ancestor.HasVariables() {
			continue
		}
		if value, found := ancestor.Get(name); found {
			return value
		}
	}
	return nil
}
