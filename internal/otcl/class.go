package otcl

import (
	"maps"
	"slices"
)

// Class is an object that has instances.
type Class struct {
	*Object

	sys        *System
	supers     []*Class
	subclasses []*Class // oldest first
	precedence []*Class // nil when stale
	instprocs  methodTable

	firstInstance, lastInstance *Object

	resolved      map[string]*resolution
	resolvedEpoch uint64

	scripted      bool
	scriptedEpoch uint64
}

func (c *Class) attach(o *Object) { c.Object, o.asClass = o, c }

// Supers returns the direct superclasses. The caller must not change the result.
func (c *Class) Supers() []*Class { return c.supers }

// Subclasses returns the direct subclasses, newest first as OTcl lists them.
func (c *Class) Subclasses() []*Class {
	subclasses := slices.Clone(c.subclasses)
	slices.Reverse(subclasses)
	return subclasses
}

// Instances returns the direct instances, oldest first.
func (c *Class) Instances() []*Object {
	var instances []*Object
	for o := c.firstInstance; o != nil; o = o.next {
		instances = append(instances, o)
	}
	return instances
}

// Precedence returns c and its ancestors in the order that methods are looked
// up. The caller must not change the result.
func (c *Class) Precedence() []*Class {
	if c.precedence == nil {
		order := c.ancestorsFirst(nil)
		slices.Reverse(order)
		c.precedence = slices.Clip(order)
	}
	return c.precedence
}

// ancestorsFirst sorts topologically. Going right to left gives OTcl's order among unrelated classes.
func (c *Class) ancestorsFirst(order []*Class) []*Class {
	for _, super := range slices.Backward(c.supers) {
		if !slices.Contains(order, super) {
			order = super.ancestorsFirst(order)
		}
	}
	return append(order, c)
}

func (c *Class) inherits(other *Class) bool { return slices.Contains(c.Precedence(), other) }

// DefineInst defines an instproc in Go.
func (c *Class) DefineInst(name string, fn Method) { c.setInstproc(name, &method{fn: fn}) }

// setInstproc defines an instproc, or removes it if m is nil.
func (c *Class) setInstproc(name string, m *method) {
	if m != nil {
		m.owner = c
	}
	c.instprocs.set(name, m)
	c.sys.epoch++
}

// MethodNames returns the sorted names of the instprocs of c, inherited ones included.
func (c *Class) MethodNames() []string {
	names := map[string]*method{}
	for _, class := range c.Precedence() {
		maps.Copy(names, class.instprocs.byName)
	}
	return slices.Sorted(maps.Keys(names))
}

// HasScriptedMethods reports whether any instproc of c, inherited ones included, is written in Tcl.
func (c *Class) HasScriptedMethods() bool {
	if c.scriptedEpoch != c.sys.epoch {
		c.scripted, c.scriptedEpoch = false, c.sys.epoch
		for _, class := range c.Precedence() {
			for _, m := range class.instprocs.byName {
				c.scripted = c.scripted || m.proc != nil
			}
		}
	}
	return c.scripted
}

// link replaces the superclasses, which must make no cycle.
func (c *Class) link(supers []*Class) {
	for _, old := range c.supers {
		old.subclasses = without(old.subclasses, c)
	}
	c.supers = slices.Clone(supers)
	for _, super := range c.supers {
		super.subclasses = append(super.subclasses, c)
	}
	c.forgetPrecedence(map[*Class]bool{})
	c.sys.epoch++
}

func (c *Class) forgetPrecedence(done map[*Class]bool) {
	c.precedence, done[c] = nil, true
	for _, subclass := range c.subclasses {
		if !done[subclass] {
			subclass.forgetPrecedence(done)
		}
	}
}

func without(classes []*Class, unwanted *Class) []*Class {
	return slices.DeleteFunc(slices.Clone(classes), func(c *Class) bool { return c == unwanted })
}

func (c *Class) adopt(o *Object) {
	o.class, o.previous, o.next = c, c.lastInstance, nil
	if c.lastInstance == nil {
		c.firstInstance = o
	} else {
		c.lastInstance.next = o
	}
	c.lastInstance = o
}

func (c *Class) disown(o *Object) {
	if o.previous == nil {
		c.firstInstance = o.next
	} else {
		o.previous.next = o.next
	}
	if o.next == nil {
		c.lastInstance = o.previous
	} else {
		o.next.previous = o.previous
	}
	o.previous, o.next = nil, nil
}

// dissolve destroys the instances of a dying class and takes it out of the hierarchy.
func (c *Class) dissolve() {
	for _, o := range c.Instances() {
		if !o.dying {
			c.sys.in.DeleteCommand(o.command)
		}
	}
	for _, subclass := range c.Subclasses() {
		subclass.supers = without(subclass.supers, c)
		subclass.forgetPrecedence(map[*Class]bool{})
	}
	c.subclasses = nil
	c.link(nil)
}
