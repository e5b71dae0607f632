package linux

// The constants of the paper.
const (
	yeahMaxQueue    = 80 // Q_max, in segments
	yeahPhi         = 8  // the queue's delay may be 1/phi of the path's
	yeahCompeting   = 16 // slow rounds in a row that show a Reno flow to be competing
	yeahFastRounds  = 50 // fast rounds after which that flow is taken to have gone
	yeahFastestPace = 100
)

// yeah is YeAH-TCP (Baiocchi, Castellani and Vacirca, 2007): Scalable TCP while queues are short, and else Reno.
type yeah struct {
	Reno
	rounds
	queue                  int
	slowRounds, fastRounds int
	// renoWindow estimates the window of a competing Reno flow, below which it will not shed its queue.
	renoWindow int
	span       int
}

func yeahChoice() Choice {
	return Choice{Name: "yeah", NeedsDelay: true, New: func(Settings) Algorithm { return &yeah{} }}
}

func (y *yeah) Start(f *Flow) {
	y.rounds.Start(f)
	y.queue, y.slowRounds, y.renoWindow = 0, 0, minWindow
}

func (y *yeah) ObserveAck(f *Flow, ack Ack) {
	if ack.Segments > 0 && f.Phase == Open {
		y.span = ack.Segments
	}
	if ack.Timed {
		y.add(ack.Delay)
	}
}

func (y *yeah) Grow(f *Flow) {
	switch {
	case !f.Filled():
		return
	case f.InSlowStart():
		f.SlowStart()
	case y.slowRounds == 0:
		f.Credit, y.span = f.Credit+y.span-1, 1
		f.WidenAfter(min(f.Window, yeahFastestPace))
	case f.countPast(f.Window - 1):
		f.Window++
	}
	if y.isOver(f) {
		if last := y.next(f); last.trusted() {
			y.chooseMode(f, last)
		}
	}
}

func (y *yeah) chooseMode(f *Flow, last round) {
	waiting := last.least - last.base
	y.queue = f.Window * waiting / last.least
	if y.queue <= yeahMaxQueue && waiting <= last.base/yeahPhi {
		y.slowRounds = 0
		if y.fastRounds++; y.fastRounds > yeahFastRounds {
			y.fastRounds, y.renoWindow = 0, minWindow
		}
		return
	}
	if y.queue > yeahMaxQueue && f.Window > y.renoWindow { // precautionary decongestion
		f.Window = max(f.Window-min(y.queue, f.Window/2), y.renoWindow)
		f.Threshold = f.Window
	}
	y.slowRounds++
	if y.renoWindow > minWindow {
		y.renoWindow++
	} else {
		y.renoWindow = half(f.Window)
	}
}

func (y *yeah) Threshold(f *Flow) int {
	cut := half(f.Window)
	if y.slowRounds < yeahCompeting {
		cut = max(min(cut, y.queue), f.Window/8)
	}
	y.fastRounds, y.renoWindow = 0, half(y.renoWindow)
	if cut > f.Window { // ns-2 wraps round to a huge threshold here, and later stalls
		return minWindow
	}
	return f.Window - cut
}
