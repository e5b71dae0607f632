// Package dctcp is Data Center TCP (RFC 8257). It is a module of its own, to
// show that the tcp plugin can be extended by importing it.
package dctcp

import "nsgo/plugins/tcp"

// Sender cuts its window in proportion to the share of its segments that are
// marked. It grows the window, and recovers from losses, as NewReno does.
type Sender struct {
	tcp.NewReno
	tcp.AIMD

	gain  float64 `ns:"dctcp_g_=0.0625,min=0,max=1" help:"weight of each window's share of marks in dctcp_alpha_"`
	alpha float64 `ns:"dctcp_alpha_=1,min=0,max=1" help:"estimate of the share of segments that are marked"`

	// The observation window ends when windowEnd is acknowledged.
	windowEnd, acked, marked int
}

// Reset begins a new incarnation of the connection.
func (s *Sender) Reset() {
	s.windowEnd, s.acked, s.marked = 0, 0, 0
	s.NewReno.Reset()
}

// ObserveAck updates alpha once for each window of data (section 3.3).
func (s *Sender) ObserveAck(c *tcp.Connection, ack tcp.Ack) {
	segments := ack.Number - c.HighestAck.Get()
	if segments <= 0 || !c.ECN.Agreed { // the echo in the first ACK is the handshake, and no mark
		return
	}
	s.acked += segments
	if ack.Echo() {
		s.marked += segments
	}
	if ack.Number >= s.windowEnd {
		share := float64(s.marked) / float64(s.acked)
		s.alpha = float64(s.alpha*(1-s.gain)) + float64(s.gain*share)
		s.windowEnd, s.acked, s.marked = c.Next.Get(), 0, 0
	}
}

// CutForECN is cwnd = cwnd * (1 - alpha/2).
func (s *Sender) CutForECN(c *tcp.Connection) tcp.Cut {
	window := max(c.ExactWindow()*(1-s.alpha/2), 1)
	return tcp.Cut{Window: window, Threshold: int(window)}
}
