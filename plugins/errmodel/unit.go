package errmodel

import (
	"fmt"
	"strings"
)

// Unit is what a model measures traffic in.
type Unit int

// The units.
const (
	Packets Unit = iota
	Bytes
	Bits
	Time
)

const bitsPerByte = 8

// String is the unit's name in scripts.
func (u Unit) String() string { return [...]string{"pkt", "byte", "bit", "time"}[u] }

// ParseUnit reads a unit's name. ns-2 takes any word it does not know for pkt,
// and scripts say packet or EU_PKT; other words are surely mistakes.
func ParseUnit(name string) (Unit, error) {
	for unit := Packets; unit <= Time; unit++ {
		if name == unit.String() {
			return unit, nil
		}
	}
	if lower := strings.ToLower(name); strings.Contains(lower, "pkt") || strings.Contains(lower, "packet") {
		return Packets, nil
	}
	return Packets, fmt.Errorf("%q is no unit of errors; use pkt, byte, bit or time (ns-2 would silently use pkt)", name)
}
