package udp

import "nsgo/sdk"

// LossMonitor is a sink that finds losses from gaps in sequence numbers.
type LossMonitor struct {
	sdk.Agent
	Lost        int     `ns:"nlost_=0" help:"packets missed"`
	Packets     int     `ns:"npkts_=0" help:"packets received"`
	Bytes       int     `ns:"bytes_=0" help:"bytes received"`
	LastArrival float64 `ns:"lastPktTime_=0" help:"when the last packet arrived"`
	Expected    int     `ns:"expected_=0" help:"sequence number due next; -1 accepts any"`
}

const anySequence = -1

// LossMonitorClass is Agent/LossMonitor.
func LossMonitorClass() *sdk.Class {
	return &sdk.Class{
		Name: "Agent/LossMonitor", Help: "counts packets, bytes and losses, and calls log-loss at each gap",
		New: func() sdk.Instance { return &LossMonitor{} }, WorksAhead: true,
		Commands: []sdk.Command{
			{Name: "clear", Help: "count no loss before the next packet", Run: func(m *LossMonitor) { m.Expected = anySequence }},
		},
		Script: "Agent/LossMonitor instproc log-loss {} {return}",
	}
}

// Receive counts p.
func (m *LossMonitor) Receive(p *sdk.Packet) {
	sequence := 0
	if datagram := Header.Find(p); datagram != nil {
		sequence = int(datagram.Sequence)
	}
	m.Bytes = int(int32(m.Bytes + p.Size)) // ns-2's count wraps at 2 GiB
	m.Packets++
	m.Free(p)
	if m.Expected >= 0 && sequence > m.Expected {
		m.Lost += sequence - m.Expected
		m.Self().Call("log-loss")
	}
	m.LastArrival, m.Expected = m.Now(), sequence+1
}
