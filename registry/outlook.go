package registry

import (
	"bytes"

	"nsgo/core"
	"nsgo/pluginapi"
	"nsgo/pluginapi/carrier"
)

// outlook is the packets that are expected at one object, in order of arrival. Each is a guess:
// its preview is used only if the very same bytes land at that very time, and the plugin has
// not retracted it. Otherwise the packet crosses as any other does.
type outlook struct {
	previews    *previews
	object      *Object
	first, last *expectation
	// While it is flowing, the plugin is sent each notice, and has had those before unsent.
	flowing, due bool
	unsent       *expectation

	// What happens to a packet between the wire and the object:
	ttlUsed    int
	relabelled bool
	label      int

	// Previews that are thrown away cost time, so an object that runs out of credit rests for some packets.
	credit, rest, nextRest int

	readings readings
}

const (
	firstCredit, mostCredit = 32, 4096
	// In units of the cost of one preview:
	crossingCost, savingByPreview = 4, 3
	firstRest, longestRest        = 64, 8192
)

func (v *previews) outlookFor(object *Object) *outlook {
	return &outlook{previews: v, object: object, ttlUsed: 1, credit: firstCredit, nextRest: firstRest}
}

// Expect notes a packet that has started along its last wire.
func (o *outlook) Expect(p *core.Packet, time float64) {
	v, now := o.previews, o.object.endpoint.sim.Now.Time
	if o.first != nil && o.first.time < now { // it was lost on the way
		o.forgetUntil(o.first.time)
	}
	if o.rest > 0 || v.abandoned || o.object.deleted || o.first != nil && time < o.last.time {
		return
	}
	x, ttl, label := v.newExpectation(), p.TTL, p.Interface
	if p.TTL -= o.ttlUsed; o.relabelled {
		p.Interface = o.label
	}
	x.time, x.ttl, x.notice = time, ttl, carrier.AppendNotice(x.notice[:0], o.object.id, time, p)
	if p.TTL, p.Interface = ttl, label; len(x.notice) > mostNoticeBytes {
		return
	}
	if o.first == nil {
		o.first = x
	} else {
		o.last.next = x
	}
	if o.last = x; o.flowing {
		if o.unsent == nil {
			o.unsent = x
		}
		v.plan(o, (now+time)/2) // half the delay fills a batch, and the other half answers it
	}
}

// take reports whether a preview has stood in for handing p to the object.
func (o *outlook) take(p *core.Packet) bool {
	v, e := o.previews, o.object.endpoint
	if o.rest > 0 || v.abandoned || e.depth > 0 {
		o.rest = max(o.rest-1, 0)
		return false
	}
	x := o.first
	v.scratch = carrier.AppendNotice(v.scratch[:0], o.object.id, e.sim.Now.Time, p)
	if x == nil || !bytes.Equal(x.notice, v.scratch) {
		o.learnFrom(p)
		return false
	}
	if o.await(x); x.state == declined {
		o.credit -= crossingCost
		o.forgetUntil(x.time)
		return false
	}
	if o.first, o.credit = x.next, o.credit+savingByPreview; o.credit >= mostCredit {
		o.credit, o.nextRest = mostCredit, firstRest
	} else if o.credit < 0 {
		o.spoil()
	}
	v.confirm(o.object.id)
	o.readings.forget()
	e.sim.Packets.Free(p)
	if e.profile != nil {
		o.object.class.Plugin.usage.previewed++
	}
	if err := v.apply(x); err != nil {
		e.fail(o.object, err)
	}
	v.recycle(x)
	return true
}

// await gets the outcome of the first expectation.
func (o *outlook) await(x *expectation) {
	v := o.previews
	if !o.flowing {
		v.settle()
		v.check(v.conn.Post(pluginapi.Op{Code: pluginapi.OpRetract, Object: o.object.id}))
		o.flowing, o.unsent, o.credit = true, x, o.credit-crossingCost
		v.plan(o, x.time)
	}
	for x.state == unsent {
		v.send()
	}
	if x.state == asked {
		if len(v.asked) == 1 { // with too little delay to fill a batch, a preview saves nothing
			o.credit -= crossingCost
		}
		v.collect()
	}
}

// learnFrom takes a packet that was not expected, or not as it is.
func (o *outlook) learnFrom(p *core.Packet) {
	sim := o.object.endpoint.sim
	sim.Subscribe(p.Dst, o)
	if o.first != nil && o.first.time == sim.Now.Time {
		_, _, guess, _ := carrier.ReadNotice(o.first.notice, &sim.Packets)
		if guess.UID == p.UID {
			o.ttlUsed = o.first.ttl - p.TTL
			o.relabelled, o.label = o.relabelled || guess.Interface != p.Interface, p.Interface
		}
		sim.Packets.Free(guess)
	}
	o.forgetUntil(sim.Now.Time)
}

// spoil stops the flow.
func (o *outlook) spoil() { o.forgetUntil(-1) }

// forgetUntil stops the flow, and drops the expectations up to a time.
func (o *outlook) forgetUntil(time float64) {
	o.stop()
	for o.first != nil && (o.first.time <= time || o.rest > 0) {
		x := o.first
		o.first = x.next
		o.previews.recycle(x)
	}
}

// stop throws away the previews. The flow starts again when an expected packet lands.
func (o *outlook) stop() {
	if !o.flowing {
		return
	}
	o.previews.collect()
	for x := o.first; x != o.unsent; x = x.next {
		x.state = unsent
		o.credit--
	}
	if o.flowing, o.unsent = false, nil; o.credit < 0 {
		o.credit, o.rest, o.nextRest = firstCredit, o.nextRest, min(2*o.nextRest, longestRest)
	}
}

func (e *endpoint) retract(id pluginapi.ObjectID) {
	if o := lookUp[*Object](e, id, "object").outlook; o != nil && o.object.endpoint == e {
		o.spoil()
	}
}
