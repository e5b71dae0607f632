package diffserv

import (
	"strings"

	"nsgo/sdk"
)

// Edge is a Queue that first gives each packet a code point (manual section 9.2.3).
type Edge struct {
	Queue
	kinds    []PolicerKind
	policies []*policy
	markings []*marking
}

// anyHost in a policy stands for every source or destination.
const anyHost = -1

// policy is an entry of the policy table: the policer for the packets between two nodes.
type policy struct {
	source, destination int
	kind                *PolicerKind
	values              []float64
	policer             Policer
	codePoint           int
	// marking is found when the first packet comes.
	marking *marking
}

// marking is an entry of the policer table: the code point for each colour.
type marking struct {
	kind       *PolicerKind
	codePoints []int
}

// EdgeClass returns a class of edge queues that know more policers than the
// standard ones. Its name should begin with Queue/dsRED/.
func EdgeClass(name string, more ...PolicerKind) *sdk.Class {
	kinds := append(standardPolicers(), more...)
	return &sdk.Class{
		Name: name, Help: "a DiffServ queue that also polices packets and gives them code points",
		New: func() sdk.Instance { return &Edge{kinds: kinds} }, Extends: queueClass(),
		Commands: []sdk.Command{
			{Name: "addPolicyEntry", Args: "source destination policer codePoint ?value ...?",
				Help: "police the packets between two nodes; -1 is any node", Run: (*Edge).addPolicy},
			{Name: "addPolicerEntry", Args: "policer codePoint ?downgraded ...?",
				Help: "give the code points for packets that are out of profile", Run: (*Edge).addMarking},
			{Name: "getCBucket", Args: "source destination", Help: "the bytes in a policy's committed bucket", Run: (*Edge).committedTokens},
			{Name: "printPolicyTable", Help: "print the policies", Run: (*Edge).printPolicies},
			{Name: "printPolicerTable", Help: "print the code points of each policer", Run: (*Edge).printMarkings},
		},
	}
}

// Enqueue marks p, and queues it.
func (e *Edge) Enqueue(p *sdk.Packet) {
	entry := e.policyFor(p.Src.Node, p.Dst.Node)
	if entry.marking == nil {
		entry.marking = e.markingFor(entry)
	}
	color := entry.policer.Police(Arrival{Packet: p, Now: e.Now(), Random: e.Random()})
	if int(color) >= entry.kind.Colors {
		e.Failf("the policer %s gave colour %d, but declares only %d colours", entry.kind.Name, color, entry.kind.Colors)
	}
	p.Priority = entry.marking.codePoints[color]
	e.Queue.Enqueue(p)
}

func (e *Edge) policyFor(source, destination int) *policy {
	for _, entry := range e.policies {
		if (entry.source == source || entry.source == anyHost) && (entry.destination == destination || entry.destination == anyHost) {
			return entry
		}
	}
	e.Failf("it has no policy for packets from node %d to node %d; add `$queue addPolicyEntry %[1]d %d POLICER CODEPOINT ...`, where -1 is any node",
		source, destination)
	return nil
}

func (e *Edge) markingFor(entry *policy) *marking {
	for _, m := range e.markings {
		if m.kind == entry.kind && m.codePoints[Green] == entry.codePoint {
			return m
		}
	}
	e.Failf("the policer %s has no entry for code point %d; add `$queue addPolicerEntry %[1]s %d%s`",
		entry.kind.Name, entry.codePoint, entry.kind.downgrades())
	return nil
}

func (k *PolicerKind) downgrades() string { return strings.Repeat(" DOWNGRADED", k.Colors-1) }

func (e *Edge) kindNamed(name string) *PolicerKind {
	if name == "Dumb" { // its old name
		name = "Null"
	}
	names := make([]string, len(e.kinds))
	for i := range e.kinds {
		names[i] = e.kinds[i].Name
	}
	return &e.kinds[e.choice("policer", name, names)]
}

func (e *Edge) addPolicy(source, destination int, name string, codePoint int, given ...float64) {
	kind := e.kindNamed(name)
	missing := len(kind.Parameters) - len(given)
	if missing > len(kind.Defaults) {
		e.Failf("too few values; %s needs %s after the code point", name, strings.Join(kind.Parameters[:len(kind.Parameters)-len(kind.Defaults)], " "))
	}
	if missing < 0 {
		e.Warnf("%s takes %d values after the code point; the rest have no effect", name, len(kind.Parameters))
	}
	values := append(given, kind.Defaults[len(kind.Defaults)-max(missing, 0):]...)[:len(kind.Parameters)]
	for i, value := range values {
		if !(value >= 0) {
			e.Failf("%s is %g; it must be at least 0", kind.Parameters[i], value)
		}
	}
	e.policies = append(e.policies, &policy{
		source: source, destination: destination, kind: kind, values: values, policer: kind.New(values), codePoint: e.checkCodePoint(codePoint),
	})
}

func (e *Edge) addMarking(name string, green int, downgraded ...int) {
	kind, all := e.kindNamed(name), append([]int{green}, downgraded...)
	if len(all) < kind.Colors {
		e.Failf("too few code points; use `$queue addPolicerEntry %s %d%s`", name, green, kind.downgrades())
	}
	if len(all) > kind.Colors {
		e.Warnf("%s uses %d code points; the rest have no effect", name, kind.Colors)
	}
	for _, codePoint := range all[:kind.Colors] {
		e.checkCodePoint(codePoint)
	}
	e.markings = append(e.markings, &marking{kind, all[:kind.Colors]})
}

func (e *Edge) committedTokens(source, destination int) string {
	entry := e.policyFor(source, destination)
	policer, ok := entry.policer.(Bucketed)
	if !ok {
		e.Failf("the policer from node %d to node %d is %s, which has no bucket", source, destination, entry.kind.Name)
	}
	return sixPlaces(policer.CommittedTokens())
}
