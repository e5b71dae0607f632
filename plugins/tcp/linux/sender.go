package linux

import (
	"nsgo/plugins/tcp"
	"nsgo/sdk"
)

// Sender is Agent/TCP/Linux. Until select_ca, it grows and cuts its window as Agent/TCP does.
type Sender struct {
	tcp.Sender
	_ unusedOptions
	// halving comes down from the old window by one for every two ACKs (Mathis et al., "The Rate-Halving Algorithm", 1999).
	halving sdk.TracedInt `ns:"next_pkts_in_flight_=0" help:"segments allowed in flight while the rate is being halved"`

	flow  Flow
	board scoreboard

	algorithm      Algorithm
	algorithmName  string
	ackObserver    AckObserver
	sampleObserver SampleObserver
	// started is set by the first ACK, since algorithms begin from a round-trip sample.
	started bool

	added     []Choice
	catalogue *catalogue
	settings  map[string]Settings
}

// Init joins the sender to the simulation's other Linux senders.
func (s *Sender) Init(args []sdk.Word) error {
	s.catalogue, s.settings = catalogueOf(s), map[string]Settings{}
	stack := s.settingsOf(stackName)
	s.flow.stack = stackSettings{byteCounting: stack["sysctl_tcp_abc"], maxBurst: stack["tcp_max_burst"], debugLevel: stack["debug_level"]}
	s.flow.clock, s.flow.owner = &s.catalogue.clock, &s.Object
	return s.Sender.Init(args)
}

// Reset begins a new connection with the same algorithm.
func (s *Sender) Reset() {
	s.Sender.Reset()
	s.board.clear()
	s.started = false
	s.flow.Phase, s.flow.Window, s.flow.counted, s.flow.SegmentBytes = Open, minWindow, 0, s.SegmentSize
	s.adoptVariables()
}

func (s *Sender) startAlgorithm() {
	s.started = true
	if starter, ok := s.algorithm.(Starter); ok {
		starter.Start(&s.flow)
	}
}

// adoptVariables takes the flow's limits from cwnd_, ssthresh_ and window_.
func (s *Sender) adoptVariables() {
	f, window := &s.flow, int(s.CongestionWindow.Get())
	f.Threshold, f.MaxWindow = s.SlowStartThreshold.Get(), int(s.ReceiverWindow)
	if s.halving.Get() > f.Window && window >= f.Window {
		s.halving.Set(window)
	} else {
		f.Window = window
	}
}

// publishVariables shows the flow's limits in cwnd_ and ssthresh_.
func (s *Sender) publishVariables() {
	s.CongestionWindow.Set(float64(s.allowed()))
	s.SlowStartThreshold.Set(s.flow.Threshold)
}

func (s *Sender) allowed() int { return max(s.flow.Window, s.halving.Get()) }

// inFlight is "pipe" of RFC 6675.
func (s *Sender) inFlight() int {
	return s.Next.Get() - s.HighestAck.Get() - 1 - s.board.departed()
}

// Transmit fills the window, with lost segments before new ones.
func (s *Sender) Transmit(burst tcp.Burst) {
	if !burst.Waited {
		s.fillWindow(burst)
		return
	}
	if s.algorithm != nil {
		s.publishVariables()
	}
	s.fillWindow(burst)
	s.adoptVariables()
}

func (s *Sender) fillWindow(burst tcp.Burst) {
	if s.Waiting() {
		return
	}
	s.limitHalving(s.inFlight() + 1)
	for s.inFlight() < s.allowed() && !s.StartWait(burst) {
		sequence, lost := s.board.takeLost(s.Next.Get())
		if !lost {
			if sequence = s.Next.Get(); sequence >= s.End.Get() {
				return
			}
			s.Next.Add(1)
		}
		s.SendSegment(sequence)
		s.limitHalving(max(s.inFlight()-1, 1))
		s.flow.Next = s.Next.Get()
		if !burst.Count() {
			return
		}
	}
}

func (s *Sender) limitHalving(limit int) { s.halving.Set(min(s.halving.Get(), limit)) }
