package unicast

import "nsgo/sdk"

// firstAdvertBy is the time within which every agent first speaks.
const firstAdvertBy = 0.5

// advertise calls send soon, and then once in each of the class's advertInterval times a factor from low to high.
func (a *Agent) advertise(class string, low, high float64, send func()) {
	var timer *sdk.Timer
	timer = a.NewTimer(func() {
		send()
		interval := a.Run(class, "set", "advertInterval").Float()
		if !(interval > 0) {
			a.Failf("its advertInterval must be above zero")
		}
		// ns-2 sets this for an absolute time, which rounds differently from a delay.
		at := a.Now() + float64(interval*a.Jitter(low, high))
		timer.Reset(at - a.Now())
	})
	timer.Reset(a.Jitter(0, firstAdvertBy))
}
