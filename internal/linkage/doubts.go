package linkage

import (
	"fmt"
	"slices"
	"strings"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/suggest"
)

// Number reads a value as a bound variable of this kind would, and warns if only part of it counts.
func (v Value) Number(kind pb.Variable_Kind) float64 {
	if number, ok := v.Computed(); ok && !bind.IsWhole(kind) {
		return number
	}
	v.linkage.doubtNumber(kind, v.Value)
	number := bind.Parse(kind, v.String())
	return number.Real + float64(number.Int)
}

func (l *Linkage) doubtNumber(kind pb.Variable_Kind, text *tcl.Value) {
	if doubt := bind.Misread(kind, text.String()); doubt != "" && l.pristine[text] == nil && !l.misread[doubt] {
		l.misread[doubt] = true
		l.Warnf("%s%s", doubt, l.WhereWritten(text))
	}
}

// WhereWritten points to a value that came to the running line from another.
func (l *Linkage) WhereWritten(text *tcl.Value) string {
	if written := l.Interp.PositionOf(text); written != (tcl.Pos{}) && written != l.Interp.Position() {
		return fmt.Sprintf(" (written at %s)", written)
	}
	return ""
}

// newVariable is one that the user's script made on a class or object of ours.
type newVariable struct {
	class    *otcl.Class
	onClass  bool
	name     string
	variable *tcl.Var
	place    tcl.Pos
}

// noteNewVariable keeps the first variable that each line makes, to see at the end whether anything read it.
func (l *Linkage) noteNewVariable(object *otcl.Object, name *tcl.Value, variable *tcl.Var) {
	place := l.Interp.PositionOf(name)
	if place == (tcl.Pos{}) || !l.notedLines.add(place) {
		return
	}
	noted := newVariable{object.Class(), false, name.String(), variable, l.Interp.Position()}
	if class := object.AsClass(); class != nil {
		noted.class, noted.onClass = class, true
	}
	l.newVariables = append(l.newVariables, noted)
}

type placeSet map[tcl.Pos]bool

func (s placeSet) add(place tcl.Pos) (isNew bool) {
	isNew = !s[place]
	s[place] = true
	return isNew
}

// WarnOfUnreadVariables reports what the script set on our classes and objects to no effect.
func (l *Linkage) WarnOfUnreadVariables() {
	for _, noted := range l.newVariables {
		if !noted.variable.Unread || isTutorialHabit(noted) || !l.Provides(noted.class.Name()) {
			continue
		}
		known := l.variablesOf(noted.class, noted.onClass)
		if slices.Contains(known, noted.name) {
			continue
		}
		hint := suggest.Hint(noted.name, known)
		if hint == "" {
			hint = fmt.Sprintf("; `ns describe %s` lists its variables", noted.class.Name())
		}
		l.WarnAt(noted.place, fmt.Sprintf("nothing reads %s of %s, so setting it has no effect%s", noted.name, noted.class.Name(), hint))
	}
	l.newVariables = nil
}

// isTutorialHabit is true of the idle lines that the best-known tutorials teach: `$ftp set type_ FTP`,
// and `Rb_ 2*1e6` for a radio. Whoever changes that rate expects an effect.
func isTutorialHabit(noted newVariable) bool {
	if noted.name == "Rb_" {
		rate, found := noted.class.Get(noted.name)
		return found && rate.String() == "2*1e6"
	}
	return noted.name == "type_"
}

// Provides is false of the user's own classes, and of the stand-ins for those we lack.
func (l *Linkage) Provides(class string) bool {
	plain, _, _ := strings.Cut(class, "@")
	return slices.ContainsFunc(l.ClassNames(), func(name string) bool { return name == plain || strings.HasPrefix(name, plain+"/") })
}

// variablesOf lists the variables of a class and, since its defaults reach them, of those below it if asked.
func (l *Linkage) variablesOf(class *otcl.Class, withSubclasses bool) (names []string) {
	classes := slices.Clone(class.Precedence())
	for _, name := range l.ClassNames() {
		if withSubclasses && strings.HasPrefix(name, class.Name()+"/") {
			if subclass, _ := l.findClass(name); subclass != nil {
				classes = append(classes, subclass)
			}
		}
	}
	for _, class := range classes {
		if declared := l.declared[class.Name()]; declared != nil {
			names = append(names, declared.Optional...)
		}
		if native := l.natives[class]; native != nil {
			for _, variable := range native.declarations {
				names = append(names, variable.Name)
			}
		}
		for _, name := range class.VarNames() {
			if !slices.ContainsFunc(l.newVariables, func(noted newVariable) bool { return noted.name == name && noted.class == class && noted.onClass }) {
				names = append(names, name)
			}
		}
	}
	return names
}
