package linkage

import (
	"reflect"
	"sort"
	"strconv"
	"strings"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
)

// Sleeper is a group of core objects that carry packets but have no OTcl side
// yet. Most links of a large network are never named by its script, and their
// OTcl side would be most of its memory.
type Sleeper interface {
	// Wake makes the OTcl objects, with Revive, when a script first names one.
	Wake(group Group)
}

// Group is the consecutive handles of a Sleeper.
type Group struct {
	sleeper      Sleeper // nil once it is awake
	first, count int
	made         tcl.Pos
}

// Handle is that of the group's object with this index.
func (g Group) Handle(index int) string { return "_o" + strconv.Itoa(g.first+index) }

// Sleep takes the next handles for the objects of sleeper, which are of these classes.
func (l *Linkage) Sleep(sleeper Sleeper, classes []Object) Group {
	for _, class := range classes {
		l.sleeps[class.otcl.AsClass()] = true
	}
	group := Group{sleeper, l.lastHandle + 1, len(classes), l.scriptPosition()}
	l.lastHandle += len(classes)
	l.dormant = append(l.dormant, group)
	return group
}

// SleeperOf returns the Sleeper that has this handle, or nil. It does not wake it.
func (l *Linkage) SleeperOf(handle string) Sleeper {
	if group := l.groupOf(handle); group != nil {
		return group.sleeper
	}
	return nil
}

func (l *Linkage) groupOf(handle string) *Group {
	digits, isHandle := strings.CutPrefix(handle, "_o")
	if !isHandle {
		return nil
	}
	number, _ := strconv.Atoi(digits)
	after := sort.Search(len(l.dormant), func(i int) bool { return l.dormant[i].first > number })
	if after == 0 || number >= l.dormant[after-1].first+l.dormant[after-1].count {
		return nil
	}
	return &l.dormant[after-1]
}

// wake reports whether group, which may be nil, was asleep.
func (l *Linkage) wake(group *Group) bool {
	if group == nil || group.sleeper == nil {
		return false
	}
	sleeper := group.sleeper
	group.sleeper = nil
	sleeper.Wake(*group)
	return true
}

func (l *Linkage) wakeAll() {
	for i := range l.dormant {
		l.wake(&l.dormant[i])
	}
	l.dormant = nil
}

// ApplyDefaults gives native, an object of a declared class, the values that new would give it now.
func (l *Linkage) ApplyDefaults(class Object, native any) {
	declared := l.natives[class.otcl.AsClass()]
	if declared.lastDefault == nil {
		declared.lastDefault = make([]checkedValue, len(declared.variables.List))
	}
	for i, variable := range declared.variables.List {
		text, last := classDefault(class.otcl.AsClass(), variable.Name), &declared.lastDefault[i]
		if text == nil {
			continue
		}
		if last.text != text {
			l.doubtNumber(variable.Kind, text)
			*last = checkedValue{text, bind.Parse(variable.Kind, text.String())}
		}
		variable.Set(native, last.value)
	}
}

// Revive makes the OTcl side of an object of a group, without calling init. Its native side may be nil.
func (l *Linkage) Revive(group Group, index int, class Object, native any) Object {
	object := Object{l.system.Allocate(group.Handle(index), class.otcl.AsClass()), l}
	s := &shadow{object: object, made: group.made}
	object.otcl.Native = s
	if native != nil {
		s.class, s.native, object.otcl.Binder = l.natives[class.otcl.AsClass()], native, s
		l.shadows[reflect.ValueOf(native).UnsafePointer()] = s
	}
	return object
}
