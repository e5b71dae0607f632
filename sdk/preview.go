package sdk

import (
	"encoding/binary"
	"errors"

	"nsgo/pluginapi"
	"nsgo/pluginapi/carrier"
)

// A preview runs an object's Receive for a packet that is still on its last wire. The host
// applies the recorded effects when the packet lands, with no crossing. If anything else reaches
// the object first, it returns to a checkpoint, and runs again the previews that have come true.

// history is the previews of one object since its older checkpoint.
type history struct {
	older, newer     checkpoint
	notices          []byte
	count, confirmed int
	// The newer checkpoint comes after so many previews and bytes of notices; 0 if there is none.
	newerCount, newerBytes int
	// spoiled means that a preview was given up half-way.
	spoiled bool
	// firings counts the object's timers that have fired since its last notice.
	firings int
}

func (h *history) timerFired() {
	if h != nil {
		h.firings++
	}
}

// isBusy reports whether more previews are likely. An idle object's timers are better off in the plugin.
func (h *history) isBusy() bool {
	const firingsWhenIdle = 3
	return h != nil && h.firings < firingsWhenIdle
}

// errNotAhead ends a preview that needs more than its own object.
var errNotAhead = errors.New("it cannot be done ahead of time")

// stage stands in for the host during previews, and records their effects.
type stage struct {
	carrier.Outcomes
	pool *pluginapi.Pool
	// inUse is set by the first preview; until then no object has anything to undo.
	inUse, open bool
}

// mostOutcomeBytes keeps the answer well within one message.
const mostOutcomeBytes = pluginapi.MaxMessageBytes / 4

func (s *stage) Unsettled() bool                  { return true }
func (s *stage) Call(pluginapi.Op) (Value, error) { return Value{}, errNotAhead }
func (s *stage) Post(op pluginapi.Op) error       { return s.record(&op) }

func (s *stage) Deliver(to, upstream pluginapi.ObjectID, p *Packet, wait bool) error {
	if wait {
		return errNotAhead
	}
	var op pluginapi.Op
	op.Code, op.Object, op.Peer, op.Packet = pluginapi.OpReceive, to, upstream, p
	return s.record(&op)
}

func (s *stage) record(op *pluginapi.Op) error {
	if s.Add(op); op.Packet != nil {
		s.pool.Free(op.Packet)
	}
	if len(s.Data) > mostOutcomeBytes {
		return errNotAhead
	}
	return nil
}

// onStage does work with the stage for a host, and leaves the shared state as it was.
func (rt *runtime) onStage(work func()) {
	host, running, now, nextUID := rt.host, rt.running, rt.shared.Now, rt.shared.NextUID
	rt.host, rt.stage.open, rt.stage.inUse = &rt.stage, true, true
	defer func() {
		rt.host, rt.running, rt.shared.Now, rt.shared.NextUID, rt.stage.open = host, running, now, nextUID, false
	}()
	work()
}

// notInPreview gives up a preview, if this is one.
func (rt *runtime) notInPreview() {
	if rt.stage.open {
		panic(abort{errNotAhead})
	}
}

func (rt *runtime) preview(notices []byte) {
	rt.stage.Data = rt.stage.Data[:0]
	rt.onStage(func() {
		for len(notices) > 0 {
			id, time, p, rest := carrier.ReadNotice(notices, &rt.shared.Packets)
			if p == nil {
				panic("the host sent a garbled notice")
			}
			rt.stage.Begin()
			if rt.entry(id).preview(notices[:len(notices)-len(rest)], time, p) {
				rt.stage.End(rt.shared.NextUID - carrier.ProvisionalUID)
			} else {
				rt.stage.Decline()
			}
			notices = rest
		}
	})
	rt.post(pluginapi.Op{Code: pluginapi.OpPreviewed, Data: rt.stage.Data})
}

func (e *entry) preview(notice []byte, time float64, p *Packet) bool {
	if e.history == nil {
		e.history = &history{}
	}
	h := e.history
	h.firings = 0
	if e.exposed || e.deleted || e.receiver == nil || e.linkReceiver != nil || h.spoiled || !h.prepare(e) {
		e.runtime.shared.Packets.Free(p)
		return false
	}
	if h.spoiled = !e.perform(time, p); !h.spoiled {
		h.notices, h.count = append(h.notices, notice...), h.count+1
	}
	return !h.spoiled
}

// prepare makes sure of a checkpoint, and forgets what comes before the latest that is confirmed.
func (h *history) prepare(e *entry) bool {
	// A large object is saved less often, so that each preview bears about the same cost.
	const leastGap, bytesPerPreview = 8, 256
	switch {
	case h.count == 0:
		return h.older.save(e)
	case h.newerCount == 0 && h.count >= leastGap+h.older.bytes/bytesPerPreview:
		if h.spoiled = !h.newer.save(e); h.spoiled {
			return false
		}
		h.newerCount, h.newerBytes = h.count, len(h.notices)
	case h.newerCount > 0 && h.confirmed >= h.newerCount:
		h.older, h.newer = h.newer, h.older
		h.notices = append(h.notices[:0], h.notices[h.newerBytes:]...)
		h.count, h.confirmed, h.newerCount = h.count-h.newerCount, h.confirmed-h.newerCount, 0
	}
	return true
}

// perform reports whether Receive ran to its end. A fault in it is met again when the packet lands.
func (e *entry) perform(time float64, p *Packet) (finished bool) {
	defer func() {
		if !finished {
			_ = recover()
		}
	}()
	rt := e.runtime
	rt.running, rt.shared.Now.Time, rt.shared.NextUID = e, time, carrier.ProvisionalUID
	e.receiver.Receive(p)
	return true
}

func (rt *runtime) confirm(ids []byte) {
	for ; len(ids) > 0; ids = ids[4:] {
		h := rt.entry(pluginapi.ObjectID(binary.LittleEndian.Uint32(ids))).history
		if h == nil || h.confirmed == h.count {
			panic("the host confirmed a preview that does not hold")
		}
		h.confirmed++
	}
}

// enter comes before anything but a preview uses an object of this process.
func (e *entry) enter() {
	if e.runtime.stage.inUse {
		e.leavePreviews()
	}
}

func (e *entry) leavePreviews() {
	if e.runtime.notInPreview(); e.returnToPresent() {
		e.runtime.post(pluginapi.Op{Code: pluginapi.OpRetract, Object: e.id})
	}
}

func (rt *runtime) leaveAllPreviews() {
	if !rt.stage.inUse {
		return
	}
	for _, e := range rt.entries {
		if e != nil {
			e.leavePreviews()
		}
	}
}

// returnToPresent undoes the previews that are not confirmed, and reports whether there were any.
func (e *entry) returnToPresent() (undone bool) {
	h, rt := e.history, e.runtime
	if h == nil {
		return false
	}
	if undone = h.spoiled || h.confirmed < h.count; undone {
		h.older.restore(e)
		rt.onStage(func() { e.replay(h.notices, h.confirmed) })
	}
	h.notices, h.count, h.confirmed, h.newerCount, h.spoiled = h.notices[:0], 0, 0, 0, false
	return undone
}

func (e *entry) replay(notices []byte, count int) {
	for range count {
		_, time, p, rest := carrier.ReadNotice(notices, &e.runtime.shared.Packets)
		e.runtime.stage.Data, notices = e.runtime.stage.Data[:0], rest
		if !e.perform(time, p) {
			panic("its class has WorksAhead, but Receive did not do the same a second time; it must use only its own struct")
		}
	}
}
