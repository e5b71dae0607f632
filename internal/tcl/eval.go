package tcl

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"syscall"

	"nsgo/pluginapi/textfile"
)

const (
	// defaultMaxDepth is Tcl's limit on nested procedure calls and evals.
	defaultMaxDepth = 1000
	// maxNesting bounds the Go stack when recursion passes through neither.
	maxNesting = 50 * defaultMaxDepth
)

// inlineFunc runs one statement without building its words. If discard is set
// nobody looks at the result, which may then be nil.
type inlineFunc func(in *Interp, discard bool) (*Value, error)

// Eval evaluates a script in the current frame. Break, continue and return come back as a Code.
func (in *Interp) Eval(script *Value) (*Value, error) {
	result, err := in.eval(script, false)
	return result, in.locate(err)
}

// EvalGlobal evaluates a script at the top level.
func (in *Interp) EvalGlobal(script *Value) (result *Value, err error) {
	defer in.catchOverrun(in.checkpoint(), &err)
	saved := in.frame
	in.frame = in.globalFrame
	result, err = in.finishScript(in.evalNested(script))
	in.frame = saved
	return result, err
}

// EvalGlobalAt is EvalGlobal for a script that, if its own origin is unknown, counts as written at pos.
func (in *Interp) EvalGlobalAt(script *Value, pos Pos) (*Value, error) {
	current, base := in.current, in.basePos
	in.current, in.basePos = nil, pos
	result, err := in.EvalGlobal(script)
	in.current, in.basePos = current, base
	return result, err
}

// EvalFile evaluates a script file in the current frame.
func (in *Interp) EvalFile(path string) (*Value, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		if errors.Is(err, syscall.EISDIR) {
			err = message("illegal operation on a directory")
		}
		return nil, in.locate(fmt.Errorf("couldn't read file \"%s\": %w", path, err))
	}
	return in.EvalSource(path, textfile.Decode(data))
}

// EvalSource evaluates text as the contents of file, in the current frame. It
// parses one command at a time, because scenario files can be huge.
func (in *Interp) EvalSource(file, text string) (result *Value, err error) {
	defer in.catchOverrun(in.checkpoint(), &err)
	if err := in.Descend(); err != nil {
		return nil, in.locate(err)
	}
	outer := in.scriptFile
	in.scriptFile = file
	p := in.newParser(in.sources.addFile(file, text).text)
	result = in.empty
	for s := p.next(); s != nil; s = p.next() {
		if result, err = in.run(s, false); err != nil {
			break
		}
	}
	in.scriptFile = outer
	in.Ascend()
	if e, ok := err.(*Error); ok {
		leaveBody(e, `file "`+file+`"`, p.text)
		if in.current != nil {
			e.Stack = append(e.Stack, StackFrame{"source " + file, in.Position()})
		}
	}
	return in.finishScript(result, err)
}

// Call runs the command made of words, with no substitution.
func (in *Interp) Call(words ...*Value) (*Value, error) {
	if err := in.Descend(); err != nil {
		return nil, in.locate(err)
	}
	args := in.words.push(len(words))
	for i, w := range words {
		args[i] = in.OrEmpty(w)
	}
	result, err := in.invoke(args)
	in.words.pop(len(words))
	in.Ascend()
	return result, in.locate(err)
}

// Descend counts one level against the recursion limit. Unless it fails, Ascend must follow.
func (in *Interp) Descend() error {
	if in.depth >= in.maxDepth {
		return errTooDeep
	}
	in.depth++
	return nil
}

// Ascend undoes Descend.
func (in *Interp) Ascend() { in.depth-- }

// OrEmpty returns v, or the empty string if v is nil.
func (in *Interp) OrEmpty(v *Value) *Value {
	if v == nil {
		return in.empty
	}
	return v
}

func (in *Interp) evalNested(v *Value) (*Value, error) {
	if err := in.Descend(); err != nil {
		return nil, err
	}
	result, err := in.eval(v, false)
	in.Ascend()
	return result, err
}

func (in *Interp) eval(v *Value, discard bool) (*Value, error) {
	if parsed, ok := v.rep.(*script); ok {
		return in.runScript(parsed, discard)
	}
	if v.isCanonicalList() {
		return in.Call(v.rep.(*listBuffer).elements[:v.length]...)
	}
	if v.flags&evaluatedOnce == 0 {
		v.flags |= evaluatedOnce
		if text := v.String(); isPlainCommand(text) && in.sources.find(text) == nil {
			return in.callPlain(text)
		}
	}
	return in.runScript(in.scriptOf(v), discard)
}

func (in *Interp) scriptOf(v *Value) *script {
	parsed, ok := v.rep.(*script)
	if !ok {
		parsed = in.parse(v.String())
		v.rep = parsed
	}
	return parsed
}

func isPlainCommand(text string) bool {
	for i := range len(text) {
		if isSpecial(text[i]) {
			return false
		}
	}
	return true
}

// callPlain runs a command of bare words without a tree: most scheduled scripts are such, and run once.
func (in *Interp) callPlain(text string) (*Value, error) {
	var scratch [8]*Value
	words := scratch[:0]
	for field := range strings.SplitSeq(text, " ") {
		if field != "" {
			words = append(words, Str(field))
		}
	}
	result, err := in.Call(words...)
	if err != nil {
		err = in.failed(&statement{text: text}, err)
	}
	return result, err
}

func (in *Interp) runScript(s *script, discard bool) (*Value, error) {
	last := len(s.statements) - 1
	if last < 0 {
		return in.empty, nil
	}
	for _, statement := range s.statements[:last] {
		if _, err := in.run(statement, true); err != nil {
			return nil, err
		}
	}
	return in.run(s.statements[last], discard)
}

func (in *Interp) run(s *statement, discard bool) (result *Value, err error) {
	outer := in.current
	if s.source != nil {
		in.current = s
	}
	in.nesting++
	switch {
	case in.nesting > maxNesting:
		err = errTooDeep
	case s.inline != nil && in.stillResolved(s):
		result, err = s.inline(in, discard)
	default:
		result, err = in.runWords(s, discard)
	}
	if err != nil {
		err = in.failed(s, err)
	}
	in.nesting--
	in.current = outer
	return result, err
}

func (in *Interp) stillResolved(s *statement) bool {
	return s.epoch == in.epoch && s.namespace == in.frame.namespace
}

// resolve looks up the literal first word of s and lets the command specialise s.
func (in *Interp) resolve(s *statement) {
	previous := s.target
	s.target = in.findCommand(s.words[0].value.String())
	s.epoch, s.namespace = in.epoch, in.frame.namespace
	if s.target == previous {
		return
	}
	s.inline = nil
	if s.target != nil {
		if b, ok := s.target.handler.(*builtin); ok {
			s.inline = b.compile(in, s.words)
		}
	}
}

func (in *Interp) runWords(s *statement, discard bool) (result *Value, err error) {
	switch {
	case s.invalid != nil:
		return nil, s.invalid
	case s.expands:
		return in.runExpanded(s)
	case s.words[0].kind == wordLiteral && (s.target == nil || s.target.deleted || !in.stillResolved(s)):
		if in.resolve(s); s.inline != nil {
			return s.inline(in, discard)
		}
	}
	args := in.words.push(len(s.words))
	if err = in.substituteAll(s.words, args); err == nil {
		if target := s.target; target != nil && !target.deleted && in.stillResolved(s) {
			result, err = in.invokeCommand(target, args)
		} else {
			result, err = in.invoke(args)
		}
	}
	in.words.pop(len(args))
	return result, err
}

func (in *Interp) runExpanded(s *statement) (*Value, error) {
	var scratch [8]*Value
	args := scratch[:0]
	for i := range s.words {
		v, err := in.substitute(&s.words[i])
		if err != nil {
			return nil, err
		}
		if !s.words[i].expand {
			args = append(args, v)
			continue
		}
		elements, err := v.List()
		if err != nil {
			return nil, err
		}
		if len(args)+len(elements) > MaxListLength {
			return nil, ErrListTooLong
		}
		args = append(args, elements...)
	}
	words := in.words.push(len(args))
	copy(words, args)
	result, err := in.invoke(words)
	in.words.pop(len(words))
	return result, err
}

func (in *Interp) substituteAll(words []word, values []*Value) (err error) {
	for i := range words {
		if w := &words[i]; w.kind == wordLiteral {
			values[i] = w.value
		} else if values[i], err = in.substitute(w); err != nil {
			return err
		}
	}
	return nil
}

func (in *Interp) substitute(w *word) (*Value, error) {
	switch w.kind {
	case wordLiteral:
		return w.value, nil
	case wordVariable:
		return in.readRef(w.ref)
	case wordScript:
		return in.runScript(w.script, false)
	case wordElement:
		in.nesting++
		key, err := in.substitute(&w.parts[0])
		in.nesting--
		if err != nil {
			return nil, err
		}
		return in.Read(in.lookup(w.ref, false), w.ref.element(key.String()))
	}
	parts := in.words.push(len(w.parts))
	err := in.substituteAll(w.parts, parts)
	in.words.pop(len(parts))
	if err != nil {
		return nil, err
	}
	return joinText(parts)
}

func joinText(parts []*Value) (*Value, error) {
	size := textSize(parts)
	if size > MaxStringBytes {
		return nil, ErrStringTooLong
	}
	var out strings.Builder
	out.Grow(size)
	for _, part := range parts {
		out.WriteString(part.text)
	}
	return Str(out.String()), nil
}

func (in *Interp) invoke(args []*Value) (*Value, error) {
	if len(args) == 0 {
		return in.empty, nil
	}
	if command := in.CommandOf(args[0]); command != nil {
		return in.invokeCommand(command, args)
	}
	return in.invokeMissing(args)
}

func (in *Interp) invokeCommand(command *Command, args []*Value) (*Value, error) {
	if err := in.Interrupted(); err != nil {
		return nil, err
	}
	result, err := command.handler.Invoke(in, args)
	return in.OrEmpty(result), err
}

func (in *Interp) invokeMissing(args []*Value) (*Value, error) {
	name := args[0].String()
	if in.OnUnknown != nil {
		defined, err := in.OnUnknown(strings.TrimPrefix(name, "::"))
		if err != nil {
			return nil, err
		}
		if command := in.findCommand(name); defined && command != nil {
			return in.invokeCommand(command, args)
		}
	}
	if in.global.commands["unknown"] == nil {
		return nil, invalidCommand(name)
	}
	return in.Call(append([]*Value{Str("::unknown")}, args...)...)
}

// UnknownCommandError is the cause of an *Error for a command that does not exist.
type UnknownCommandError struct{ Name string }

func (e *UnknownCommandError) Error() string { return `invalid command name "` + e.Name + `"` }

func invalidCommand(name string) error { return &UnknownCommandError{name} }
