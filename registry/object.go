package registry

import (
	"errors"

	"nsgo/core"
	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/runaway"
)

// Object stands in the core for an object of a plugin. Its methods fail by core.Fail.
type Object struct {
	id       pluginapi.ObjectID
	class    *Class
	endpoint *endpoint
	deleted  bool
	fifo     *managedFIFO // if the host keeps its packets
	outlook  *outlook     // if it works ahead in a child
}

// Create makes an object of the class, starting its plugin if need be. The
// caller sets its variables and then calls Init.
func (c *Class) Create(handle string) *Object {
	r := c.Plugin.registry
	if err := c.Plugin.Use(); err != nil {
		core.Fail(nil, err)
	}
	endpoint, err := r.endpointFor(c.Plugin)
	if err != nil {
		core.Fail(nil, err)
	}
	o := &Object{class: c, endpoint: endpoint}
	o.id = r.objects.add(o)
	if c.WorksAhead && endpoint.previews != nil {
		o.outlook = endpoint.previews.outlookFor(o)
	}
	o.post(pluginapi.Op{Code: pluginapi.OpCreate, Name: c.Name, Value: pluginapi.Value{Text: handle}})
	return o
}

// Class is the object's class.
func (o *Object) Class() *Class { return o.class }

func (o *Object) post(op pluginapi.Op) {
	op.Object = o.id
	if err := o.endpoint.peer.Post(op); err != nil {
		o.endpoint.fail(o, err)
	}
}

func (o *Object) call(op pluginapi.Op) pluginapi.Value {
	if o.deleted {
		core.Fail(nil, errors.New("a deleted "+o.class.Name+" is still in use; detach an agent before you delete it"))
	}
	if o.fifo != nil {
		o.fifo.catchUp(op.Code)
	}
	op.Object = o.id
	return o.endpoint.call(o, &op)
}

// Init ends the making of the object.
func (o *Object) Init(args []string) { o.call(pluginapi.Op{Code: pluginapi.OpInit, Words: args}) }

// Destroy tells the plugin that the script has deleted the object.
func (o *Object) Destroy() {
	o.call(pluginapi.Op{Code: pluginapi.OpDestroy})
	o.deleted = true
}

// Get reads a variable.
func (o *Object) Get(name string) pluginapi.Value {
	if o.outlook != nil && o.fifo == nil && o.endpoint.depth == 0 {
		return o.outlook.readings.get(o, name)
	}
	return o.call(pluginapi.Op{Code: pluginapi.OpGet, Name: name})
}

// mostUnsentSets keeps a script that only sets variables from filling a message.
const mostUnsentSets = 256

// Set writes a variable. If nothing can come of that, it rides on the next message.
func (o *Object) Set(variable *pb.Variable, value pluginapi.Value) {
	e, op := o.endpoint, pluginapi.Op{Code: pluginapi.OpSet, Name: variable.Name, Value: value}
	mayHavePreviews := o.outlook != nil && e.previews.latest != nil
	if e.changes++; variable.Plain && !o.deleted && !mayHavePreviews && e.unsentSets < mostUnsentSets {
		e.unsentSets++
		o.post(op)
	} else {
		o.call(op)
	}
}

// SetDefault writes a variable between Create and Init, without waiting.
func (o *Object) SetDefault(name string, value pluginapi.Value) {
	o.post(pluginapi.Op{Code: pluginapi.OpSet, Name: name, Value: value})
}

// Watch has each change of a traced variable reported to tracer.
func (o *Object) Watch(name string, tracer any) {
	o.call(pluginapi.Op{Code: pluginapi.OpWatch, Name: name, Peer: o.endpoint.objects.idOf(tracer)})
}

// Command runs a command.
func (o *Object) Command(name string, args []string) string {
	return o.call(pluginapi.Op{Code: pluginapi.OpCommand, Name: name, Words: args}).Text
}

// Receive gives the object a packet.
func (o *Object) Receive(p *core.Packet, upstream core.Upstream) { o.receive(p, upstream, "") }

func (o *Object) receive(p *core.Packet, upstream core.Upstream, reason string) {
	if o.fifo != nil && !o.deleted {
		o.fifo.Receive(p, upstream)
		return
	}
	if o.endpoint.depth > deepestDelivery {
		core.Fail(o, errors.New(runaway.Advice))
	}
	var from pluginapi.ObjectID
	if upstream != nil {
		from = o.endpoint.objects.idOf(upstream)
	}
	switch {
	case reason != "" || o.deleted:
		o.call(pluginapi.Op{Code: pluginapi.OpReceive, Peer: from, Name: reason, Value: pluginapi.Value{Packet: p}})
	case o.outlook == nil || from != 0 || !o.outlook.take(p):
		o.endpoint.hand(o, from, p)
	}
}

// MayReenter is true: the core cannot know what a plugin does with a packet.
func (o *Object) MayReenter() bool { return true }

// Resume lets the object send its next packet.
func (o *Object) Resume() {
	if o.fifo != nil {
		o.fifo.Resume()
	} else {
		o.call(pluginapi.Op{Code: pluginapi.OpResume})
	}
}

// ResumeAt does so at an instant.
func (o *Object) ResumeAt(at agenda.Instant) { o.endpoint.sim.ResumeAt(o, at) }

// Signal sends the object a signal.
func (o *Object) Signal(from any, signal pluginapi.Signal) pluginapi.Value {
	return o.call(pluginapi.Op{
		Code: pluginapi.OpSignal, Peer: o.endpoint.objects.idOf(from), Name: signal.Name, Value: signal.Value, Data: signal.Data,
	})
}

// TraceVariable tells the object of a change to a variable that it records.
func (o *Object) TraceVariable(change bind.Change) {
	owner := o.endpoint.objects.idOf(o.endpoint.host.Lookup(change.Owner))
	o.call(pluginapi.Op{
		Code: pluginapi.OpTraced, Peer: owner, Name: change.Name, Value: pluginapi.Value{Text: change.Text, Real: change.Value},
	})
}

// objectTable numbers whatever plugins refer to.
type objectTable struct {
	entries         []tableEntry // ID n is at n-1
	ids             map[any]pluginapi.ObjectID
	shortcutHolders shortcutHolders
}

type tableEntry struct {
	native   any
	receiver core.Receiver // native again, if it is one
}

func (t *objectTable) add(native any) pluginapi.ObjectID {
	receiver, _ := native.(core.Receiver)
	t.entries = append(t.entries, tableEntry{native, receiver})
	return pluginapi.ObjectID(len(t.entries))
}

func (t *objectTable) idOf(native any) pluginapi.ObjectID {
	switch native := native.(type) {
	case nil:
		return 0
	case *Object:
		return native.id
	}
	id := t.ids[native]
	if id == 0 {
		if t.ids == nil {
			t.ids = map[any]pluginapi.ObjectID{}
		}
		id = t.add(native)
		t.ids[native] = id
	}
	return id
}

// find returns the zero entry for an ID that was never given out.
func (t *objectTable) find(id pluginapi.ObjectID) tableEntry {
	if id == 0 || int(id) > len(t.entries) {
		return tableEntry{}
	}
	return t.entries[id-1]
}
