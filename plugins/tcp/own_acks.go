package tcp

// These methods serve a sender that reads its ACKs without Admit and Accept.

// EchoTimestamp makes the segments that follow echo the time in ack.
func (s *Sender) EchoTimestamp(ack Ack) { s.peerStamp = ack.header.Sent }

// KeepSendTimes turns bugFix_ts_ on, so that SendTime knows the segments sent from now on.
func (s *Sender) KeepSendTimes() { s.keepStamps = true }

// SendTime is when a segment from HighestAck on was last sent, or 0 if that was not kept.
func (s *Sender) SendTime(sequence int) float64 { return s.stamps.get(sequence) }

// TimerFollowsSample is timerfix_.
func (s *Sender) TimerFollowsSample() bool { return s.timerAfterSample }

// MerelyIdle reports whether a timeout now would be no sign of loss.
func (s *Sender) MerelyIdle() bool { return s.merelyIdle() }

// Ticks is a round trip that began at sent and ends now, as TCP's clock sees it.
func (r *RoundTrip) Ticks(sent, now float64) int { return r.ticks(now-sent, now) }
