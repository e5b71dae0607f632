package sdk

import (
	"reflect"
	"unsafe"
)

// anatomy says where a class's struct refers to anything outside itself.
type anatomy struct {
	whole   reflect.Type
	slices  []part    // of plain data, which a checkpoint copies
	timers  []uintptr // which it copies too
	unknown []part    // which must be empty or lead back into the struct
}

type part struct {
	reflect.Type
	offset uintptr
}

func (p part) in(base unsafe.Pointer) reflect.Value {
	return reflect.NewAt(p.Type, unsafe.Add(base, p.offset)).Elem()
}

func anatomyOf(instance Instance) *anatomy {
	a := &anatomy{whole: reflect.TypeOf(instance).Elem()}
	a.survey(a.whole, 0)
	return a
}

func (a *anatomy) survey(t reflect.Type, offset uintptr) {
	switch kind := t.Kind(); {
	case isPlainData(t), kind == reflect.String:
	case t == reflect.TypeFor[Object](), t == reflect.TypeFor[Ref](), t == reflect.TypeFor[Channel]():
	case t == reflect.TypeFor[TracedInt](), t == reflect.TypeFor[TracedReal]():
	case t == reflect.TypeFor[*Timer]():
		a.timers = append(a.timers, offset)
	case kind == reflect.Struct:
		for field := range t.Fields() {
			a.survey(field.Type, offset+field.Offset)
		}
	case kind == reflect.Array:
		for i := range uintptr(t.Len()) {
			a.survey(t.Elem(), offset+i*t.Elem().Size())
		}
	case kind == reflect.Slice && isPlainData(t.Elem()):
		a.slices = append(a.slices, part{t, offset})
	default:
		a.unknown = append(a.unknown, part{t, offset})
	}
}

// selfContained reports whether a checkpoint would hold all of the object at base.
func (a *anatomy) selfContained(base unsafe.Pointer) bool {
	for _, unknown := range a.unknown {
		value := unknown.in(base)
		if value.IsZero() {
			continue
		}
		if value.Kind() == reflect.Interface {
			value = value.Elem()
		}
		within := value.Kind() == reflect.Pointer && value.Pointer()-uintptr(base) < a.whole.Size()
		if !within && !isPlainData(value.Type()) {
			return false
		}
	}
	return true
}

// checkpoint is a copy of an object, from which it can be put back as it was.
type checkpoint struct {
	fields   reflect.Value
	contents []savedBytes
	timers   []savedTimer
	bytes    int
}

type savedBytes struct {
	place, copied []byte
}

type savedTimer struct {
	timer  *Timer
	expiry float64
	inHost bool
}

// save reports false if the object has state that a checkpoint cannot hold.
func (c *checkpoint) save(e *entry) bool {
	if e.class.anatomy == nil {
		e.class.anatomy = anatomyOf(e.instance)
	}
	a, live := e.class.anatomy, reflect.ValueOf(e.instance)
	base := live.UnsafePointer()
	if !a.selfContained(base) {
		return false
	}
	c.timers = c.timers[:0]
	for _, offset := range a.timers {
		switch t := *(**Timer)(unsafe.Add(base, offset)); {
		case t == nil:
		case t.event.Pending() || t.owner.self != e: // the host could not move it in the plugin's own agenda
			return false
		default:
			c.timers = append(c.timers, savedTimer{t, t.expiry, t.inHost})
		}
	}
	if !c.fields.IsValid() {
		c.fields, c.contents = reflect.New(a.whole).Elem(), make([]savedBytes, len(a.slices))
	}
	c.fields.Set(live.Elem())
	c.bytes = int(a.whole.Size())
	for i, slice := range a.slices {
		header, saved := *(*[]byte)(unsafe.Add(base, slice.offset)), &c.contents[i]
		saved.place = unsafe.Slice(unsafe.SliceData(header), cap(header)*int(slice.Elem().Size()))
		saved.copied = append(saved.copied[:0], saved.place...)
		c.bytes += len(saved.place)
	}
	return true
}

func (c *checkpoint) restore(e *entry) {
	reflect.ValueOf(e.instance).Elem().Set(c.fields)
	for _, saved := range c.contents {
		copy(saved.place, saved.copied)
	}
	for _, saved := range c.timers {
		saved.timer.expiry, saved.timer.inHost = saved.expiry, saved.inHost
	}
}
