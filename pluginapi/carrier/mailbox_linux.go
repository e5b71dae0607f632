package carrier

import (
	"fmt"
	"os"
	"runtime"
	"sync/atomic"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"nsgo/pluginapi"
)

// HaveMailbox reports whether this system has the shared-memory carrier.
const HaveMailbox = true

// The shared memory has a slot for each direction. Pages that no message has
// reached take no memory.
const (
	slotBytes    = 4096 + pluginapi.MaxMessageBytes
	mailboxBytes = 2 * slotBytes
)

type slot struct {
	asleep atomic.Uint32 // the reader is waiting on the futex
	_      [124]byte     // keeps asleep out of the cache lines that every message dirties
	count  atomic.Uint32 // messages written so far, and the futex word
	length atomic.Uint32
	body   [pluginapi.MaxMessageBytes]byte
}

// Mailbox is the Carrier through shared memory.
type Mailbox struct {
	memory   []byte
	in, out  *slot
	sent     uint32
	received uint32
	codec    codec
	draft    []byte
	patience patience
	aborted  atomic.Pointer[error]
}

// NewMailbox returns the host's end of a mailbox, and the file to pass to the plugin.
func NewMailbox() (*Mailbox, *os.File, error) {
	fd, err := unix.MemfdCreate("ns-mailbox", unix.MFD_CLOEXEC|unix.MFD_ALLOW_SEALING)
	if err != nil {
		return nil, nil, fmt.Errorf("making shared memory: %w", err)
	}
	file := os.NewFile(uintptr(fd), "ns-mailbox")
	if err = file.Truncate(mailboxBytes); err == nil {
		// A plugin that shrank the file would crash the host.
		_, err = unix.FcntlInt(uintptr(fd), unix.F_ADD_SEALS, unix.F_SEAL_SHRINK|unix.F_SEAL_GROW|unix.F_SEAL_SEAL)
	}
	var mailbox *Mailbox
	if err == nil {
		mailbox, err = OpenMailbox(file, HostSide)
	}
	if err != nil {
		_ = file.Close() // the first error says more
		return nil, nil, fmt.Errorf("making shared memory: %w", err)
	}
	return mailbox, file, nil
}

// OpenMailbox maps one end of the mailbox in file.
func OpenMailbox(file *os.File, side Side) (*Mailbox, error) {
	memory, err := unix.Mmap(int(file.Fd()), 0, mailboxBytes, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_SHARED)
	if err != nil {
		return nil, err
	}
	m := &Mailbox{memory: memory, in: (*slot)(unsafe.Pointer(&memory[0])), out: (*slot)(unsafe.Pointer(&memory[slotBytes]))}
	if side == HostSide {
		m.in, m.out = m.out, m.in
	}
	m.patience.alone = runtime.NumCPU() == 1
	return m, nil
}

// Close unmaps the mailbox. No other call may be under way, or follow.
func (m *Mailbox) Close() error { return unix.Munmap(m.memory) }

// Send writes a message and wakes the other side if it sleeps.
func (m *Mailbox) Send(message *Message) error {
	// Built apart and copied at once, since the other side is polling the first line.
	m.draft = m.codec.encode(m.draft[:0], message)
	if len(m.draft) > len(m.out.body) {
		return fmt.Errorf("a message of %d bytes is over the limit of %d", len(m.draft), len(m.out.body))
	}
	copy(m.out.body[:], m.draft)
	m.sent++
	(*atomic.Uint64)(unsafe.Pointer(&m.out.count)).Store(countAndLength(m.sent, len(m.draft)))
	if m.out.asleep.Load() != 0 {
		futex(&m.out.count, futexWake, 1, nil)
	}
	return nil
}

// countAndLength lets one store publish both words.
func countAndLength(count uint32, length int) uint64 {
	words := [2]uint32{count, uint32(length)}
	return *(*uint64)(unsafe.Pointer(&words))
}

// Receive waits for the other side's next message.
func (m *Mailbox) Receive(message *Message, pool *pluginapi.Pool) error {
	if !m.spin() && !m.yield() {
		if err := m.sleep(); err != nil {
			return err
		}
	}
	m.received++
	length := m.in.length.Load()
	if m.in.count.Load() != m.received || length > uint32(len(m.in.body)) {
		return errGarbled
	}
	return m.codec.decode(m.in.body[:length], message, pool)
}

// Abort makes a waiting Receive, and every later one that has to wait, fail with cause.
func (m *Mailbox) Abort(cause error) {
	m.aborted.CompareAndSwap(nil, &cause)
	futex(&m.in.count, futexWake, 1, nil)
}

func (m *Mailbox) arrived() bool { return m.in.count.Load() != m.received }

// patience decides whether to spin. Spinning pays only while the other side has a core of its own.
type patience struct {
	alone  bool // there is one core
	misses int  // spins in a row that came to nothing
	rest   int  // waits left before spinning is tried again
}

const (
	spinPolls      = 150_000 // some tens of microseconds
	missesToRest   = 4
	restWaits      = 256
	yieldsPerClock = 16
	yieldTime      = 300 * time.Microsecond
	sleepStep      = 50 * time.Millisecond
)

func (m *Mailbox) spin() bool {
	p := &m.patience
	if p.alone || p.rest > 0 {
		p.rest = max(p.rest-1, 0)
		return m.arrived()
	}
	for range spinPolls {
		if m.arrived() {
			p.misses = 0
			return true
		}
	}
	if p.misses++; p.misses >= missesToRest {
		p.rest = restWaits
	}
	return false
}

// yield polls while it lets anything else on this core run, such as the other side.
func (m *Mailbox) yield() bool {
	var start time.Time
	for {
		for range yieldsPerClock {
			_, _, _ = unix.RawSyscall(unix.SYS_SCHED_YIELD, 0, 0, 0) // it cannot fail
			if m.arrived() {
				return true
			}
		}
		if start.IsZero() {
			start = time.Now()
		} else if time.Since(start) > yieldTime {
			return false
		}
	}
}

func (m *Mailbox) sleep() error {
	m.in.asleep.Store(1)
	defer m.in.asleep.Store(0)
	step := unix.NsecToTimespec(int64(sleepStep))
	for !m.arrived() {
		if cause := m.aborted.Load(); cause != nil {
			return *cause
		}
		futex(&m.in.count, futexWait, m.received, &step)
	}
	return nil
}

const (
	futexWait = 0
	futexWake = 1
)

// futex ignores errors: each caller checks its own condition again.
func futex(word *atomic.Uint32, operation int, value uint32, timeout *unix.Timespec) {
	_, _, _ = unix.Syscall6(unix.SYS_FUTEX, uintptr(unsafe.Pointer(word)), uintptr(operation), uintptr(value),
		uintptr(unsafe.Pointer(timeout)), 0, 0)
}
