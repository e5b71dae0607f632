package linux

// compound is Compound TCP (Tan, Song, Zhang and Sridharan, 2006): Reno's window
// plus one that grows fast while queues are short and gives way when they are not.
type compound struct {
	Reno
	rounds
	lossWindow, delayWindow int
}

func compoundChoice() Choice {
	return Choice{Name: "compound", New: func(Settings) Algorithm { return &compound{} }}
}

func (c *compound) Start(f *Flow) {
	c.rounds.Start(f)
	c.lossWindow, c.delayWindow = f.Window, 0
}

func (c *compound) ObserveSample(microseconds int) { c.add(microseconds) }

func (c *compound) Grow(f *Flow) {
	// The window may have been cut since the last call.
	if max(c.lossWindow, c.delayWindow) > f.Window {
		c.lossWindow, c.delayWindow = f.Window, 0
	}
	c.lossWindow = min(c.lossWindow, f.Window-c.delayWindow)
	if !f.Filled() {
		return
	}
	c.growLossWindow(f)
	if c.isOver(f) {
		if last := c.next(f); last.trusted() {
			c.steerDelayWindow(last)
		}
	}
	f.Window = c.lossWindow + c.delayWindow
}

func (c *compound) growLossWindow(f *Flow) {
	due := c.lossWindow <= f.Threshold
	if !due {
		f.Credit++
	}
	if f.Credit >= f.Window {
		f.Credit, due = 0, true
	}
	if due && f.Window < f.MaxWindow {
		c.lossWindow++
	}
}

// steerDelayWindow is the paper's equation 5, with alpha 1/8, k 3/4 and zeta 1.
func (c *compound) steerDelayWindow(last round) {
	const gamma = 30
	if backlog := last.backlog(last.segments); backlog >= 2*gamma {
		c.delayWindow = max(2*c.delayWindow-backlog, 0) / 2
		return
	}
	window := uint64(last.segments)
	c.delayWindow += max(int(fourthRoot(window*window*window))/8-1, 0)
}
