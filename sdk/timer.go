package sdk

import (
	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

// Timer calls a function at a simulated time (manual chapter 11).
//
// A timer normally waits on the plugin's own agenda, from which it can fire
// without a word to the host. But while sends are held back its rank among
// simultaneous events is not known yet, so it waits in a slot of the host's.
// So do the timers of an object that is having previews, and they keep their slots.
type Timer struct {
	event  agenda.Event
	owner  *Object
	action func()
	expiry float64
	slot   pluginapi.ObjectID
	inHost bool
}

// NewTimer returns a stopped timer.
func (o *Object) NewTimer(action func()) *Timer {
	o.runtime.notInPreview()
	t := &Timer{owner: o, action: action}
	t.event.Handler = (*firing)(t)
	return t
}

// Reset makes the timer fire delay seconds from now, and not at any earlier setting.
func (t *Timer) Reset(delay float64) {
	rt := t.owner.runtime
	if !(delay >= 0) {
		t.owner.Failf("it set a timer to %g s from now; time cannot go back", delay)
	}
	if t.expiry = rt.shared.Now.Time + delay; t.expiry == rt.shared.Now.Time {
		t.owner.countStall()
	}
	if !rt.host.Unsettled() && !t.owner.self.history.isBusy() {
		at := rt.shared.At(t.expiry)
		rt.timers.Schedule(&t.event, at)
		t.leaveHost()
		return
	}
	rt.timers.Cancel(&t.event)
	if t.slot == 0 {
		t.slot = rt.slots.take(t)
	}
	t.inHost = true
	rt.post(pluginapi.Op{Code: pluginapi.OpSetTimer, Peer: t.slot, Value: Value{Int: rt.slots.stamp(), Real: t.expiry}})
}

// Instant is a place in the order of events.
type Instant = agenda.Instant

// Reserve takes the place in the order of events of something that happens delay
// seconds from now. With ResetAt, one timer can stand for many such events, and
// an event that will probably have nothing to do need never be scheduled.
func (o *Object) Reserve(delay float64) Instant {
	rt := o.runtime
	if !(delay >= 0) {
		o.Failf("it planned an event for %g s from now; time cannot go back", delay)
	}
	if rt.host.Unsettled() {
		rt.call(pluginapi.Op{Code: pluginapi.OpFlush})
	}
	return rt.shared.After(delay)
}

// IsAhead reports whether an instant is yet to come.
func (o *Object) IsAhead(at Instant) bool {
	o.runtime.notInPreview()
	return o.runtime.shared.Now.Before(at)
}

// ResetAt is Reset for an instant from Reserve that is yet to come.
func (t *Timer) ResetAt(at Instant) {
	if !t.owner.IsAhead(at) {
		t.owner.Failf("it set a timer for %g s, which is past", at.Time)
	}
	t.expiry = at.Time
	t.owner.runtime.timers.Schedule(&t.event, at)
	t.leaveHost()
}

// SkipTo is ResetAt as the last thing that the timer's own action does, but if
// no other event comes first it moves the clock there and returns true. The action
// must then do at once what it would have done when fired again.
func (t *Timer) SkipTo(at Instant) bool {
	rt := t.owner.runtime
	if rt.host.Unsettled() || !at.Before(rt.shared.Horizon) || !at.Before(rt.timers.Next()) || !rt.shared.Now.Before(at) {
		t.ResetAt(at)
		return false
	}
	rt.shared.Now = at
	return true
}

// stallLimit is how many timers may be set for the very moment that they are set at.
const stallLimit = 500_000

func (o *Object) countStall() {
	rt := o.runtime
	if rt.stalledAt != o.Now() {
		rt.stalledAt, rt.stalls = o.Now(), 0
	}
	if rt.stalls++; rt.stalls > stallLimit {
		o.Failf("time never advances: it keeps setting a timer with no delay; look for a zero interval, size or delay, or an endless rate")
	}
}

// Stop cancels the timer if it is pending.
func (t *Timer) Stop() {
	t.owner.runtime.timers.Cancel(&t.event)
	t.leaveHost()
}

func (t *Timer) leaveHost() {
	if rt, slot := t.owner.runtime, t.slot; t.inHost {
		t.vacateSlot()
		rt.post(pluginapi.Op{Code: pluginapi.OpCancelTimer, Peer: slot, Value: Value{Int: rt.slots.stamp()}})
	}
}

func (t *Timer) vacateSlot() {
	if t.inHost = false; t.owner.self.history == nil {
		t.owner.runtime.slots.release(t)
	}
}

func (t *Timer) fireFromHost() {
	t.owner.self.enter() // which may put inHost back
	t.vacateSlot()
	(*firing)(t).Fire()
}

// Pending reports whether the timer is set and has not fired. It is false while the action runs.
func (t *Timer) Pending() bool { return t.event.Pending() || t.inHost }

// Expiry is the time that the timer was last set for.
func (t *Timer) Expiry() float64 { return t.expiry }

// firing keeps Fire out of Timer's methods.
type firing Timer

func (t *firing) Fire() {
	if self := t.owner.self; !self.deleted {
		self.enter()
		self.history.timerFired()
		t.owner.runtime.running = self
		t.action()
	}
}

// timerSlots are the timers that wait in the host.
type timerSlots struct {
	timers     []*Timer // slot n is at n-1
	free       []pluginapi.ObjectID
	operations int64
}

func (s *timerSlots) take(t *Timer) pluginapi.ObjectID {
	if last := len(s.free) - 1; last >= 0 {
		slot := s.free[last]
		s.free, s.timers[slot-1] = s.free[:last], t
		return slot
	}
	s.timers = append(s.timers, t)
	return pluginapi.ObjectID(len(s.timers))
}

func (s *timerSlots) release(t *Timer) {
	s.free, s.timers[t.slot-1], t.slot = append(s.free, t.slot), nil, 0
}

// stamp lets the host ignore an operation that a nested call has overtaken.
func (s *timerSlots) stamp() int64 {
	s.operations++
	return s.operations
}

// errand is a recycled timer for something that happens once.
type errand struct {
	timer  *Timer
	action func()
	to     Ref
	packet *Packet
}

func (o *Object) errand(delay float64, action func(), to Ref, p *Packet) {
	rt := o.runtime
	rt.notInPreview()
	var e *errand
	if last := len(rt.errands) - 1; last >= 0 {
		e, rt.errands = rt.errands[last], rt.errands[:last]
	} else {
		e = &errand{}
		e.timer = o.NewTimer(e.run)
	}
	e.timer.owner, e.action, e.to, e.packet = o, action, to, p
	e.timer.Reset(delay)
}

func (e *errand) run() {
	action, to, p := e.action, e.to, e.packet
	e.action, e.packet = nil, nil
	rt := e.timer.owner.runtime
	rt.errands = append(rt.errands, e)
	switch {
	case action != nil:
		action()
	case p != nil:
		to.Send(p)
	default:
		to.Resume()
	}
}

// After calls action once, delay seconds from now.
func (o *Object) After(delay float64, action func()) { o.errand(delay, action, Ref{}, nil) }

// SendAfter gives p to an object delay seconds from now.
func (o *Object) SendAfter(delay float64, to Ref, p *Packet) { o.errand(delay, nil, to, p) }

// ResumeAfter resumes a waiting sender delay seconds from now. It does nothing to the zero Ref.
func (o *Object) ResumeAfter(delay float64, upstream Ref) {
	switch {
	case upstream.IsZero():
	case upstream.entry.instance != nil:
		o.errand(delay, nil, upstream, nil)
	default:
		o.runtime.post(pluginapi.Op{Code: pluginapi.OpResumeAfter, Object: upstream.id(), Value: Value{Real: delay}})
	}
}
