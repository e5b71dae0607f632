// Package sdk is what a plugin is written against.
//
// A plugin is a [Plugin] value that lists classes, and a main function that
// gives it to [Serve]. A class is a Go struct that embeds [Agent], [Queue],
// [ManagedQueue], [Application], [Connector] or [Object]. Its script variables are tagged fields:
//
//	type Pacer struct {
//		sdk.Agent
//		interval float64 `ns:"interval_=10ms,time,min=0" help:"time between packets"`
//		sent     int     `ns:"sent_" help:"packets sent"`
//	}
//
// After the name comes the class default, if there is one, and then options:
// time or bandwidth for a float64 with units, min=N and max=N, also=NAME for a
// second name, and inert for a variable that is accepted but has no effect. A
// field may be a float64, int, int64, bool, [TracedInt] or [TracedReal].
//
// An object takes part by having the methods of [Receiver], [Initializer] and
// the other small interfaces here. One handler runs at a time, so objects need
// no locks; they must not start goroutines, or use the wall clock or map order.
//
// Few methods return errors. When the host refuses something, or an object
// calls Failf, the handler is abandoned and the script gets the error.
package sdk
