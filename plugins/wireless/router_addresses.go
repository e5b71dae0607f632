package wireless

import (
	"strings"

	"nsgo/sdk"
)

// IPHeaderBytes is what a router adds to the size of a packet from its own node.
const IPHeaderBytes = 20

// ParseAddress reads a node's address, flat or hierarchical.
func (r *Router) ParseAddress(text sdk.Word) int {
	if strings.Contains(string(text), ".") {
		text = r.Run("AddrParams", "addr2id", text)
	}
	return text.Int()
}

// Subnets divides addresses by all but their last level. The zero value puts all in one.
type Subnets struct {
	prefix int // a mask
}

// Subnets reads the simulation's address format. Keep the answer.
func (r *Router) Subnets() Subnets {
	levels := r.Run("AddrParams", "hlevel").Int()
	if levels < 2 {
		return Subnets{}
	}
	return Subnets{-1 << r.Run("AddrParams", "NodeShift", levels-1).Int()}
}

// Differ reports whether two addresses are in different subnets.
func (s Subnets) Differ(a, b int) bool { return (a^b)&s.prefix != 0 }
