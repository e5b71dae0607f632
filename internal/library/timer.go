package library

import "nsgo/internal/linkage"

func (n *network) declareTimer() {
	n.Declare(&linkage.Class{
		Name: "Timer", Super: "Object", Help: "calls a subclass's timeout after a delay (manual section 11.2)",
		Methods: []linkage.Method{
			def("init", "ns", func(timer linkage.Object, ns linkage.Value) { timer.Set("ns_", ns) }),
			def("sched", "delay", func(timer linkage.Object, delay linkage.Value) linkage.Value {
				timer.Do("cancel")
				timer.Set("id_", timer.Get("ns_").Object().Do("after", delay, []any{timer, "timeout"}))
				return timer.Get("id_")
			}),
			def("resched", "delay", func(timer linkage.Object, delay linkage.Value) linkage.Value { return timer.Do("sched", delay) }),
			def("cancel", "", func(timer linkage.Object) {
				if event, pending := timer.Lookup("id_"); pending {
					timer.Get("ns_").Object().Do("cancel", event)
					timer.OTcl().Unset("id_")
				}
			}),
			def("expire", "", func(timer linkage.Object) linkage.Value { return timer.Do("timeout") }),
			// As in ns-2, a deleted timer is only cancelled, and can be used again.
			def("destroy", "", func(timer linkage.Object) { timer.Do("cancel") }),
		},
	})
}
