package tcl

// The largest values that a script can build. They stop a runaway loop well before the memory is full.
const (
	MaxStringBytes = 1 << 28
	MaxListLength  = 1 << 23 // also of a dictionary
	MaxListDepth   = 10000

	maxArraySize     = 1 << 22
	maxNamespaceName = 10000
)

// The errors for values past those limits.
const (
	ErrStringTooLong message = "string is too long: the limit is 256 MiB"
	ErrListTooLong   message = "list is too long: the limit is 8388608 elements"
	ErrListTooDeep   message = "list is nested too deeply: the limit is 10000 levels"

	errArrayTooLarge    message = "array is too large: the limit is 4194304 elements"
	errNamespaceTooLong message = "namespace name is too long: the limit is 10000 bytes"
)

// CheckSize returns an error if v, which may be nil, is past a limit.
func (v *Value) CheckSize() error {
	switch {
	case v == nil:
	case len(v.text) > MaxStringBytes:
		return ErrStringTooLong
	case v.length > MaxListLength:
		return ErrListTooLong
	}
	return nil
}

func textSize(values []*Value) (size int) {
	for _, v := range values {
		size += len(v.String())
	}
	return size
}

// overrun is the panic for a limit met where no error can be returned, as when a
// list is first needed as text. Whoever started the script gets it as a fatal error.
type overrun struct{ message }

func (overrun) Fatal() bool { return true }

func enforce(withinLimit bool, otherwise message) {
	if !withinLimit {
		panic(overrun{otherwise})
	}
}

// checkpoint is the state that an overrun would leave half unwound.
type checkpoint struct {
	frame                                     *frame
	current                                   *statement
	depth, nesting, framesUsed, words, locals int
}

func (in *Interp) checkpoint() checkpoint {
	return checkpoint{in.frame, in.current, in.depth, in.nesting, in.framesUsed, in.words.top, in.locals.top}
}

// catchOverrun must be deferred.
func (in *Interp) catchOverrun(c checkpoint, err *error) {
	switch cause := recover().(type) {
	case nil:
	case overrun:
		*err = in.locate(cause)
		clear(in.locals.items[c.locals:])
		in.framePool = in.framePool[:c.framesUsed]
		in.frame, in.current, in.depth, in.nesting = c.frame, c.current, c.depth, c.nesting
		in.framesUsed, in.words.top, in.locals.top = c.framesUsed, c.words, c.locals
	default:
		panic(cause)
	}
}
