package core

import (
	"math"
	"slices"
	"testing"

	"nsgo/pluginapi"
	"nsgo/pluginapi/paths"
	"nsgo/pluginapi/runaway"
)

// inbox notes the UIDs of the packets that it is given.
type inbox struct{ uids []int }

func (i *inbox) Receive(p *Packet, _ Upstream) { i.uids = append(i.uids, p.UID) }

func (i *inbox) expect(t *testing.T, name string, uids ...int) {
	t.Helper()
	if !slices.Equal(i.uids, uids) {
		t.Errorf("%s got packets %v, want %v", name, i.uids, uids)
	}
}

func packetTo(uid, node int) *Packet {
	return &Packet{Common: pluginapi.Common{UID: uid, Dst: pluginapi.Address{Node: node}}}
}

func TestForwardingTableFollowsRoutesAndLaterChanges(t *testing.T) {
	var left, right, detour, elsewhere inbox
	line := map[Hop]float64{{From: 0, To: 1}: 1, {From: 1, To: 0}: 1, {From: 1, To: 2}: 1, {From: 2, To: 1}: 1, {From: 2, To: 3}: 1, {From: 3, To: 2}: 1}
	table := &DestClassifier{HashClassifier: HashClassifier{
		Classifier: Classifier{Sim: NewSimulation(), Mask: -1, DefaultTarget: &elsewhere}, Fields: ByDestination, DefaultSlot: -1,
	}}
	table.Follow(NewStaticRoutes(paths.NewShortestPaths(line), map[Hop]Receiver{{From: 1, To: 0}: &left, {From: 1, To: 2}: &right}, nil), 1)
	for uid, node := range []int{0, 2, 3, 9} {
		table.Receive(packetTo(uid, node), nil)
	}
	table.Route(3, &detour)
	table.Receive(packetTo(4, 3), nil)
	if got := table.SlotOf(FlowKey{Dst: 3}); got != 2 {
		t.Errorf("the third target is in slot %d, want 2", got)
	}
	table.Receive(packetTo(5, 2), nil)
	left.expect(t, "left", 0)
	right.expect(t, "right", 1, 2, 5)
	detour.expect(t, "detour", 4)
	elsewhere.expect(t, "the default", 3)
}

func TestMultiPathSkipsEmptySlots(t *testing.T) {
	var first, last inbox
	paths := MultiPathClassifier{Classifier: Classifier{Sim: NewSimulation()}}
	paths.Install(0, &first)
	paths.Install(2, &last)
	for uid := range 4 {
		paths.Receive(packetTo(uid, 0), nil)
	}
	first.expect(t, "slot 0", 0, 2)
	last.expect(t, "slot 2", 1, 3)
}

func TestFreeSlotReusesADetachedPort(t *testing.T) {
	var agent, null inbox
	var ports PortClassifier
	for want := range 3 {
		if got := ports.FreeSlot(&null); got != want {
			t.Fatalf("port %d, want %d", got, want)
		}
		ports.Install(want, &agent)
	}
	ports.Install(1, &null)
	if got := ports.FreeSlot(&null); got != 1 {
		t.Errorf("port %d after a detach, want 1", got)
	}
}

func TestTTLCheckerDropsOnTheLastHop(t *testing.T) {
	var passed, dropped inbox
	checker := TTLChecker{Connector: Connector{Sim: NewSimulation(), Target: &passed, DropTarget: &dropped}, Tick: 1}
	p := packetTo(7, 0)
	p.TTL = 3
	for range 3 {
		checker.Receive(p, nil)
	}
	passed.expect(t, "the target", 7, 7)
	dropped.expect(t, "the drop target", 7)
}

func TestALoopThroughAKnownRouteIsNoticed(t *testing.T) {
	for name, wayBack := range map[string]func(to *DestClassifier) Receiver{
		"itself": func(to *DestClassifier) Receiver { return to },
		"a replicator": func(to *DestClassifier) Receiver {
			replicator := &Replicator{Classifier: Classifier{Sim: to.Sim}}
			replicator.Install(0, to)
			return replicator
		},
		"a drop target": func(to *DestClassifier) Receiver { return &Gate{Connector: Connector{Sim: to.Sim, DropTarget: to}} },
		"a TTL checker": func(to *DestClassifier) Receiver {
			return &TTLChecker{Connector: Connector{Sim: to.Sim, Target: to}, Tick: 1}
		},
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if failure, _ := recover().(Failure); failure.Err == nil || failure.Err.Error() != runaway.Advice {
					t.Errorf("it ends with %v", failure.Err)
				}
			}()
			table := &DestClassifier{HashClassifier: HashClassifier{Classifier: Classifier{Sim: NewSimulation(), Mask: -1}, Fields: ByDestination}}
			table.Route(0, wayBack(table))
			p := packetTo(0, 0)
			p.TTL = math.MaxInt32
			table.Receive(p, nil)
		})
	}
}
