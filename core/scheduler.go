package core

import (
	"fmt"
	"runtime"
	"sync/atomic"
	"time"

	"nsgo/pluginapi"
	"nsgo/pluginapi/agenda"
)

// Scheduler fires events in order of time; ties go to the one scheduled first (manual chapter 4).
type Scheduler struct {
	agenda.Agenda
	// RealTime paces events to the wall clock.
	RealTime bool
	// Fired counts events.
	Fired uint64
	// OnPause may look at the simulation; see RequestPause.
	OnPause func()

	state       *pluginapi.State
	firing      *agenda.Event
	halted      bool
	wanted      atomic.Bool
	interrupted atomic.Pointer[error]
	spare       []*oneShot
}

// Time is the simulated time in seconds.
func (s *Scheduler) Time() float64 { return s.state.Now.Time }

// ScheduleAfter puts e delay seconds from now, moving it if it is pending.
func (s *Scheduler) ScheduleAfter(e *agenda.Event, delay float64) {
	s.Schedule(e, s.Reserve(delay))
}

// Reserve takes the place in the event order of something that happens delay seconds from now.
func (s *Scheduler) Reserve(delay float64) agenda.Instant {
	if !(delay >= 0) {
		Fail(nil, fmt.Errorf("an event was scheduled with a delay of %g s; time cannot go back", delay))
	}
	return s.state.After(delay)
}

// oneShot is a recycled event that resumes a sender.
type oneShot struct {
	agenda.Event
	scheduler *Scheduler
	upstream  Upstream
}

func (s *Scheduler) newOneShot() *oneShot {
	if last := len(s.spare) - 1; last >= 0 {
		shot := s.spare[last]
		s.spare = s.spare[:last]
		return shot
	}
	shot := &oneShot{scheduler: s}
	shot.Handler = shot
	return shot
}

func (shot *oneShot) Fire() {
	upstream := shot.upstream
	shot.upstream = nil
	shot.scheduler.spare = append(shot.scheduler.spare, shot)
	upstream.Resume()
}

// ResumeAt resumes upstream at an instant taken from Reserve.
func (s *Scheduler) ResumeAt(upstream Upstream, at agenda.Instant) {
	shot := s.newOneShot()
	shot.upstream = upstream
	s.Schedule(&shot.Event, at)
}

// eventsPerYield is a few milliseconds' worth. Go stops a goroutine that runs for 10 ms
// with a signal, which costs more than a yield.
const eventsPerYield = 1 << 16

// Run fires events until there are none, or until Halt or Interrupt.
func (s *Scheduler) Run() error {
	s.halted = false
	origin := time.Now().Add(-seconds(s.Time()))
	firstRank, atOnce := s.state.NextRank, 0 // of the events that were scheduled for the moment that made them
	for !s.halted {
		if s.wanted.Load() {
			if err := s.pause(); err != nil {
				return err
			}
		}
		if s.RealTime && !s.due(origin) {
			continue
		}
		event, at := s.Pop()
		if event == nil {
			break
		}
		if at.Time != s.state.Now.Time {
			firstRank, atOnce = s.state.NextRank, 0
		} else if at.Rank >= firstRank {
			if atOnce++; atOnce > stallLimit {
				return &Stall{at.Time, event.Handler}
			}
		}
		s.state.Now, s.firing = at, event
		if s.Fired++; s.Fired%eventsPerYield == 0 {
			runtime.Gosched()
		}
		event.Handler.Fire()
	}
	return nil
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

// due reports whether the wall clock has reached the next event. If not it
// sleeps, in steps short enough to notice an interrupt.
func (s *Scheduler) due(origin time.Time) bool {
	const step = 0.05
	next := s.Next()
	wait := next.Time - time.Since(origin).Seconds()
	if wait <= 0 || next == agenda.Never() {
		return true
	}
	time.Sleep(seconds(min(wait, step)))
	return false
}

// Halt makes Run return after the event in hand.
func (s *Scheduler) Halt() { s.halted = true }

// Interrupt makes Run return cause. It is safe from any goroutine.
func (s *Scheduler) Interrupt(cause error) {
	s.interrupted.Store(&cause)
	s.RequestPause()
}

// RequestPause makes Run call OnPause between two events. It is safe from any goroutine.
func (s *Scheduler) RequestPause() { s.wanted.Store(true) }

func (s *Scheduler) pause() error {
	s.wanted.Store(false)
	if cause := s.interrupted.Load(); cause != nil {
		s.wanted.Store(true) // for an enclosing Run
		return *cause
	}
	if s.OnPause != nil {
		s.OnPause()
	}
	return nil
}

// RunAheadLimit is the instant before which a plugin may fire its own timers.
func (s *Scheduler) RunAheadLimit() agenda.Instant {
	if s.halted || s.RealTime {
		return s.state.Now
	}
	return s.Next()
}
