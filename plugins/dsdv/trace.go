package dsdv

import (
	"fmt"

	"nsgo/sdk"
)

// traceUpdate writes only the last route, as ns-2 does: each overwrites the line so far.
func (a *Agent) traceUpdate(p *sdk.Packet) {
	if count := advertCount(p); a.Verbose != 0 && count > 0 {
		ad := advertAt(p, count-1)
		a.Tracef(" (%d,%d,%d)", ad.destination, ad.metric, ad.sequence)
	}
}

func (a *Agent) traceChange(r *route, to entry, isNew bool) {
	if a.TraceSettling != 0 {
		a.Tracef("VWST %.12f frm %d to %d wst %.12f nxthp %d [of %d]", a.Now(), a.address, r.destination, to.settlingTime, to.nextHop, to.metric)
	}
	if a.Verbose == 0 {
		return
	}
	metric, sequence, nextHop := r.metric, int(r.sequence), r.nextHop
	if isNew {
		metric, sequence, nextHop = -1, -1, -1
	}
	urgency := "D" // delayed
	if to.metric == infinity || metric == infinity {
		urgency = "U"
	}
	a.Tracef("VS%s %.5f _%d_ (%d,%d->%d,%d->%d,%d->%d,%f)",
		urgency, a.Now(), a.address, r.destination, metric, to.metric, sequence, to.sequence, nextHop, to.nextHop, to.advertiseAt)
}

func (a *Agent) traceData(event string, p *sdk.Packet) {
	if a.Verbose != 0 {
		a.Tracef("%s %.5f _%d_ %d:%d -> %d:%d", event, a.Now(), a.address, p.Src.Node, p.Src.Port, p.Dst.Node, p.Dst.Port)
	}
}

func (a *Agent) traceFailure(p *sdk.Packet, neighbour *route) {
	if a.Verbose == 0 {
		return
	}
	a.Tracef("VLL %.8f %d->%d lost at %d", a.Now(), p.Src.Node, p.Dst.Node, a.address)
	if neighbour != nil {
		a.Tracef("VLP %.5f %d:%d->%d:%d lost at %d [hop %d]", a.Now(), p.Src.Node, p.Src.Port, p.Dst.Node, p.Dst.Port, a.address, p.NextHop)
	}
}

func (a *Agent) dumpTable() {
	const placeholder = "DFU: deimplemented"
	a.NewUID() // ns-2 makes a packet to learn its own address
	a.Stdout().Printf("Table Dump %d[%d]\n----------------------------------\n", a.Node, a.Port)
	a.Tracef("VTD %.5f %d:%d\n", a.Now(), a.Node, a.Port)
	for range a.routes.all {
		a.Tracef(placeholder)
		a.Stdout().Printf(placeholder)
	}
	a.Stdout().Printf("\n")
	a.Warnf("dumprtab shows no routes, as in ns-2; `$agent routes` lists them")
}

func (a *Agent) listRoutes() (routes []string) {
	for _, r := range a.routes.all {
		routes = append(routes, fmt.Sprintf("{%d %d %d %d}", r.destination, r.nextHop, r.metric, r.sequence))
	}
	return routes
}
