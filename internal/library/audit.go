package library

import (
	"fmt"
	"regexp"
	"strings"

	"nsgo/core"
	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi"
	"nsgo/registry"
)

// audit is how `ns check` foresees what the script's events would run into. It
// reads them in order, and stops at the first that may change the set-up or end the run.
type audit struct {
	*network
	changesSetUp, word *regexp.Regexp
	read               map[string]bool // procedures
	provided, known    map[string]bool // classes, and "class method"; a scenario file repeats a few many times
}

func (n *network) auditEvents(events []*atEvent) {
	a := audit{
		network: n, read: map[string]bool{}, provided: map[string]bool{}, known: map[string]bool{},
		word:         regexp.MustCompile(`[\w:-]+`),
		changesSetUp: regexp.MustCompile(`attach|connect|-link|route|target|install|dst_|rate_|interval_|bandwidth|delay|proc\b|\b(source|eval|exit|halt)\b`),
	}
	var endless *atEvent
	onlyStarts := true
	for _, event := range events {
		words := a.wordsOf(event.script)
		source := a.sourceStartedBy(words)
		if len(words) > 0 {
			a.atLineOf(event, func() { a.checkCall(words) })
		}
		if source.IsNil() {
			if onlyStarts = false; a.mayChangeSetUp(event.script.String()) || a.callsScriptedMethod(words) {
				return
			}
			continue
		}
		a.atLineOf(event, func() { a.checkSource(source) })
		if endless == nil {
			endless = event
			a.checkWires()
		}
	}
	if endless != nil && onlyStarts {
		n.WarnAt(endless.written, "no event stops this source or ends the run; add one, such as `$ns at 10 \"exit 0\"`")
	}
}

func (a audit) atLineOf(event *atEvent, check func()) {
	if err := a.Guard(check); err != nil {
		linkage.Check(&tcl.Error{Message: fmt.Sprintf("at %.9g s: %v", event.at.Time, err), Pos: event.written})
	}
}

// wordsOf is empty unless the script is one command that needs no other to be read.
func (a audit) wordsOf(script *tcl.Value) (words []linkage.Value) {
	if strings.ContainsAny(script.String(), "[;#\n") {
		return nil
	}
	if a.Guard(func() { words = a.Eval("list " + script.String()).List() }) != nil {
		return nil
	}
	return words
}

func (a audit) isProvided(object linkage.Object) bool {
	class := object.Class().Name()
	if _, asked := a.provided[class]; !asked {
		a.provided[class] = a.Provides(class)
	}
	return a.provided[class]
}

func (a audit) callsScriptedMethod(words []linkage.Value) bool {
	if len(words) < 2 || words[0].Lookup().IsNil() {
		return false
	}
	object := words[0].Lookup()
	return !a.isProvided(object) || object.IsA("Simulator") && words[1].String() != "trace-annotate"
}

func (a audit) mayChangeSetUp(script string) bool {
	if a.changesSetUp.MatchString(script) {
		return true
	}
	for _, name := range a.word.FindAllString(script, -1) {
		if command := a.Interp.Command(name); command != nil && !a.read[name] {
			a.read[name] = true
			if proc, ok := command.Handler().(*tcl.Proc); ok && a.mayChangeSetUp(proc.Body().String()) {
				return true
			}
		}
	}
	return false
}

func (a audit) checkCall(words []linkage.Value) {
	name := words[0].String()
	if object := words[0].Lookup(); !object.IsNil() {
		if len(words) < 2 || !a.isProvided(object) {
			return
		}
		method := words[1].String()
		call := object.Class().Name() + " " + method
		if !a.known[call] && !object.Knows(method) {
			linkage.Check(object.NoSuchMethod(method))
		}
		a.known[call] = true
	} else if defined, _ := a.Interp.OnUnknown(name); !defined && a.Call("::info", "commands", name+"*").IsEmpty() {
		linkage.Failf("there is no command %q%s", name, a.Interp.CommandHint(name))
	}
}

// sourceStartedBy returns a nil Object unless the words start an application that a plugin provides.
func (a audit) sourceStartedBy(words []linkage.Value) linkage.Object {
	if len(words) == 2 && words[1].String() == "start" {
		if source := words[0].Lookup(); !source.IsNil() && strings.HasPrefix(source.Class().Name(), "Application/") && a.isProvided(source) {
			return source
		}
	}
	return linkage.Object{}
}

func (a audit) checkSource(source linkage.Object) {
	if _, fromPlugin := source.Native().(*registry.Object); !fromPlugin || !source.Knows("agent") {
		return
	}
	if source.Do("agent").IsEmpty() {
		linkage.Failf("%s starts, but has no agent; add `$application attach-agent $agent`", source)
	}
	if rate, has := source.Lookup("rate_"); has && !(rate.Float() > 0) {
		linkage.Failf("%s starts, but its rate_ is %s; set a rate such as 0.5Mb", source, rate)
	}
	agent := source.Do("agent").Object()
	if agent.Do("target").IsEmpty() {
		linkage.Failf("%s has data to send but is on no node; add `$ns attach-agent $node $agent`", agent)
	}
	to := pluginapi.Address{Node: agent.Get("dst_addr_").Int(), Port: agent.Get("dst_port_").Int()}
	if to.Node == -1 && to.Port == -1 {
		linkage.Failf("%s has data to send but is not connected; add `$ns connect $agent $peer` after both are attached to nodes", agent)
	}
	entry, found := linkage.Find[core.Receiver](agent.Do("target").Object())
	if found && a.routes != nil && to.Port >= 0 && core.Shortcut(entry, to, nil) == nil {
		linkage.Failf("%s has data to send, but there is no route from node %s to node %s; join them with links in that direction",
			agent, a.addressText(agent.Get("agent_addr_").Int()), a.addressText(to.Node))
	}
}

func (a audit) checkWires() {
	for _, link := range objectsIn(a.simulator(), "link_") {
		if wire, found := linkage.Find[*core.DelayLink](valueOr(link, "link_", nil).Lookup()); found && (!(wire.Bandwidth > 0) || wire.Delay < 0) {
			problem := fmt.Sprintf("%s has a bandwidth of %g b/s and a delay of %g s", link, wire.Bandwidth, wire.Delay)
			linkage.Check(&tcl.Error{Message: problem + "; give it values such as 1Mb and 10ms", Pos: link.Made()})
		}
	}
}
