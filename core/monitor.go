package core

import (
	"errors"
	"io"

	"nsgo/pluginapi"
	"nsgo/pluginapi/libm"
)

// QueueEvent is what has happened to a packet at a queue.
type QueueEvent uint8

// The events that a Snoop reports.
const (
	Arrival QueueEvent = iota
	Departure
	Drop
	EarlyDrop
)

// Monitor keeps statistics of a queue (manual section 26.6).
type Monitor interface {
	Observe(event QueueEvent, p *Packet)
}

// Snoop shows each packet that passes through it to a monitor.
type Snoop struct {
	Connector
	Event   QueueEvent
	Monitor Monitor
}

// Receive reports p and passes it on.
func (s *Snoop) Receive(p *Packet, upstream Upstream) {
	if s.Monitor == nil {
		Fail(s, errors.New("it has a packet to report but no monitor; give it one with set-monitor"))
	}
	s.Monitor.Observe(s.Event, p)
	s.Send(p, upstream)
}

// QueueMonitor counts what enters and leaves a queue.
type QueueMonitor struct {
	Sim *Simulation
	// These are kept up to date if they are set.
	BytesIntegral, PacketsIntegral *Integrator
	Delays                         *Samples
	// File, if set, gets a line for each change of length of the queue from From to To.
	File     io.Writer
	From, To int
	// DistributionFile is where the distributions are printed.
	DistributionFile io.Writer

	Bytes           int     `ns:"size_=0" help:"bytes in the queue"`
	Packets         int     `ns:"pkts_=0" help:"packets in the queue"`
	PacketsArrived  int     `ns:"parrivals_=0" help:"packets that have arrived"`
	BytesArrived    int     `ns:"barrivals_=0" help:"bytes that have arrived"`
	PacketsDeparted int     `ns:"pdepartures_=0" help:"packets that have been sent"`
	BytesDeparted   int     `ns:"bdepartures_=0" help:"bytes that have been sent"`
	PacketsDropped  int     `ns:"pdrops_=0" help:"packets that have been dropped"`
	BytesDropped    int     `ns:"bdrops_=0" help:"bytes that have been dropped"`
	PacketsMarked   int     `ns:"pmarks_=0" help:"packets sent with a congestion mark"`
	QuickPackets    int     `ns:"qs_pkts_=0" help:"packets that arrived with the quick-start mark"`
	QuickBytes      int     `ns:"qs_bytes_=0" help:"bytes that arrived with the quick-start mark"`
	QuickDrops      int     `ns:"qs_drops_=0" help:"packets dropped with the quick-start mark"`
	FirstArrival    float64 `ns:"first_pkt_=0" help:"when the first packet arrived"`
	LastArrival     float64 `ns:"last_pkt_=0" help:"when the last packet arrived"`
	Started         float64 `ns:"startTime_=0" help:"when the monitor was made"`

	KeepsRoundTrips bool `ns:"keepRTTstats_=0" help:"keep the distribution of round-trip times"`
	MaxRoundTrip    int  `ns:"maxRTT_=5,min=1,max=10000" help:"seconds that this distribution covers"`
	BinsPerSecond   int  `ns:"binsPerSec_=100,min=1,max=1000" help:"its bins to a second"`
	KeepsSequences  bool `ns:"keepSeqnoStats_=0" help:"keep the distribution of sequence numbers"`
	MaxSequence     int  `ns:"maxSeqno_=1000,min=1" help:"numbers that this distribution covers"`
	SequencesPerBin int  `ns:"SeqnoBinSize_=10,min=1" help:"numbers to one of its bins"`

	roundTrips, sequences histogram

	rate rateEstimator
}

// rateEstimator is the exponential average of Stoica, Shenker and Zhang (SIGCOMM 1998).
type rateEstimator struct {
	enabled  bool    `ns:"estimate_rate_=0" help:"estimate the arrival rate"`
	constant float64 `ns:"k_=0.1" help:"time constant of the estimate"`
	previous float64 `ns:"prevTime_=0" help:"when the estimate last changed"`
	estimate float64 `ns:"estRate_=0" help:"arrival rate in bits a second"`
	bits     int     // that have come since previous
}

func (e *rateEstimator) add(now float64, bytes int) {
	if e.enabled {
		e.bits += 8 * bytes
		if gap := now - e.previous; gap != 0 {
			kept := libm.Exp(-gap / e.constant)
			e.estimate = (1-kept)*float64(e.bits)/gap + float64(kept*e.estimate)
			e.bits = 0
		}
	}
	e.previous = now
}

// Start places the monitor in a simulation.
func (m *QueueMonitor) Start(sim *Simulation) {
	m.Sim, m.Started, m.rate.previous = sim, sim.Time(), sim.Time()
}

// Observe counts p.
func (m *QueueMonitor) Observe(event QueueEvent, p *Packet) {
	now := m.Sim.Now.Time
	if event == Arrival {
		m.Bytes, m.Packets = m.Bytes+p.Size, m.Packets+1
	} else {
		m.Bytes, m.Packets = m.Bytes-p.Size, m.Packets-1
	}
	switch event {
	case Arrival:
		m.countArrival(now, p)
	case Departure:
		m.countDeparture(now, p)
	case Drop, EarlyDrop:
		m.PacketsDropped++
		m.BytesDropped += p.Size
		if p.Flags.Has(pluginapi.QuickStart) {
			m.QuickDrops++
		}
	}
	if m.BytesIntegral != nil {
		m.BytesIntegral.Add(now, float64(m.Bytes))
	}
	if m.PacketsIntegral != nil {
		m.PacketsIntegral.Add(now, float64(m.Packets))
	}
	if m.File != nil {
		printTo(m.File, "q -t %s -s %d -d %d -l %d -p %d\n", m.Sim.Traces.exact(now), m.From, m.To, m.Bytes, m.Packets)
	}
}

func (m *QueueMonitor) countArrival(now float64, p *Packet) {
	if m.PacketsArrived == 0 {
		m.FirstArrival = now
	}
	m.LastArrival = now
	m.PacketsArrived++
	m.BytesArrived += p.Size
	if p.Flags.Has(pluginapi.QuickStart) {
		m.QuickPackets++
		m.QuickBytes += p.Size
	}
	m.rate.add(now, p.Size)
	if m.Delays != nil {
		p.Timestamp = now
	}
}

func (m *QueueMonitor) countDeparture(now float64, p *Packet) {
	m.PacketsDeparted++
	m.BytesDeparted += p.Size
	if p.Flags.Has(pluginapi.ECNCapable | pluginapi.CongestionExperienced) {
		m.PacketsMarked++
	}
	if m.Delays != nil {
		m.Delays.Add(now - p.Timestamp)
	}
	if !m.KeepsRoundTrips && !m.KeepsSequences {
		return
	}
	kind := m.Sim.Headers.Type(p.Type)
	if kind == nil || kind.RoundTrip == nil {
		return
	}
	if m.KeepsRoundTrips {
		m.roundTrips.add(int(kind.RoundTrip.Int(p)), m.millisecondsPerBin(), m.MaxRoundTrip*m.BinsPerSecond)
	}
	if m.KeepsSequences && kind.Sequence != nil {
		m.sequences.add(int(kind.Sequence.Int(p)), m.SequencesPerBin, m.MaxSequence/m.SequencesPerBin)
	}
}

func (m *QueueMonitor) millisecondsPerBin() int { return 1000 / m.BinsPerSecond }

// PrintRoundTrips writes the distribution of round-trip times, if one is kept.
func (m *QueueMonitor) PrintRoundTrips() {
	if !m.KeepsRoundTrips {
		return
	}
	width := m.millisecondsPerBin()
	printTo(m.DistributionFile, "Distribution of RTTs, %d ms bins, time %4.2f\n", width, m.Sim.Time())
	m.printBins(&m.roundTrips, width, width, "ms")
	if m.roundTrips.overflows() {
		printTo(m.DistributionFile, "The last bin might also contain RTTs >= %d ms.\n", len(m.roundTrips.bins)*width)
	}
}

// PrintSequences writes the distribution of sequence numbers, if one is kept.
func (m *QueueMonitor) PrintSequences() {
	if !m.KeepsSequences {
		return
	}
	width := m.SequencesPerBin
	printTo(m.DistributionFile, "Distribution of Seqnos, %d seqnos per bin, time %4.2f\n", width, m.Sim.Time())
	m.printBins(&m.sequences, width, width-1, "seqnos")
	if m.sequences.overflows() {
		printTo(m.DistributionFile, "The last bin might also contain Seqnos >= %d. \n", len(m.sequences.bins)*width)
	}
}

func (m *QueueMonitor) printBins(h *histogram, width, span int, unit string) {
	for bin, count := range h.bins {
		if count > 0 {
			printTo(m.DistributionFile, "%d to %d %s: frac %5.3f num %d time %4.2f\n",
				bin*width, bin*width+span, unit, h.share(bin), count, m.Sim.Time())
		}
	}
}

// EarlyDropMonitor also counts the drops that a queue makes before it is full.
type EarlyDropMonitor struct {
	QueueMonitor
	PacketsDroppedEarly int `ns:"epdrops_=0" help:"packets dropped early"`
	BytesDroppedEarly   int `ns:"ebdrops_=0" help:"bytes dropped early"`
	PacketsPoliced      int `ns:"mon_epdrops_=0" help:"packets dropped early from monitored flows"`
	BytesPoliced        int `ns:"mon_ebdrops_=0" help:"bytes dropped early from monitored flows"`
}

// Observe counts p.
func (m *EarlyDropMonitor) Observe(event QueueEvent, p *Packet) {
	if event == EarlyDrop {
		m.PacketsDroppedEarly++
		m.BytesDroppedEarly += p.Size
	}
	m.QueueMonitor.Observe(event, p)
}

// ClassMonitor also keeps totals by flow ID, as ns version 1 did.
type ClassMonitor struct {
	QueueMonitor
	// NewSamples makes the Delays of a class.
	NewSamples func() *Samples
	classes    map[int]*ClassTotals
}

// ClassTotals is what has left a queue with one flow ID.
type ClassTotals struct {
	Packets, Bytes, Drops int
	Delays                *Samples
}

// Class returns the totals of a flow ID.
func (m *ClassMonitor) Class(flow int) *ClassTotals {
	if m.classes == nil {
		m.classes = map[int]*ClassTotals{}
	}
	if m.classes[flow] == nil {
		m.classes[flow] = &ClassTotals{Delays: m.NewSamples()}
	}
	return m.classes[flow]
}

// Observe counts p.
func (m *ClassMonitor) Observe(event QueueEvent, p *Packet) {
	switch event {
	case Arrival:
		p.Timestamp = m.Sim.Time()
	case Departure:
		class := m.Class(p.Flow)
		class.Packets++
		class.Bytes += p.Size
		class.Delays.Add(m.Sim.Time() - p.Timestamp)
	case Drop, EarlyDrop:
		m.Class(p.Flow).Drops++
	}
	m.QueueMonitor.Observe(event, p)
}
