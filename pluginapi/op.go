package pluginapi

import "nsgo/pluginapi/pb"

// ObjectID names a simulator object, or a channel, across the boundary. The
// host gives them out; zero means none.
type ObjectID uint32

// Code says what an Op asks for. pb/plugin.proto describes the fields that each one uses.
type Code = pb.Code

// Operations that go either way.
const (
	OpReceive = pb.Code_RECEIVE
	OpResume  = pb.Code_RESUME
	OpSignal  = pb.Code_SIGNAL
	OpTraced  = pb.Code_TRACED
	OpRetract = pb.Code_RETRACT
)

// Operations that the host asks of a plugin.
const (
	OpCreate  = pb.Code_CREATE
	OpInit    = pb.Code_INIT
	OpDestroy = pb.Code_DESTROY
	OpGet     = pb.Code_GET
	OpSet     = pb.Code_SET
	OpWatch   = pb.Code_WATCH
	OpCommand = pb.Code_COMMAND
	OpWake    = pb.Code_WAKE
	OpFire    = pb.Code_FIRE
	OpForget  = pb.Code_FORGET
	OpAdmit   = pb.Code_ADMIT
	OpPreview = pb.Code_PREVIEW
	OpConfirm = pb.Code_CONFIRM
)

// Operations that a plugin asks of the host.
const (
	OpResolve     = pb.Code_RESOLVE
	OpScript      = pb.Code_SCRIPT
	OpChannel     = pb.Code_CHANNEL
	OpWrite       = pb.Code_WRITE
	OpSetTimer    = pb.Code_SET_TIMER
	OpCancelTimer = pb.Code_CANCEL_TIMER
	OpResumeAfter = pb.Code_RESUME_AFTER
	OpWarn        = pb.Code_WARN
	OpTypeName    = pb.Code_TYPE_NAME
	OpFlush       = pb.Code_FLUSH
	OpShortcut    = pb.Code_SHORTCUT
	OpFIFO        = pb.Code_FIFO
	OpPreviewed   = pb.Code_PREVIEWED
)

// Value is the operand of an operation, or its answer. A packet in it changes owner.
type Value struct {
	Int    int64
	Real   float64
	Text   string
	Packet *Packet
}

// Op is one operation.
type Op struct {
	Code   Code
	Object ObjectID // what it acts on
	Peer   ObjectID // a second object: the sender, the tracer, what to resume
	Name   string   // a class, variable, signal or reason: one of few, often repeated
	Value
	Words []string
	Data  []byte // valid only while the operation is handled
}

// Handler carries out the operations that the other side asks for.
type Handler interface {
	Handle(op Op) (Value, error)
	// Deliver is Handle for an OpReceive with no Name. It is the commonest operation, and an Op is slow to copy.
	Deliver(to, upstream ObjectID, p *Packet) error
}

// Peer is the other side. Operations take effect in the order they are given.
type Peer interface {
	// Post asks for an operation that needs no answer. It may be held back
	// until the next Call or the end of the turn, and so may its error.
	Post(op Op) error
	// Call asks for an operation and waits for its answer.
	Call(op Op) (Value, error)
	// Deliver is Call for an OpReceive with no Name, or Post if wait is false.
	Deliver(to, upstream ObjectID, p *Packet, wait bool) error
	// Unsettled reports whether an operation is held back that may schedule
	// events or draw random numbers, so that State is not up to date.
	Unsettled() bool
}

// Direct is a Peer in the same process.
type Direct struct {
	Handler Handler
}

// Post carries out op at once.
func (d *Direct) Post(op Op) error {
	_, err := d.Handler.Handle(op)
	return err
}

// Call carries out op at once.
func (d *Direct) Call(op Op) (Value, error) { return d.Handler.Handle(op) }

// Deliver hands p over at once.
func (d *Direct) Deliver(to, upstream ObjectID, p *Packet, _ bool) error {
	return d.Handler.Deliver(to, upstream, p)
}

// Unsettled is false: nothing is held back.
func (d *Direct) Unsettled() bool { return false }

// Signal is a named message from one object to another, which may be in any process.
type Signal struct {
	Name string
	Value
	Data []byte // valid only while the signal is handled
}

// The signals that objects of the core take or give.
const (
	// SignalDraw asks a random variable for its next value, or a random
	// stream for a number in (0, 1). The answer is in Real.
	SignalDraw = "draw"
	// SignalAttachApplication tells an agent that the sender is its application.
	SignalAttachApplication = "attach-application"
	// SignalReceived tells an application that Int bytes have arrived.
	SignalReceived = "received"
	// SignalTraceLine asks a trace object to write Text as a line of its trace file.
	SignalTraceLine = "trace-line"
	// SignalNamLine asks a trace object to write Text as a line of its nam file.
	SignalNamLine = "nam-line"
	// SignalTakeForHop asks a queue to give up its first packet whose NextHop
	// is Int. The answer is in Packet, which is nil if there is none.
	SignalTakeForHop = "take-for-hop"
	// SignalQueueLength asks a queue how many packets wait. The answer is in Int.
	SignalQueueLength = "queue-length"
	// SignalQueueFull asks a queue whether it would drop a packet of the type in Int. The answer is 1 or 0 in Int.
	SignalQueueFull = "queue-full"
	// SignalBorrowQueue asks an idle queue of the host to let the sender feed
	// its target. The answer in Int is the target's ID, or 0 for a refusal.
	SignalBorrowQueue = "borrow-queue"
	// SignalRecall ends such a loan. The answer in Int is 1 if the borrower
	// has a packet on the queue's link, and will resume the queue.
	SignalRecall = "recall"
)

// ErrorKind says whose fault an Error is.
type ErrorKind = pb.ErrorKind

// The kinds of Error.
const (
	// Mistake is bad input from the script; a script may catch it.
	Mistake = pb.ErrorKind_MISTAKE
	// Fault is a broken plugin; it ends the run.
	Fault = pb.ErrorKind_FAULT
	// Relayed is the host's own error on its way back through a plugin.
	Relayed = pb.ErrorKind_RELAYED
)

// Error is a failed operation.
type Error struct {
	Kind    ErrorKind
	Object  ObjectID // the object that was running, if known
	Message string
}

func (e *Error) Error() string { return e.Message }

// Deferrable is the Real of the answer to OpResolve for an object that packets
// may be posted to: nothing it does with them can matter to the sender's handler.
const Deferrable = 1

// NoShortcuts is the answer to OpShortcut for an object that is not a classifier.
const NoShortcuts = -1

// Packed is the address as OpShortcut carries it: the node in the high half.
func (a Address) Packed() int64 { return int64(a.Node)<<32 | int64(uint32(a.Port)) }

// UnpackAddress undoes Packed.
func UnpackAddress(packed int64) Address {
	return Address{Node: int(packed >> 32), Port: int(int32(packed))}
}
