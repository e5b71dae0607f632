package registry

import "nsgo/pluginapi"

// readings are the variables that a script has read from an object in a child since
// anything last happened there. A script that samples often then seldom has to cross.
type readings struct {
	changes uint64 // the endpoint's count when they were read
	values  []reading
}

type reading struct {
	name  string
	value pluginapi.Value
}

func (r *readings) forget() { r.values = r.values[:0] }

func (r *readings) get(o *Object, name string) pluginapi.Value {
	e := o.endpoint
	if r.changes != e.changes {
		r.changes = e.changes
		r.forget()
	}
	for i := range r.values {
		if r.values[i].name == name {
			return r.values[i].value
		}
	}
	value := o.call(pluginapi.Op{Code: pluginapi.OpGet, Name: name})
	e.changes-- // a reading changes nothing
	r.values = append(r.values, reading{name, value})
	return value
}
