package tcl

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// message is an error that can be a constant.
type message string

func (m message) Error() string { return string(m) }

const errTooDeep message = "too many nested evaluations (infinite loop?)"

// WrongArgs returns Tcl's error for a call that does not fit usage.
func WrongArgs(usage string) error {
	return message(`wrong # args: should be "` + usage + `"`)
}

// Code is a completion code other than ok and error, carried as an error.
type Code int

// The completion codes that unwind procedures and loops.
const (
	ErrReturn   Code = 2
	ErrBreak    Code = 3
	ErrContinue Code = 4

	codeOK    Code = 0
	codeError Code = 1
)

func (c Code) Error() string {
	switch c {
	case ErrBreak:
		return `invoked "break" outside of a loop`
	case ErrContinue:
		return `invoked "continue" outside of a loop`
	}
	return fmt.Sprintf("command returned bad code: %d", int(c))
}

// Exit is the error that the exit command returns. No script can catch it.
type Exit struct{ Code int }

func (e *Exit) Error() string { return fmt.Sprintf("exit %d", e.Code) }

// Fatal reports that catch must let e pass.
func (e *Exit) Fatal() bool { return true }

// IsFatal reports whether err is one that catch lets pass.
func IsFatal(err error) bool {
	for ; err != nil; err = errors.Unwrap(err) {
		if fatal, ok := err.(interface{ Fatal() bool }); ok && fatal.Fatal() {
			return true
		}
		if joined, ok := err.(interface{ Unwrap() []error }); ok {
			return slices.ContainsFunc(joined.Unwrap(), IsFatal)
		}
	}
	return false
}

// interruption carries the error given to Interrupt past every catch.
type interruption struct{ error }

func (i *interruption) Fatal() bool   { return true }
func (i *interruption) Unwrap() error { return i.error }

// StackFrame is a call that was in progress when an error happened.
type StackFrame struct {
	Name string // the procedure, or the object and method
	Pos  Pos    // where it was called
}

// Error is a script error and the place it happened.
type Error struct {
	Message string
	Pos     Pos
	Stack   []StackFrame // innermost first
	Code    *Value       // for errorCode; nil means NONE

	cause error
	scope scope
	trail errorTrail
	last  *statement // the latest command in the trail, nil if its body has been left
}

// Error returns the message alone, as catch shows it.
func (e *Error) Error() string { return e.Message }

// Unwrap returns the Go error that a command failed with, if any.
func (e *Error) Unwrap() error { return e.cause }

// Report returns "file:line: cause" and a line for each of the calls that led there.
func (e *Error) Report() string {
	const innermost, outermost = 6, 2
	var out strings.Builder
	if e.Pos != (Pos{}) {
		fmt.Fprintf(&out, "%s: ", e.Pos)
	}
	out.WriteString(e.Message + e.hint())
	for i, call := range e.Stack {
		if i >= innermost && i < len(e.Stack)-outermost {
			if i == innermost {
				fmt.Fprintf(&out, "\n    ... %d more", len(e.Stack)-innermost-outermost)
			}
			continue
		}
		fmt.Fprintf(&out, "\n    in %s", call.Name)
		if call.Pos != (Pos{}) {
			fmt.Fprintf(&out, ", called at %s", call.Pos)
		}
	}
	return out.String()
}

// Info returns the text of the errorInfo variable for e.
func (e *Error) Info() string { return e.info().String() }

func (e *Error) info() *Value {
	trail := e.trail
	if trail.start == "" {
		trail.start = e.Message
	}
	return FromRep(trail)
}

func (e *Error) code() *Value {
	if e.Code == nil {
		return Str("NONE")
	}
	return e.Code
}

// errorTrail is errorInfo, kept in parts because most caught errors never show it.
type errorTrail struct {
	start string // given by the script in place of the message
	steps []trailStep
}

type trailStep struct{ lead, command string }

func (t errorTrail) String() string {
	const shown = 150
	var out strings.Builder
	out.WriteString(t.start)
	for _, step := range t.steps {
		out.WriteString("\n    " + step.lead)
		if step.command != "" {
			out.WriteString("\n\"" + abbreviate(step.command, shown) + `"`)
		}
	}
	return out.String()
}

func abbreviate(s string, limit int) string {
	if len(s) <= limit {
		return s
	}
	for limit > 0 && !utf8.RuneStart(s[limit]) {
		limit--
	}
	return s[:limit] + "..."
}

// codedError is a failure with its own errorCode.
type codedError struct{ text, code string }

func (e codedError) Error() string { return e.text }

// locate turns a plain error into an *Error at the running command.
func (in *Interp) locate(err error) error {
	if err == nil {
		return nil
	}
	switch e := err.(type) {
	case Code, *Exit:
		return err
	case *Error:
		if e.Pos == (Pos{}) {
			e.Pos = in.Position()
		}
		return e
	case *pastedError:
		return &Error{Message: e.Error(), Pos: e.pos, cause: e}
	case codedError:
		return &Error{Message: e.text, Pos: in.Position(), Code: Str(e.code)}
	}
	located := &Error{Message: err.Error(), Pos: in.Position(), cause: err, scope: scope{in, in.frame.namespace, in.frame.layout}}
	if inner, ok := errors.AsType[*Error](err); ok && inner.Pos != (Pos{}) {
		located.Pos, located.Stack, located.Code, located.scope = inner.Pos, inner.Stack, inner.Code, inner.scope
	}
	return located
}

// failed records that s ended with err. Like Tcl, errorInfo names one command per body.
func (in *Interp) failed(s *statement, err error) error {
	err = in.locate(err)
	if e, ok := err.(*Error); ok && e.last == nil {
		lead := "invoked from within"
		if len(e.trail.steps) == 0 && e.trail.start == "" {
			lead = "while executing"
		}
		e.trail.steps = append(e.trail.steps, trailStep{lead, s.text})
		e.last = s
	}
	return err
}

// leaveBody notes in errorInfo that err came out of a body, such as `procedure "f"`.
func leaveBody(err error, what, body string) {
	if e, ok := err.(*Error); ok {
		e.trail.steps = append(e.trail.steps, trailStep{lead: fmt.Sprintf("(%s line %d)", what, e.lineIn(body))})
		e.last = nil
	}
}

func (e *Error) lineIn(body string) int {
	if e.last != nil {
		if offset := addressOf(e.last.text) - addressOf(body); offset < uintptr(len(body)) {
			return 1 + strings.Count(body[:offset], "\n")
		}
	}
	return 1
}

// pendingReturn is what the latest return command asked for while ErrReturn unwinds.
type pendingReturn struct {
	value     *Value
	code      Code
	level     int
	errorCode *Value
	errorInfo *Value
	options   []*Value // the pairs that mean nothing to Tcl itself
}

// finishReturn takes ErrReturn through one procedure level.
func (in *Interp) finishReturn() (*Value, error) {
	if in.returning.level--; in.returning.level > 0 {
		return nil, ErrReturn
	}
	return in.complete()
}

// complete acts on the pending return, which has reached its level.
func (in *Interp) complete() (*Value, error) {
	r := &in.returning
	switch r.code {
	case codeOK:
		return r.value, nil
	case codeError:
		return nil, &Error{Message: r.value.String(), Code: r.errorCode, trail: errorTrail{start: r.errorInfo.String()}}
	case ErrReturn:
		r.code, r.level = codeOK, 1
		return nil, ErrReturn
	}
	return nil, r.code
}

// finishScript ends a script that no loop or procedure encloses.
func (in *Interp) finishScript(result *Value, err error) (*Value, error) {
	if err == ErrReturn {
		result, err = in.finishReturn()
	}
	if code, ok := err.(Code); ok && code != ErrReturn {
		err = &Error{Message: code.Error(), Pos: in.jumpPosition()}
	}
	return result, in.locate(err)
}

func (in *Interp) jumpPosition() Pos {
	if in.lastJump != nil {
		return in.lastJump.position()
	}
	return in.Position()
}
