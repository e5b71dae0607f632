package stdlib

import (
	"errors"
	"fmt"
	"io/fs"
	"syscall"
)

// codedError is an error that also sets Tcl's errorCode.
type codedError struct {
	message string
	code    []string
	cause   error
}

func (e *codedError) Error() string { return e.message }
func (e *codedError) Unwrap() error { return e.cause }

// systemError words a failed system call as Tcl does: what failed, then why.
func systemError(cause error, format string, args ...any) error {
	name, reason := describeSystemError(cause)
	return &codedError{fmt.Sprintf(format, args...) + ": " + reason, []string{"POSIX", name, reason}, cause}
}

func describeSystemError(err error) (name, reason string) {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "ENOENT", "no such file or directory"
	case errors.Is(err, syscall.ENOTEMPTY):
		return "ENOTEMPTY", "directory not empty"
	case errors.Is(err, fs.ErrExist):
		return "EEXIST", "file already exists"
	case errors.Is(err, syscall.EPERM):
		return "EPERM", "not owner"
	case errors.Is(err, fs.ErrPermission):
		return "EACCES", "permission denied"
	case errors.Is(err, syscall.EISDIR):
		return "EISDIR", "illegal operation on a directory"
	case errors.Is(err, syscall.ENOTDIR):
		return "ENOTDIR", "not a directory"
	case errors.Is(err, syscall.ENOSPC):
		return "ENOSPC", "no space left on device"
	case errors.Is(err, syscall.EPIPE):
		return "EPIPE", "broken pipe"
	case errors.Is(err, syscall.EINVAL):
		return "EINVAL", "invalid argument"
	}
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return "unknown error", err.Error()
}
