// Package tcl is an interpreter for Tcl 8.6, the language of ns scripts (ns manual,
// chapter 3). It holds the parser, values, variables, expressions and control
// commands; package stdlib adds strings, lists and I/O.
//
// A script is parsed once into a tree that its Value caches. Each command and
// variable in the tree remembers what it resolved to, and the commonest commands
// are turned into closures. An Interp and its Values belong to one goroutine.
package tcl

import (
	"io"
	"math"
	"os"
	"sync/atomic"
)

// Interp is one Tcl interpreter.
type Interp struct {
	Stdin  io.Reader
	Stdout io.Writer
	Stderr io.Writer

	// OnMissing is tried whenever a command is looked up in vain, and reports whether it defined the command.
	OnMissing func(name string) (defined bool)
	// OnUnknown is tried when a command is missing, before the unknown command.
	// It reports whether it defined the command.
	OnUnknown func(name string) (defined bool, err error)
	// LateCommands, if set, lists the names that OnUnknown would define, for suggestions.
	LateCommands func() []string
	// OnAbbreviation, if set, hears of a command that was called by a prefix of its name, and may refuse that.
	OnAbbreviation func(prefix, name string) error

	frame       *frame // where variables are looked up
	globalFrame *frame
	global      *namespace
	epoch       uint64 // changes when a name may have come to mean another command

	words      stack[*Value]
	locals     stack[Var]
	holes      []*Value // of the running template
	framePool  []*frame
	framesUsed int
	lastFrame  uint64
	depth      int // procedure calls and evals
	maxDepth   int
	nesting    int // commands and substitutions

	current   *statement // the innermost running command that has a position
	basePos   Pos        // the position when current is nil
	lastJump  *statement // the latest break or continue
	returning pendingReturn
	interrupt atomic.Pointer[interruption]

	sources    sourceSet
	scriptFile string
	precision  uint8
	randomSeed int64
	generator  *generator // in place of Tcl's own
	empty      *Value
	smallInts  [256]*Value
	arrayTable []subcommand[arrayFunc]
	packages   map[string]string
	extensions map[any]any
}

// New returns an interpreter with the core commands, on the process's standard streams.
func New() *Interp {
	in := &Interp{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		global:     &namespace{name: "::", commands: make(map[string]*Command, 256)},
		epoch:      1,
		maxDepth:   defaultMaxDepth,
		lastFrame:  1,
		sources:    sourceSet{byFile: map[string]*source{}},
		empty:      Empty(),
		arrayTable: arraySubcommands(),
		packages:   map[string]string{},
		extensions: map[any]any{},
	}
	in.globalFrame = &frame{id: in.lastFrame, namespace: in.global}
	in.frame = in.globalFrame
	in.registerBuiltins()
	return in
}

// Extension returns the per-interpreter state stored under key, or nil.
func (in *Interp) Extension(key any) any { return in.extensions[key] }

// SetExtension stores per-interpreter state under key.
func (in *Interp) SetExtension(key, value any) { in.extensions[key] = value }

// Float returns a real that prints with the current tcl_precision.
func (in *Interp) Float(f float64) *Value {
	return &Value{bits: math.Float64bits(f), kind: kindFloat, precision: in.precision, flags: computed}
}

// Int is like the function Int, but does not allocate for small numbers.
func (in *Interp) Int(n int64) *Value {
	if uint64(n) >= uint64(len(in.smallInts)) {
		return Int(n)
	}
	if in.smallInts[n] == nil {
		in.smallInts[n] = Int(n)
	}
	return in.smallInts[n]
}

// Bool is like the function Bool, but does not allocate.
func (in *Interp) Bool(b bool) *Value {
	if b {
		return in.Int(1)
	}
	return in.Int(0)
}

// Position returns where the running command was written. For a script built at
// run time, that is the position of the command that evaluates it.
func (in *Interp) Position() Pos {
	if in.current == nil {
		return in.basePos
	}
	return in.current.position()
}

// PositionOf returns where the text of v was written, or the zero Pos if that was in no script file.
func (in *Interp) PositionOf(v *Value) Pos {
	if src := in.sources.find(v.String()); src != nil {
		return Pos{src.file, src.lineOf(v.String())}
	}
	return Pos{}
}

// IsFromFile reports whether the text of v was written in a script file.
func (in *Interp) IsFromFile(v *Value) bool { return in.sources.find(v.String()) != nil }

// Interrupt makes the running script, or else the next one, fail with an error
// that wraps err and that catch lets pass. Any goroutine may call it.
func (in *Interp) Interrupt(err error) { in.interrupt.Store(&interruption{err}) }

// Interrupted takes the pending interrupt, if any. Commands that run long poll it.
func (in *Interp) Interrupted() error {
	if in.interrupt.Load() == nil {
		return nil
	}
	return in.interrupt.Swap(nil)
}

// stack lends out slices in last-in, first-out order. Growing it leaves those
// already lent where they are.
type stack[T any] struct {
	items []T
	top   int
}

func (s *stack[T]) push(n int) []T {
	start := s.top
	s.top += n
	if s.top > len(s.items) {
		s.items = make([]T, 2*s.top+64)
	}
	return s.items[start:s.top:s.top]
}

func (s *stack[T]) pop(n int) { s.top -= n }

// Borrow lends room for n words without allocating. GiveBack must follow, newest first.
func (in *Interp) Borrow(n int) []*Value { return in.words.push(n) }

// GiveBack ends the loan of words.
func (in *Interp) GiveBack(words []*Value) { in.words.pop(len(words)) }
