package sdk

import (
	"fmt"
	"maps"

	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
)

// Plugin is one named, versioned family of classes.
type Plugin struct {
	Name    string // lower-case letters, digits and hyphens
	Version string // semantic: 1.2.0
	Help    string
	Classes []*Class
	// Headers and PacketTypes are those that its objects use. Plugins that
	// share one list the same declaration.
	Headers     []HeaderLayout
	PacketTypes []TypeName
	TraceFields []TraceField
	Scripts     []Script
}

// Class is an OTcl class whose objects are Go values.
type Class struct {
	// Name is its OTcl name. The part before the last slash is its OTcl
	// superclass, whose class variables and instprocs it inherits.
	Name string
	Help string
	// New returns an empty object, and does nothing else. See Initializer.
	New func() Instance
	// Extends is a class whose Commands and Defaults this one has too. Its
	// struct is embedded in this one's.
	Extends *Class
	// Defaults are class variables, which override those of superclasses and tags.
	Defaults map[string]string
	Commands []Command
	// Script is OTcl that is evaluated once the class exists, to give it instprocs.
	Script string
	// WorksAhead lets Receive run before a packet is due, while the host goes on, and be undone
	// and run again if something else comes first. That spares most crossings. Receive and
	// TraceVariable must then touch only their own struct and the SDK, and must not copy a new
	// packet's UID anywhere. A class does not inherit it.
	WorksAhead bool
}

// Command is something that a script can ask of an object: `$object name args`.
type Command struct {
	Name string
	Args string // for people: "node ?port?"
	Help string
	// Run is a method expression such as (*Pacer).Start, or any func whose first
	// parameter is the object or a struct that it embeds. The others may be
	// string, Word, int, float64, bool, Ref, Channel, or a pointer to an object
	// of this plugin; the last may be variadic. It may return one such value or
	// a slice of them, and an error. Commands may share a name if they take
	// different numbers of arguments.
	Run any
}

// Script is OTcl that adds classes, procs, or instprocs of classes such as
// Simulator, Node and Link. It is evaluated when a script first needs
// something that it defines with Class, proc or instproc at the left margin.
type Script struct {
	Name string
	Text string
}

// Outline returns the manifest with only the names of the classes, which is quick to make.
func (p *Plugin) Outline() *pb.Manifest {
	manifest := &pb.Manifest{Name: p.Name, Version: p.Version, Help: p.Help}
	for _, class := range p.Classes {
		manifest.Classes = append(manifest.Classes, &pb.Class{Name: class.Name})
	}
	for _, header := range p.Headers {
		manifest.Headers = append(manifest.Headers, header.layout())
	}
	for _, t := range p.PacketTypes {
		manifest.PacketTypes = append(manifest.PacketTypes, &pb.PacketType{Name: t.Name, Number: int32(t.Type), Sequence: t.Sequence.proto(), RoundTrip: t.RoundTrip.proto()})
	}
	for _, f := range p.TraceFields {
		manifest.TraceFields = append(manifest.TraceFields, f.proto())
	}
	for _, script := range p.Scripts {
		manifest.Scripts = append(manifest.Scripts, &pb.Script{Name: script.Name, Text: script.Text})
	}
	return manifest
}

// Manifest returns all that the plugin declares, or the first fault in its declarations.
func (p *Plugin) Manifest() (*pb.Manifest, error) {
	manifest := p.Outline()
	for i, class := range p.Classes {
		var err error
		if manifest.Classes[i], err = class.Describe(); err != nil {
			return nil, err
		}
	}
	return manifest, nil
}

// Describe returns the class's part of the manifest.
func (c *Class) Describe() (*pb.Class, error) {
	compiled, err := compile(c)
	if err != nil {
		return nil, err
	}
	described := &pb.Class{
		Name: c.Name, Help: c.Help, Script: c.Script, WorksAhead: c.WorksAhead,
		Variables: compiled.variables.Declarations(), Defaults: map[string]string{},
	}
	for _, command := range compiled.commands {
		described.Commands = append(described.Commands, &pb.Command{Name: command.Name, Args: command.Args, Help: command.Help})
	}
	c.collectDefaults(c.Name, described.Defaults)
	return described, nil
}

// collectDefaults leaves out those of OTcl superclasses, where a script may change them.
func (c *Class) collectDefaults(heir string, into map[string]string) {
	if c == nil || len(heir) > len(c.Name) && heir[:len(c.Name)+1] == c.Name+"/" {
		return
	}
	c.Extends.collectDefaults(heir, into)
	maps.Copy(into, c.Defaults)
}

// compiledClass is a Class with its variables and commands found.
type compiledClass struct {
	*Class
	variables *bind.Variables
	commands  []compiledCommand // the most specific first
	anatomy   *anatomy          // nil until an object is first saved
}

func compile(class *Class) (*compiledClass, error) {
	if class.New == nil {
		return nil, fmt.Errorf("class %s has no New", class.Name)
	}
	prototype := class.New()
	variables, err := bind.VariablesOf(prototype)
	if err != nil {
		return nil, fmt.Errorf("class %s: %w", class.Name, err)
	}
	_, watches := prototype.(VariableWatcher)
	_, manages := prototype.(Manager)
	for _, variable := range variables.List {
		variable.Plain = !variable.Traced && !watches && !manages
	}
	compiled := &compiledClass{Class: class, variables: variables}
	var commands []Command
	for c := class; c != nil; c = c.Extends {
		commands = append(commands, c.Commands...)
	}
	for _, command := range append(commands, prototype.baseCommands()...) {
		if err := compiled.addCommand(command, prototype); err != nil {
			return nil, fmt.Errorf("command %s of class %s: %w", command.Name, class.Name, err)
		}
	}
	return compiled, nil
}
