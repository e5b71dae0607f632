package registry

import (
	"fmt"
	"io"
	"text/tabwriter"
	"time"

	"nsgo/pluginapi/carrier"
)

// usage is what one plugin has cost.
type usage struct {
	calls     uint64
	previewed uint64 // packets that needed no call
	elapsed   time.Duration
}

// profiler charges each moment to one account, although calls nest.
type profiler struct {
	host, timers, previews usage
	current                *usage
	since                  time.Time
}

func newProfiler() *profiler {
	p := &profiler{since: time.Now()}
	p.current = &p.host
	return p
}

type visit struct {
	profiler *profiler
	caller   *usage
}

func (p *profiler) enter(account *usage, count bool) visit {
	if count {
		account.calls++
	}
	return visit{p, p.switchTo(account)}
}

func (v visit) leave() { v.profiler.switchTo(v.caller) }

func (p *profiler) switchTo(account *usage) (earlier *usage) {
	now := time.Now()
	earlier = p.current
	earlier.elapsed += now.Sub(p.since)
	p.current, p.since = account, now
	return earlier
}

// usageOf charges a timer to its plugin only where that has the process to itself.
func (e *endpoint) usageOf(object *Object) *usage {
	switch {
	case object != nil:
		return &object.class.Plugin.usage
	case len(e.plugins) == 1:
		return &e.plugins[0].usage
	}
	return &e.profile.timers
}

// Crossings counts the round trips between ns and its children.
func (r *Registry) Crossings() (total uint64) {
	for _, e := range r.endpoints {
		if conn, ok := e.peer.(*carrier.Conn); ok {
			total += conn.Crossings
		}
	}
	return total
}

// CrossingTime estimates what crossing to bundled and to outside plugins has cost so far, by timing some empty round trips.
func (r *Registry) CrossingTime() (bundled, outside time.Duration) {
	const samples = 200
	for _, e := range r.endpoints {
		conn, ok := e.peer.(*carrier.Conn)
		if !ok || conn.Crossings < 100*samples {
			continue
		}
		e.previews.settle()
		crossings, start := conn.Crossings, time.Now()
		for range samples {
			_, _ = conn.Exchange() // a broken connection says so again at its next use
		}
		cost := time.Since(start) / samples * time.Duration(crossings)
		if conn.Crossings = crossings; e.plugins[0].bundled != nil {
			bundled += cost
		} else {
			outside += cost
		}
	}
	return bundled, outside
}

// WriteProfile prints the events, crossings and time of each plugin. Options.Profile must be set.
func (r *Registry) WriteProfile(to io.Writer) error {
	r.profiler.switchTo(&r.profiler.host)
	table := tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	row := func(cells ...any) { _, _ = fmt.Fprintf(table, "%v\t%v\t%v\t%v\n", cells...) } // Flush reports a failure
	account := func(name string, used usage, crosses bool) {
		crossings := used.calls
		if !crosses {
			crossings = 0
		}
		row(name, used.calls+used.previewed, crossings, used.elapsed.Round(time.Microsecond))
	}
	row("part", "events", "crossings", "time")
	account("core and script", usage{calls: r.sim.Fired, elapsed: r.profiler.host.elapsed}, false)
	called := uint64(0)
	for _, plugin := range r.Plugins() {
		if plugin.endpoint != nil {
			account("plugin "+plugin.Title(), plugin.usage, plugin.endpoint.child != nil)
			if plugin.endpoint.child != nil {
				called += plugin.usage.calls
			}
		}
	}
	if timers := r.profiler.timers; timers.calls > 0 {
		account("timers of bundled plugins", timers, r.options.Placement != Linked)
		if r.options.Placement != Linked {
			called += timers.calls
		}
	}
	if batches := r.profiler.previews; batches.calls > 0 {
		row("batches of coming packets", "", batches.calls, batches.elapsed.Round(time.Microsecond))
		called += batches.calls
	}
	row("calls from plugins", "", r.Crossings()-min(called, r.Crossings()), "")
	row("all", "", r.Crossings(), "")
	return table.Flush()
}
