package session

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"nsgo/internal/library"
)

const (
	progressStep  = 500 * time.Millisecond
	progressAfter = 3 * time.Second
	adviceAfter   = 5 * time.Second
)

// progress watches a long run. It only reads the simulation, so the wall clock reaches no result.
type progress struct {
	*Session
	timer   *time.Timer
	started time.Time
	last    moment
	line    *statusLine // nil unless progress is shown
	advised bool
}

type moment struct {
	wall      time.Time
	simulated float64
	events    uint64
}

func (s *Session) watchProgress(line *statusLine) *progress {
	p := &progress{Session: s, started: time.Now(), line: line}
	p.last.wall = p.started
	p.timer = time.AfterFunc(progressStep, s.Sim.RequestPause)
	s.Sim.OnPause = func() {
		p.update(moment{time.Now(), s.Sim.Time(), s.Sim.NextRank})
		p.timer.Reset(progressStep)
	}
	return p
}

func (p *progress) update(now moment) {
	elapsed := now.wall.Sub(p.started)
	if elapsed >= adviceAfter && !p.advised && !p.Sim.RealTime {
		p.advised = true
		p.adviseOnPlacement(elapsed)
	}
	if elapsed >= progressAfter && p.line != nil {
		p.line.show(describeProgress(p.last, now, library.PlannedEnd(p.Linkage)))
	}
	p.last = now
}

// describeProgress takes an end of 0 for unknown.
func describeProgress(before, now moment, end float64) string {
	seconds := now.wall.Sub(before.wall).Seconds()
	rate := fmt.Sprintf("%.2f million events/s", float64(now.events-before.events)/seconds/1e6)
	if end <= now.simulated || now.simulated <= before.simulated {
		return fmt.Sprintf("ns: %.6g s simulated, %s", now.simulated, rate)
	}
	const longest = 1e8
	left := time.Duration(min((end-now.simulated)*seconds/(now.simulated-before.simulated), longest)) * time.Second
	return fmt.Sprintf("ns: %.6g of %g s simulated, %s, about %v left", now.simulated, end, rate, left)
}

func (p *progress) adviseOnPlacement(elapsed time.Duration) {
	bundled, outside := p.Plugins.CrossingTime()
	if bundled+outside < elapsed/2 {
		return
	}
	advice := "`--placement linked` gives the same results faster"
	if outside > bundled {
		advice = "after `ns build --with PLUGIN`, " + advice
	}
	_, _ = fmt.Fprintln(p.options.Stderr, "ns: most of this run is spent crossing to plugin processes;", advice) // it is only advice
}

func (p *progress) stop() {
	p.timer.Stop()
	if p.line != nil {
		p.line.erase()
	}
}

// statusLine is a line on a terminal that other output erases.
type statusLine struct {
	terminal io.Writer
	shown    atomic.Bool
}

const eraseLine = "\r\x1b[K"

func (l *statusLine) show(text string) {
	l.shown.Store(true)
	_, _ = io.WriteString(l.terminal, eraseLine+text) // a lost status line harms nothing
}

func (l *statusLine) erase() {
	if l.shown.Swap(false) {
		_, _ = io.WriteString(l.terminal, eraseLine)
	}
}

// belowStatus is a writer to the terminal of a statusLine.
type belowStatus struct {
	line   *statusLine
	target io.Writer
}

func (b belowStatus) Write(p []byte) (int, error) {
	b.line.erase()
	return b.target.Write(p)
}

// Unwrap lets a child program have the terminal itself.
func (b belowStatus) Unwrap() io.Writer { return b.target }

// newStatusLine returns nil unless progress is to be shown.
func (s *Session) newStatusLine() *statusLine {
	if !s.options.ShowProgress {
		return nil
	}
	line := &statusLine{terminal: s.options.Stderr}
	s.options.Stderr, s.Interp.Stderr = belowStatus{line, s.options.Stderr}, belowStatus{line, s.Interp.Stderr}
	if terminal, ok := s.Interp.Stdout.(*os.File); ok {
		s.Interp.Stdout = belowStatus{line, terminal}
	}
	return line
}
