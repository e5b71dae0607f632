//go:build !linux

package carrier

import (
	"errors"
	"os"
)

// HaveMailbox reports whether this system has the shared-memory carrier.
const HaveMailbox = false

var errNoMailbox = errors.New("the shared-memory carrier needs Linux; use --transport grpc")

// Mailbox is the Carrier through shared memory.
type Mailbox struct {
	Carrier
}

// NewMailbox fails on this system.
func NewMailbox() (*Mailbox, *os.File, error) { return nil, nil, errNoMailbox }

// OpenMailbox fails on this system.
func OpenMailbox(*os.File, Side) (*Mailbox, error) { return nil, errNoMailbox }

// Close fails on this system.
func (*Mailbox) Close() error { return errNoMailbox }
