package tcp

// windowValidation lets a window decay while it is not used (RFC 2861). Times are in ticks.
type windowValidation struct {
	enabled     int `ns:"QOption_=0" help:"1 shrinks a window that is idle or not filled (RFC 2861)"`
	countRounds int `ns:"EnblRTTCtr_=0" help:"1 makes QOption_ count round trips, which may be shorter than a tick"`

	lastSent int
	// validated is when the window was last full or cut, and used is the most in flight since.
	validated, used int
	rounds          roundCounter
}

// roundCounter counts round trips by their ACKs, to learn how many fit in a span of the coarse clock.
type roundCounter struct {
	spanBegan int
	// count is the rounds in this span; validated is its value when the window was last full or cut.
	count, validated int
	perSpan          int
	windowFilled     bool
	// cutsMade are those for an unfilled window, which count against an idle period that follows.
	cutsMade int
	timing   bool
	timed    int
}

func (v *windowValidation) reset(s *Sender) {
	if v.enabled == 0 {
		return
	}
	now := s.RTT.NearestTick(s.Now())
	v.lastSent, v.validated, v.used = now, now, 0
	v.rounds = roundCounter{spanBegan: now, perSpan: 1}
}

// sent runs after each segment (section 3.2).
func (v *windowValidation) sent(s *Sender) {
	if v.enabled == 0 {
		return
	}
	now := s.RTT.NearestTick(s.Now())
	idle := now - v.lastSent
	v.lastSent = now
	if v.countRounds != 0 {
		v.validateByRounds(s, now, idle)
	} else {
		v.validateByClock(s, now, idle)
	}
}

func (v *windowValidation) validateByClock(s *Sender, now, idle int) {
	timeout := max(whole(s.RTT.Estimate/s.RTT.Tick), 1)
	if idle >= timeout {
		v.decay(s, idle/timeout)
		v.validated = now
	}
	switch {
	case windowIsFull(s):
		v.validated, v.used = now, 0
	case v.ranOutOfData(s) && now-v.validated >= timeout:
		v.shrinkTowardsUsed(s)
		v.validated = now
	}
}

func (v *windowValidation) validateByRounds(s *Sender, now, idle int) {
	const roundsUnfilled = 2
	r, span := &v.rounds, 2*max(s.RTT.SmoothedTicks(), 1)
	if idle >= span {
		if halvings := idle*r.perSpan/span - r.cutsMade; halvings > 0 {
			v.decay(s, halvings)
			r.validated = r.count
		}
		r.cutsMade = 0
	}
	if now-r.spanBegan >= span {
		r.beginSpan(now)
	}
	switch {
	case windowIsFull(s):
		v.used, r.windowFilled, r.validated = 0, true, r.count
	case v.ranOutOfData(s) && r.count-r.validated >= roundsUnfilled:
		v.shrinkTowardsUsed(s)
		r.validated = r.count
		r.cutsMade++
	}
	if !r.timing {
		r.timing, r.timed = true, s.Next.Get()
	}
}

func (r *roundCounter) beginSpan(now int) {
	if r.windowFilled || r.count > r.perSpan {
		r.perSpan = max(r.count, 1)
	}
	r.validated -= r.count
	r.spanBegan, r.count, r.windowFilled = now, 0, false
}

// acknowledged counts a round trip. In ns-2 only Tahoe does so.
func (v *windowValidation) acknowledged(s *Sender, ack Ack) {
	r := &v.rounds
	if v.enabled == 0 || v.countRounds == 0 || !r.timing {
		return
	}
	r.timing = ack.Number < r.timed
	if !r.timing || s.DuplicateAcks.Get() == s.DuplicateLimit {
		r.count++
	}
}

func windowIsFull(s *Sender) bool { return s.Next.Get() == s.HighestAck.Get()+s.Window() }

// ranOutOfData reports whether the segment sent was the application's last, and if so notes the window used.
func (v *windowValidation) ranOutOfData(s *Sender) bool {
	if s.Next.Get() != s.End.Get()-1 {
		return false
	}
	v.used = max(v.used, s.Next.Get()-s.HighestAck.Get())
	return true
}

func (v *windowValidation) decay(s *Sender, halvings int) {
	rememberWindow(s)
	for range halvings {
		cutUnused(s, s.decreased())
	}
	v.used = 0
}

func (v *windowValidation) shrinkTowardsUsed(s *Sender) {
	rememberWindow(s)
	used := float64(v.used)
	cutUnused(s, used+float64(s.DecreaseFactor*(s.usedWindow()-used)))
	v.used = 0
}

// rememberWindow lets slow start regain three quarters of the window.
func rememberWindow(s *Sender) {
	cut := s.planWindow(s.CongestionWindow.Get())
	s.Apply(Cut{Window: cut.Window, Threshold: max(cut.Threshold, whole(3*cut.Window/4)), Idle: true, Quiet: true})
}

func cutUnused(s *Sender, window float64) {
	s.Apply(Cut{Window: window, Threshold: s.SlowStartThreshold.Get(), Idle: true, Quiet: true, atLeastOne: true})
}
