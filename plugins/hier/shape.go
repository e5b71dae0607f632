package hier

import (
	"fmt"
	"strconv"
	"strings"

	"nsgo/sdk"
)

// declaredLevels is the depth of the hierarchy that AddrParams can describe.
const declaredLevels = 3

// shape is the number of nodes in each cluster of each domain.
type shape [][]int

func newShape(domains int, clusters, nodes []sdk.Word) (shape, error) {
	if domains != len(clusters) {
		return nil, fmt.Errorf("AddrParams has domain_num_ %d but %d numbers in cluster_num_; list one number for each domain", domains, len(clusters))
	}
	total := 0
	for _, count := range clusters {
		total += max(count.Int(), 0)
	}
	if total != len(nodes) {
		return nil, fmt.Errorf("AddrParams has %d clusters in cluster_num_ but %d numbers in nodes_num_; list one number for each cluster", total, len(nodes))
	}
	s := make(shape, domains)
	for domain, count := range clusters {
		for range count.Int() {
			s[domain], nodes = append(s[domain], nodes[0].Int()), nodes[1:]
		}
	}
	return s, nil
}

func (s shape) check(a address) error {
	if len(a) != declaredLevels || s == nil {
		return nil
	}
	const outside = "the address %s is outside the declared topology: "
	switch domain, cluster, node := a[0], a[1], a[2]; {
	case min(domain, cluster, node) < 0:
		return fmt.Errorf(outside+"each level counts from 0", a)
	case domain >= len(s):
		return fmt.Errorf(outside+"there are %d domains, numbered from 0; use `AddrParams set domain_num_ %d` and lengthen cluster_num_ and nodes_num_",
			a, len(s), domain+1)
	case cluster >= len(s[domain]):
		return fmt.Errorf(outside+"domain %d has %d clusters, numbered from 0; raise its number in `AddrParams set cluster_num_` to %d and lengthen nodes_num_",
			a, domain, len(s[domain]), cluster+1)
	case node >= s[domain][cluster]:
		return fmt.Errorf(outside+"cluster %s has %d nodes, numbered from 0; raise its number in `AddrParams set nodes_num_` to %d",
			a, a[:2], s[domain][cluster], node+1)
	}
	return nil
}

func (a address) String() string {
	parts := make([]string, len(a))
	for i, number := range a {
		parts[i] = strconv.Itoa(number)
	}
	return strings.Join(parts, ".")
}
