package shaping

import "nsgo/sdk"

// longAgo is when a Delayer that has sent nothing is taken to have last sent.
const longAgo = -100000

// Delayer stands between a queue and the wire, and stalls the link as a cellular network
// does (Gurtov and Floyd, "Modeling Wireless Links for Transport Protocols", 2004).
type Delayer struct {
	sdk.Connector

	held     *sdk.Packet
	queue    sdk.Ref
	lastSent float64
	wireBusy bool

	holdTime, allocationTime sdk.Ref
	allocation               *sdk.Timer

	spikeGap, spikeLength sdk.Ref
	spikes                *sdk.Timer
	stalled               bool
}

// DelayerClass is Delayer.
func DelayerClass() *sdk.Class {
	return &sdk.Class{
		Name: "Delayer", Help: "stalls a link; add it with `$ns insert-delayer $from $to $delayer`",
		New: func() sdk.Instance { return &Delayer{lastSent: longAgo} },
		Commands: []sdk.Command{
			{Name: "block", Help: "stall the link", Run: (*Delayer).block},
			{Name: "unblock", Help: "end a stall", Run: (*Delayer).unblock},
			{Name: "spike", Args: "gap length", Help: "stall at random, with times from two random variables", Run: (*Delayer).startSpikes},
			{Name: "alloc", Args: "hold delay", Help: "a link idle for longer than hold takes delay to get a channel; both are random variables",
				Run: func(d *Delayer, hold, delay sdk.Ref) { d.holdTime, d.allocationTime = hold, delay }},
		},
	}
}

// Init makes the timers.
func (d *Delayer) Init([]sdk.Word) error {
	d.allocation, d.spikes = d.NewTimer(d.proceed), d.NewTimer(d.toggle)
	return nil
}

func (d *Delayer) block() {
	if !d.spikeLength.IsZero() {
		d.Failf("it stalls at random, so it cannot also be blocked; use either spike or block")
	}
	d.stalled = true
}

func (d *Delayer) unblock() {
	d.stalled = false
	d.proceed()
}

func (d *Delayer) startSpikes(gap, length sdk.Ref) {
	d.spikeGap, d.spikeLength = gap, length
	d.spikes.Reset(gap.Draw())
}

func (d *Delayer) toggle() {
	if d.stalled {
		d.spikes.Reset(d.spikeGap.Draw())
		d.unblock()
	} else {
		d.stalled = true
		d.spikes.Reset(d.spikeLength.Draw())
	}
}

// ReceiveFrom holds p until the link can take it.
func (d *Delayer) ReceiveFrom(p *sdk.Packet, queue sdk.Ref) {
	if d.held != nil {
		d.Failf("it holds one packet, and was given a second; put it behind a queue with `$ns insert-delayer`")
	}
	d.held, d.queue = p, queue
	if !d.allocationTime.IsZero() && d.Now()-d.lastSent > d.holdTime.Draw() {
		d.allocation.Reset(d.allocationTime.Draw())
	} else {
		d.proceed()
	}
}

// Resume notes that the wire is free.
func (d *Delayer) Resume() {
	d.wireBusy = false
	d.proceed()
}

// proceed sends the packet held if nothing stands in the way, and asks the queue for the next.
func (d *Delayer) proceed() {
	if d.Debug {
		free := map[bool]int{false: 1, true: 0}
		d.Stdout().Printf("now %f last_sent %f alloc_free %d target_free %d, spike_free %d\n",
			d.Now(), d.lastSent, free[d.allocation.Pending()], free[d.wireBusy], free[d.stalled])
	}
	if d.wireBusy || d.stalled || d.allocation.Pending() {
		return
	}
	if p := d.held; p != nil {
		d.held, d.wireBusy, d.lastSent = nil, true, d.Now()
		d.Target.SendFrom(p, d.Self())
	}
	d.queue.Resume()
}
