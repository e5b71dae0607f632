package aqm

import (
	"cmp"
	"fmt"

	"nsgo/sdk"
)

// EarlyDrops sends the packets that a queue drops by choice to a target of
// their own, so that a monitor can tell them from those that found no room.
type EarlyDrops struct {
	target, trace sdk.Ref
	traceType     string
}

// EarlyDropCommands are those of a queue that embeds EarlyDrops.
func EarlyDropCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "early-drop-target", Help: "the object that gets its early drops", Run: func(e *EarlyDrops) sdk.Ref { return e.target }},
		{Name: "early-drop-target", Args: "object", Help: "give early drops to object, not to the drop target",
			Run: func(e *EarlyDrops, to sdk.Ref) { e.target = to }},
		{Name: "edrop-trace", Help: "the trace of its early drops, or 0", Run: func(e *EarlyDrops) string { return cmp.Or(e.trace.Name(), "0") }},
		{Name: "edrop-trace", Args: "trace", Help: "record in trace what goes to the early-drop target",
			Run: func(e *EarlyDrops, trace sdk.Ref) { e.trace = trace }},
		{Name: "trace-type", Help: "the kind of Trace for early drops", Run: func(e *EarlyDrops) string { return cmp.Or(e.traceType, "Drop") }},
	}
}

// TakeTraceType reads the argument of `new`: a kind of Trace such as EDrop.
func (e *EarlyDrops) TakeTraceType(args []sdk.Word) error {
	if len(args) > 1 {
		return fmt.Errorf("new takes at most one argument, a kind of trace such as EDrop, not %d", len(args))
	}
	if len(args) == 1 {
		e.traceType = string(args[0])
	}
	return nil
}

// DropEarly disposes of p for queue.
func (e *EarlyDrops) DropEarly(queue *sdk.Connector, p *sdk.Packet) {
	if e.target.IsZero() {
		queue.Drop(p)
		return
	}
	if !e.trace.IsZero() {
		e.trace.Send(queue.CopyPacket(p))
	}
	e.target.Send(p)
}
