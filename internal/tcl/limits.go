package tcl

// The largest values that a script can build. They stop a runaway loop well before the memory is full.
const (
	MaxStringBytes = 1 << 30
	MaxListLength  = 1 << 26
)

// The errors for values past those limits.
const (
	ErrStringTooLong message = "string is too long: the limit is 1 GiB"
	ErrListTooLong   message = "list is too long: the limit is 67108864 elements"
)

func (v *Value) checkSize() error {
	switch {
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
