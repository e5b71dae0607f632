package linkage

import (
	"slices"
	"strings"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/pb"
	"nsgo/registry"
)

// Outline is what a script can do with a class.
type Outline struct {
	Name, Help string
	Supers     []string         // nearest first
	Plugin     *registry.Plugin // nil for the library's own
	Variables  []OutlinedVariable
	Commands   []*pb.Command
}

// OutlinedVariable is a variable with the default that holds in the class.
type OutlinedVariable struct {
	*pb.Variable
	Value string
}

// Outline describes a class, with all that it inherits.
func (l *Linkage) Outline(name string) Outline {
	class := l.Class(name).OTcl().AsClass()
	outline := Outline{Name: name}
	if script := l.scripts[name]; script != nil {
		outline.Plugin = script.Plugin
	}
	var bound *nativeClass
	for _, ancestor := range class.Precedence() {
		if name := ancestor.Name(); name == "SplitObject" || name == "Object" {
			continue
		} else if ancestor != class {
			outline.Supers = append(outline.Supers, name)
		}
		native := l.natives[ancestor]
		if bound == nil && native != nil && native.makesObjects() {
			bound = native
		}
		if native != nil && (native.plugin == nil || native == bound) {
			outline.addNative(native, ancestor == class)
		}
		outline.addInstprocs(l, ancestor)
	}
	if bound != nil {
		for _, variable := range bound.declarations {
			outline.Variables = append(outline.Variables, OutlinedVariable{variable, l.defaultOf(class, bound, variable).String()})
		}
	}
	slices.SortStableFunc(outline.Variables, func(a, b OutlinedVariable) int { return strings.Compare(a.Name, b.Name) })
	slices.SortStableFunc(outline.Commands, func(a, b *pb.Command) int { return strings.Compare(a.Name, b.Name) })
	return outline
}

// MethodsAddedBy lists, by class, the instprocs that a plugin's scripts give to the library's classes.
func (l *Linkage) MethodsAddedBy(plugin *registry.Plugin) map[string][]string {
	added := map[string][]string{}
	for key, script := range l.pluginScripts() {
		if class, method, isMethod := strings.Cut(key, " "); isMethod && script.Plugin == plugin && l.declared[class] != nil {
			added[class] = append(added[class], method)
		}
	}
	return added
}

func (o *Outline) addNative(native *nativeClass, own bool) {
	if from := native.plugin; from != nil {
		if own {
			o.Help, o.Plugin = from.Help, from.Plugin
		}
		for _, command := range from.Commands {
			o.addCommand(command)
		}
		return
	}
	if own {
		o.Help = native.declared.Help
	}
	for _, method := range slices.Concat(native.declared.Methods, native.declared.Commands) {
		o.addCommand(&pb.Command{Name: method.Name, Args: method.Args})
	}
}

func (o *Outline) addInstprocs(l *Linkage, class *otcl.Class) {
	for _, name := range l.Wrap(class.Object).Do("info", "instprocs").List() {
		if params, err := class.Call("info", tcl.Str("instargs"), name.Value); err == nil {
			o.addCommand(&pb.Command{Name: name.String(), Args: params.String()})
		}
	}
}

func (o *Outline) addCommand(command *pb.Command) {
	repeats := func(other *pb.Command) bool {
		return other.Name == command.Name && (command.Help == "" || len(strings.Fields(other.Args)) == len(strings.Fields(command.Args)))
	}
	if command.Name != "init" && !slices.ContainsFunc(o.Commands, repeats) {
		o.Commands = append(o.Commands, command)
	}
}
