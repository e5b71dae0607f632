// Command blue is a plugin with one queue, BLUE (Feng, Shin, Kandlur and Saha, 2002).
// Its chance of a drop rises when the queue overflows, and falls when the link is idle.
package main

import "nsgo/sdk"

// Blue is Queue/Blue.
type Blue struct {
	sdk.ManagedQueue
	Rise   float64 `ns:"increment_=0.0025,min=0,max=1" help:"added to the chance on overflow"`
	Fall   float64 `ns:"decrement_=0.00025,min=0,max=1" help:"taken from it when the link is idle"`
	Freeze float64 `ns:"freeze_time_=10ms,time,min=0" help:"least time between changes"`
	Chance float64 `ns:"pmark_=0,min=0,max=1" help:"chance of a drop or mark"`

	changedAt float64
}

// Admit decides the fate of an arriving packet.
func (b *Blue) Admit(p *sdk.Packet, arrival sdk.Arrival) sdk.Verdict {
	if arrival.Packets >= b.Limit {
		b.adjust(b.Rise)
		return sdk.Reject
	}
	if arrival.Idle > 0 {
		b.adjust(-b.Fall)
	}
	if b.Random().Next() < b.Chance {
		if !p.Flags.Has(sdk.ECNCapable) {
			return sdk.Reject
		}
		p.Flags |= sdk.CongestionExperienced
	}
	return sdk.Accept
}

func (b *Blue) adjust(step float64) {
	if b.Now()-b.changedAt >= b.Freeze {
		b.Chance, b.changedAt = min(1, max(0, b.Chance+step)), b.Now()
	}
}

func plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "blue", Version: "1.0.0", Help: "the BLUE queue",
		Classes: []*sdk.Class{{Name: "Queue/Blue", Help: "drops by loss and idleness, not by length", New: func() sdk.Instance { return &Blue{} }}},
	}
}

func main() { sdk.Serve(plugin()) }
