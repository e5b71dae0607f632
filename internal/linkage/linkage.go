// Package linkage joins the OTcl class tree to the objects of the core and of
// plugins (manual chapter 3): new and delete, shadow objects, bound variables,
// commands, and classes that are defined when a script first names them.
//
// Methods written in Go use Object and Value, whose operations do not return
// errors: a failure unwinds, by core.Fail, to the method that the script called.
package linkage

import (
	"errors"
	"fmt"
	"unsafe"

	"nsgo/core"
	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/internal/tcl/stdlib"
	"nsgo/registry"
)

// Linkage belongs to one interpreter and one simulation.
type Linkage struct {
	Interp   *tcl.Interp
	Channels *stdlib.Channels
	Sim      *core.Simulation
	Plugins  *registry.Registry
	// Strict makes every warning an error.
	Strict bool
	// Audits makes `$ns run` first look for the mistakes that its events would meet.
	Audits bool
	// AtEnd, if set, runs when a script has reached its last line.
	AtEnd func()
	// Fallback, if set, declares a class that neither the library nor a plugin has. It may return nil.
	Fallback func(name string) *Class

	system        *otcl.System
	declared      map[string]*Class
	natives       map[*otcl.Class]*nativeClass
	shadows       map[unsafe.Pointer]*shadow
	scripts       map[string]*pluginScript
	warned        map[string]bool
	pristine      map[*tcl.Value]*nativeClass // class variables as they were declared, and by whom
	chosenScripts []*pluginScript
	misread       map[string]bool
	newVariables  []newVariable
	lateLines     []lateLine
	notedLines    placeSet
	sleeps        map[*otcl.Class]bool // the classes that dormant objects may be of
	dormant       []Group              // by handle
	graves        map[string]grave     // by handle
	runLine       tcl.Pos              // of the `$ns run` under way
	lastHandle    int
}

// New adds OTcl and the linkage to an interpreter.
func New(interp *tcl.Interp, channels *stdlib.Channels, sim *core.Simulation, plugins *registry.Registry) *Linkage {
	l := &Linkage{
		Interp: interp, Channels: channels, Sim: sim, Plugins: plugins,
		system:     otcl.Install(interp),
		declared:   map[string]*Class{},
		natives:    map[*otcl.Class]*nativeClass{},
		shadows:    map[unsafe.Pointer]*shadow{},
		sleeps:     map[*otcl.Class]bool{},
		warned:     map[string]bool{},
		pristine:   map[*tcl.Value]*nativeClass{},
		graves:     map[string]grave{},
		misread:    map[string]bool{},
		notedLines: placeSet{},
	}
	interp.OnUnknown, interp.LateCommands = l.defineCommand, l.ClassNames
	interp.OnMissing = func(name string) bool { return l.wake(l.groupOf(name)) }
	l.system.BeforeListing = func(class *otcl.Class) {
		if l.sleeps[class] {
			l.wakeAll()
		}
	}
	l.system.OnMissingClass = l.findClass
	plugins.Serve(pluginHost{l})
	l.system.OnNewVariable = l.noteNewVariable
	l.defineSplitObject()
	l.Proc(Method{"load", "plugin ?package?", func(l *Linkage, spec string, _ ...string) { l.load(spec) }})
	return l
}

// System is the OTcl class tree.
func (l *Linkage) System() *otcl.System { return l.system }

// Failf abandons the method in hand with an error.
func Failf(format string, args ...any) { core.Fail(nil, fmt.Errorf(format, args...)) }

// Check abandons the method in hand if err is not nil.
func Check(err error) {
	if err != nil {
		core.Fail(nil, err)
	}
}

// Guard runs work, and returns the error if it fails.
func (l *Linkage) Guard(work func()) (err error) {
	defer l.rescue(&err)
	work()
	return nil
}

// rescue is deferred where a script enters Go. It turns a core.Failure into an error.
func (l *Linkage) rescue(err *error) {
	if cause := recover(); cause != nil {
		*err = l.Explain(cause)
	}
}

// Explain turns a recovered core.Failure into an error. It panics again with anything else.
func (l *Linkage) Explain(recovered any) error {
	failure, ok := recovered.(core.Failure)
	if !ok {
		panic(recovered)
	}
	var fromScript *tcl.Error
	if failure.Object == nil || errors.As(failure.Err, &fromScript) {
		return failure.Err
	}
	host := pluginHost{l}
	return host.object(failure.Object).Blame(fmt.Errorf("%s: %w", host.Describe(failure.Object), failure.Err))
}

// Warnf tells the user, once, of a likely mistake in the running command.
func (l *Linkage) Warnf(format string, args ...any) {
	l.WarnAt(l.Interp.Position(), fmt.Sprintf(format, args...))
}

// WarnAt tells the user, once, of a likely mistake at a place in the script.
func (l *Linkage) WarnAt(place tcl.Pos, message string) {
	where := "ns"
	if place != (tcl.Pos{}) {
		where = place.String()
	}
	line := where + ": warning: " + message + "\n"
	if l.warned[line] {
		return
	}
	l.warned[line] = true
	if l.Strict {
		Check(&tcl.Error{Message: message + " (an error because of --strict)", Pos: place})
	}
	_, _ = l.Interp.Stderr.Write([]byte(line)) // there is nowhere left to report a failure
}

// Call runs a script command in the current frame.
func (l *Linkage) Call(words ...any) Value { return l.result(l.Interp.Call(l.words(words)...)) }

// Eval runs a script at the global level.
func (l *Linkage) Eval(script any) Value { return l.result(l.Interp.EvalGlobal(l.Value(script).Value)) }
