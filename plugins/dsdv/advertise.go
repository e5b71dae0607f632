package dsdv

import "nsgo/sdk"

// The timing of updates, in seconds.
const (
	startJitter     = 2
	broadcastJitter = 0.01
	updateSpacing   = 1 // the least time before a triggered update
)

func (a *Agent) sendPeriodicUpdate() {
	p := a.newUpdate(true)
	if a.Verbose != 0 {
		a.Tracef("VPC %.5f _%d_", a.Now(), a.address)
	}
	a.broadcast(p)
	a.restartPeriod()
}

func (a *Agent) restartPeriod() {
	const fixedShare = 0.75
	a.periodic.Reset(a.Period * (fixedShare + a.jitter(1-fixedShare)))
}

func (a *Agent) broadcast(update *sdk.Packet) {
	a.traceUpdate(update)
	a.SendAfter(a.jitter(broadcastJitter), a.Target, update)
	a.lastUpdate = a.Now()
}

// triggerUpdate has r advertised as soon as it may be.
func (a *Agent) triggerUpdate(r *route) {
	if r.trigger == nil {
		var timer *sdk.Timer
		timer = a.NewTimer(func() { a.sendTriggeredUpdate(timer) })
		r.trigger = timer
	}
	r.trigger.Reset(r.advertiseAt - a.Now())
}

func (a *Agent) sendTriggeredUpdate(trigger *sdk.Timer) {
	if earliest := a.lastUpdate + updateSpacing; a.Now() < earliest {
		trigger.Reset(earliest - a.Now())
		a.cancelTriggersBefore(earliest)
		return
	}
	full := a.muchHasChanged()
	if p := a.newUpdate(full); p != nil {
		if full {
			a.restartPeriod()
		}
		a.broadcast(p)
	}
}

func (a *Agent) cancelTriggersBefore(time float64) {
	for _, r := range a.routes.all {
		if r.triggered() && r.trigger.Expiry() < time {
			r.trigger.Stop()
		}
	}
}

// muchHasChanged reports whether a full dump is worth its size: over a third of the routes, and over three.
func (a *Agent) muchHasChanged() bool {
	const few, share = 3, 3
	changes, now := 0, a.Now()
	for _, r := range a.routes.all {
		if r.changed() && r.advertiseAt <= now {
			changes++
		}
	}
	return changes > few && changes*share > len(a.routes.all)
}
