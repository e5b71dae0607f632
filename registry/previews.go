package registry

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"

	"nsgo/core"
	"nsgo/pluginapi"
	"nsgo/pluginapi/carrier"
)

// previews sends a child the packets that are on their way to its objects, in
// batches, so that it works on them while the host goes on. See outlook.
type previews struct {
	endpoint *endpoint
	conn     *carrier.Conn
	// abandoned is set by any error after the first batch, since it may have cut off a retraction.
	abandoned bool

	due       []*outlook     // those with notices to send
	sendBy    float64        // when to send them
	asked     []*expectation // the batch that the child has in hand
	latest    *Object        // the last to have a notice sent
	confirmed []byte         // IDs that it has yet to be told
	spare     *expectation

	batch, scratch []byte
}

// expectation is a packet that will probably reach an object, and what will then happen.
type expectation struct {
	next    *expectation
	state   expectationState
	time    float64
	ttl     int // on the wire
	notice  []byte
	uids    int
	effects []byte
}

type expectationState uint8

const (
	unsent expectationState = iota
	asked
	known
	declined
)

const (
	mostNoticeBytes = 16 << 10
	mostBatchBytes  = 256 << 10
)

func (v *previews) newExpectation() *expectation {
	x := v.spare
	if x == nil {
		const usualNotice, usualEffects = 192, 192
		room := make([]byte, usualNotice+usualEffects)
		return &expectation{notice: room[:0:usualNotice], effects: room[usualNotice:usualNotice]}
	}
	v.spare, x.next, x.state = x.next, nil, unsent
	return x
}

func (v *previews) recycle(x *expectation) { x.next, v.spare = v.spare, x }

// plan has an outlook's notices sent by a time.
func (v *previews) plan(o *outlook, time float64) {
	if !o.due {
		o.due, v.due = true, append(v.due, o)
	}
	v.sendBy = min(v.sendBy, time)
	if e := v.endpoint; e.sim.Now.Time >= v.sendBy && e.depth == 0 {
		v.send()
	}
}

func (v *previews) send() {
	v.settle()
	v.batch = v.batch[:0]
	for len(v.due) > 0 && len(v.batch) < mostBatchBytes {
		o := v.due[len(v.due)-1]
		if o.unsent != nil {
			v.latest = o.object
		}
		for ; o.unsent != nil && len(v.batch) < mostBatchBytes; o.unsent = o.unsent.next {
			o.unsent.state, v.asked, v.batch = asked, append(v.asked, o.unsent), append(v.batch, o.unsent.notice...)
		}
		if o.unsent == nil {
			o.due, v.due = false, v.due[:len(v.due)-1]
		}
	}
	if len(v.due) == 0 {
		v.sendBy = math.Inf(1)
	}
	if len(v.asked) > 0 {
		v.check(v.conn.Preview(v.batch))
	}
}

// collect waits for the batch that the child has in hand, if there is one.
func (v *previews) collect() {
	batch := v.asked
	if len(batch) == 0 {
		return
	}
	if profile := v.endpoint.profile; profile != nil {
		defer profile.enter(&profile.previews, true).leave()
	}
	v.asked = batch[:0]
	outcomes, err := v.conn.Collect()
	v.check(err)
	for _, x := range batch {
		var effects []byte
		x.uids, effects, outcomes, err = carrier.ReadOutcome(outcomes)
		v.check(err)
		if x.state, x.effects = known, append(x.effects[:0], effects...); x.uids < 0 {
			x.state = declined
		}
	}
}

func (v *previews) confirm(id pluginapi.ObjectID) {
	v.confirmed = binary.LittleEndian.AppendUint32(v.confirmed, uint32(id))
}

// settle comes before any other use of the connection.
func (v *previews) settle() {
	v.collect()
	if len(v.confirmed) > 0 {
		v.check(v.conn.Post(pluginapi.Op{Code: pluginapi.OpConfirm, Data: v.confirmed}))
		v.confirmed = v.confirmed[:0]
	}
}

// check ends the run if a batch has failed. Which of its packets did that is not known.
func (v *previews) check(err error) {
	if err == nil {
		return
	}
	e := v.endpoint
	if ended, ok := errors.AsType[fatal](err); ok && ended.Fatal() {
		core.Fail(nil, ended)
	}
	what := err.Error()
	if broken, ok := errors.AsType[*carrier.Broken](err); ok {
		what = e.child.explain(broken.Cause)
	}
	core.Fail(nil, &Fault{fmt.Sprintf("plugin %s failed while working ahead on packets, one of them for %s: %s",
		titles(e.plugins, " or "), e.host.Describe(v.latest), what)})
}

// apply carries out the effects of a packet that has landed.
func (v *previews) apply(x *expectation) (err error) {
	e := v.endpoint
	defer func() { err = e.endEffect(recover()) }()
	firstUID := e.sim.NextUID
	e.sim.NextUID += x.uids
	for effects := x.effects; len(effects) > 0; {
		var op pluginapi.Op
		if effects, err = v.conn.ReadEffect(effects, &op); err != nil {
			core.Fail(nil, err)
		}
		if p := op.Packet; p != nil && uint(p.UID-carrier.ProvisionalUID) < uint(x.uids) {
			p.UID += firstUID - carrier.ProvisionalUID
		}
		e.carryOut(&op)
	}
	return nil
}
