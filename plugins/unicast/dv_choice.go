package unicast

import (
	"slices"

	"nsgo/sdk"
)

// ComputeRoutes picks the nearest peers for each destination. One that no peer
// can reach keeps its link, at an infinite metric, as in ns-2.
func (d *distanceVector) ComputeRoutes() {
	d.Changed = false
	var scratch []sdk.Ref
	for id := range d.Routes {
		route := &d.Routes[id]
		if len(route.Links) > 0 {
			heard := d.neighborOn(route.Links[0]).heard
			route.Preference, route.Metric = heard.preferences[id], heard.metrics[id]
		}
		best := d.nearest(id, scratch[:0])
		scratch = best.Links
		if len(best.Links) == 0 || best.Preference > route.Preference || route.Metric >= 0 && best.Metric > route.Metric {
			continue
		}
		current := route.Links
		if best.Preference < route.Preference || best.Metric < route.Metric {
			current = nil
		}
		*route, d.Changed = Route{d.settle(current, best.Links), best.Preference, best.Metric}, true
	}
}

func (d *distanceVector) neighborOn(link sdk.Ref) *vectorPeer {
	return d.neighbors[slices.IndexFunc(d.neighbors, func(n *vectorPeer) bool { return n.Link == link })]
}

// nearest gathers the links of the best offers. A later peer must be no worse in both preference and metric.
func (d *distanceVector) nearest(id int, links []sdk.Ref) Route {
	best := Route{links, WorstPreference, d.infinity}
	for _, n := range d.neighbors {
		preference, metric := n.heard.preferences[id], n.heard.metrics[id]
		switch {
		case metric < 0 || metric >= d.infinity || preference > best.Preference || metric > best.Metric:
		case preference == best.Preference && metric == best.Metric:
			best.Links = append(best.Links, n.Link)
		default:
			best = Route{append(best.Links[:0], n.Link), preference, metric}
		}
	}
	return best
}

// settle keeps the current links that are still among the best, and adds others as far as the node can use them.
func (d *distanceVector) settle(current, best []sdk.Ref) (links []sdk.Ref) {
	if slices.Equal(current, best) || !d.MultiPath && len(current) > 0 && slices.Contains(best, current[0]) {
		return current
	}
	for _, link := range current {
		if slices.Contains(best, link) {
			links = append(links, link)
		}
	}
	for _, link := range inArrayOrder(best) {
		if (d.MultiPath || len(links) == 0) && !slices.Contains(links, link) {
			links = append(links, link)
		}
	}
	return links
}

// inArrayOrder is how ns-2 breaks a tie between links: by the hash of their handles.
func inArrayOrder(links []sdk.Ref) []sdk.Ref {
	handles := make([]string, len(links))
	for i, link := range links {
		handles[i] = link.Name()
	}
	ordered := make([]sdk.Ref, len(links))
	for i, handle := range sdk.ArrayOrder(handles) {
		ordered[i] = links[slices.Index(handles, handle)]
	}
	return ordered
}
