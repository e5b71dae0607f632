package sdk

import (
	"nsgo/pluginapi"
	"nsgo/pluginapi/units"
)

// Channel is a file that the script has open. What a plugin writes there is in
// order with the traces and the script's own output; os.Stdout is not. The
// zero Channel discards what it is given.
type Channel struct {
	runtime *runtime
	id      pluginapi.ObjectID
	name    string
}

// Channel finds the script's channel of this name.
func (o *Object) Channel(name string) Channel {
	id := o.runtime.call(pluginapi.Op{Code: pluginapi.OpChannel, Value: Value{Text: name}}).Int
	return Channel{o.runtime, pluginapi.ObjectID(id), name}
}

// Stdout is the script's standard output.
func (o *Object) Stdout() Channel {
	if o.runtime.stdout.IsZero() {
		o.runtime.stdout = o.Channel("stdout")
	}
	return o.runtime.stdout
}

// IsZero reports whether there is no channel.
func (c Channel) IsZero() bool { return c.runtime == nil }

// Put writes bytes, which the caller may then reuse.
func (c Channel) Put(data []byte) {
	if c.runtime != nil {
		c.runtime.post(pluginapi.Op{Code: pluginapi.OpWrite, Object: c.id, Data: data})
	}
}

// Printf is fmt.Printf, but prints a float64 as C does: %g has six digits.
func (c Channel) Printf(format string, args ...any) {
	if c.runtime != nil {
		c.runtime.line = units.Appendf(c.runtime.line[:0], format, args...)
		c.Put(c.runtime.line)
	}
}
