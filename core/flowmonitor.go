package core

import (
	"errors"
	"io"

	"nsgo/pluginapi"
)

// Flow holds the statistics of one flow.
type Flow struct {
	EarlyDropMonitor
	Src  int `ns:"src_=-1" help:"source node of its last packet"`
	Dst  int `ns:"dst_=-1" help:"destination node of its last packet"`
	ID   int `ns:"flowid_=-1" help:"flow ID of its last packet"`
	Type pluginapi.PacketType
}

// Receive fails. It is there so that a classifier can hold flows.
func (f *Flow) Receive(*Packet, Upstream) {
	Fail(f, errors.New("it takes no packets; its classifier belongs to a flow monitor, not in a link or node"))
}

// FlowTable is a classifier whose slots hold flows.
type FlowTable interface {
	Slots
	// Classify returns the slot for p, or -1.
	Classify(p *Packet) int
}

// FlowMonitor keeps statistics of a queue and of each flow through it (manual section 26.7).
type FlowMonitor struct {
	EarlyDropMonitor
	Table FlowTable
	// DumpFile is where Dump writes.
	DumpFile io.Writer

	CountsArrivals   bool `ns:"enable_in_=true" help:"count each flow's arrivals"`
	CountsDepartures bool `ns:"enable_out_=true" help:"count each flow's departures"`
	CountsDrops      bool `ns:"enable_drop_=true" help:"count each flow's drops"`
	CountsEarlyDrops bool `ns:"enable_edrop_=true" help:"count each flow's early drops"`
	CountsPoliced    bool `ns:"enable_mon_edrop_=true,inert" help:"count each monitored flow's early drops"`
}

func (m *FlowMonitor) table() FlowTable {
	if m.Table == nil {
		Fail(m, errors.New("it has no classifier to tell flows apart; make it with `$ns makeflowmon Fid`"))
	}
	return m.Table
}

func (m *FlowMonitor) asFlow(slot Receiver) *Flow {
	flow, ok := slot.(*Flow)
	if !ok {
		Fail(m, errors.New("its classifier holds something other than a QueueMonitor/ED/Flow"))
	}
	return flow
}

// Observe counts p, for the queue and for its flow.
func (m *FlowMonitor) Observe(event QueueEvent, p *Packet) {
	m.EarlyDropMonitor.Observe(event, p)
	counts := [...]bool{Arrival: m.CountsArrivals, Departure: m.CountsDepartures, Drop: m.CountsDrops, EarlyDrop: m.CountsEarlyDrops}
	if !counts[event] {
		return
	}
	table := m.table()
	if slot := table.Slot(table.Classify(p)); slot != nil {
		flow := m.asFlow(slot)
		flow.Src, flow.Dst, flow.ID, flow.Type = p.Src.Node, p.Dst.Node, p.Flow, p.Type
		flow.Observe(event, p)
	}
}

// Flows lists the flows in the order of their slots.
func (m *FlowMonitor) Flows() (flows []*Flow) {
	for i := range m.table().SlotCount() {
		if slot := m.Table.Slot(i); slot != nil {
			flows = append(flows, m.asFlow(slot))
		}
	}
	return flows
}

// Dump writes a line for each flow (manual section 26.7.2).
func (m *FlowMonitor) Dump() {
	for _, f := range m.Flows() {
		printTo(m.DumpFile, "%8.3f %d 0 %d %d %d %d %d %d %d %d %d %d %d %d %d %d %d %d %d %d %d\n",
			m.Sim.Time(), f.ID, f.Type, f.ID, f.Src, f.Dst,
			f.PacketsArrived, f.BytesArrived, f.PacketsDroppedEarly, f.BytesDroppedEarly,
			m.PacketsArrived, m.BytesArrived, m.PacketsDroppedEarly, m.BytesDroppedEarly,
			m.PacketsDropped, m.BytesDropped, f.PacketsDropped, f.BytesDropped,
			f.QuickPackets, f.QuickBytes, f.QuickDrops)
	}
}
