package unicast

import "nsgo/sdk"

// direct offers a route to each neighbour whose link is up.
type direct struct {
	Agent
}

func directClass() *sdk.Class {
	class := ProtocolClass("Direct", "routes to a node's neighbours, beside any dynamic protocol", func() sdk.Instance { return &direct{} })
	class.Defaults = map[string]string{"preference_": "100"}
	return class
}

// ComputeRoutes reads a link's cost only when it comes up.
func (d *direct) ComputeRoutes() {
	d.Changed = false
	for _, out := range d.Interfaces {
		route := &d.Routes[out.Neighbor]
		up := out.IsUp()
		if up == (route.Links != nil) {
			continue
		}
		*route, d.Changed = Route{Preference: d.Preference, Metric: NoMetric}, true
		if up {
			route.Links, route.Metric = []sdk.Ref{out.Link}, out.Cost()
		}
	}
}
