package linux

import "nsgo/plugins/tcp"

func (s *Sender) steerRecovery(lost, echo bool) {
	switch phase := s.flow.Phase; {
	case phase != Open && s.HighestAck.Get() >= s.Recover:
		s.reopen()
	case phase != Recovery && (lost || echo):
		s.beginRecovery()
		if echo {
			s.ECNResponses.Add(1)
		}
	}
}

func (s *Sender) beginRecovery() {
	f := &s.flow
	s.Recover, s.LastCut = s.HighestSent.Get(), tcp.CauseLoss
	s.halving.Set(f.Window)
	if s.algorithm == nil {
		s.Apply(s.PlanCutFrom(float64(f.Window)))
		s.adoptVariables()
	} else {
		s.cutThreshold()
		if recoverer, ok := s.algorithm.(Recoverer); ok {
			f.Window = recoverer.RecoveryWindow(f)
		} else {
			f.Window = f.Threshold
		}
	}
	s.enter(Recovery)
}

// reopen raises the window towards the threshold, but not so far as to allow a burst.
func (s *Sender) reopen() {
	f := &s.flow
	s.board.clear()
	if s.algorithm == nil {
		s.adoptVariables()
	}
	if f.Window < f.Threshold {
		f.Window = min(f.Threshold, s.inFlight()+f.stack.maxBurst.Int())
	}
	s.enter(Open)
	s.halving.Set(0)
}

func (s *Sender) cutThreshold() {
	f := &s.flow
	f.Threshold = s.algorithm.Threshold(f)
	f.Credit, f.counted = 0, 0
	s.Cuts.Add(1)
	s.ECN.Announce = true
}

func (s *Sender) enter(next Phase) {
	if observer, ok := s.algorithm.(PhaseObserver); ok {
		observer.EnterPhase(&s.flow, next)
	}
	s.flow.Phase = next
}

// TimedOut takes all that is not SACKed as lost, or restarts an idle connection.
func (s *Sender) TimedOut() {
	if s.AllAcknowledged() && !s.RestartOnIdle {
		return
	}
	s.LastCut = tcp.CauseTimeout
	if s.MerelyIdle() {
		if s.algorithm != nil {
			s.publishVariables()
		}
		s.ShrinkTo(float64(int(s.FirstWindow)))
		s.adoptVariables()
	} else {
		s.beginLoss()
		s.Timeouts.Add(1)
	}
	if !s.AllAcknowledged() {
		s.RTT.BackOff()
	}
	s.RestartTimerForResend()
	s.halving.Set(0)
	s.flow.counted = 0
	s.publishVariables()
	s.fillWindow(tcp.Burst{})
}

func (s *Sender) beginLoss() {
	if s.algorithm == nil {
		s.Apply(tcp.Cut{Window: 1, Threshold: s.PlanCutFrom(float64(s.flow.Window)).Threshold})
		s.adoptVariables()
	} else {
		s.cutThreshold()
		s.flow.Window = 1
	}
	s.Recover = s.HighestSent.Get()
	s.enter(Loss)
	s.board.loseAll(s.HighestAck.Get()+1, s.Next.Get())
}
