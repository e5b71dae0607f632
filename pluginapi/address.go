package pluginapi

import (
	"fmt"
	"strconv"
	"strings"
)

// AddressField is the bits of a node's address that hold one level of it.
type AddressField struct {
	Shift, Mask int
}

// Of picks the field out of an address.
func (f AddressField) Of(address int) int { return address >> f.Shift & f.Mask }

// AddressLayout lists the levels of a node's address, the widest first (manual
// chapter 15). A flat address has one.
type AddressLayout []AddressField

// IsFlat reports whether an address is a plain number.
func (l AddressLayout) IsFlat() bool { return len(l) < 2 }

// Append adds an address to a line as traces print it: 7, or 1.0.2.
func (l AddressLayout) Append(line []byte, address int) []byte {
	if l.IsFlat() {
		return strconv.AppendInt(line, int64(address), 10)
	}
	for level, field := range l {
		if level > 0 {
			line = append(line, '.')
		}
		line = strconv.AppendInt(line, int64(field.Of(address)), 10)
	}
	return line
}

// Parse reads what Append writes.
func (l AddressLayout) Parse(text string) (address int, err error) {
	parts := strings.Split(strings.TrimSpace(text), ".")
	if len(parts) < len(l) {
		return 0, fmt.Errorf("the address %q needs %d levels; make each node with one, as in `$ns node 0%s`",
			text, len(l), strings.Repeat(".0", len(l)-1))
	}
	for level, field := range l {
		number, err := strconv.Atoi(parts[level])
		if err != nil || number < 0 || number > field.Mask {
			return 0, fmt.Errorf("level %d of the address %q must be a number from 0 to %d; "+
				"`$ns set-address-format hierarchical LEVELS BITS...` gives a level more bits", level+1, text, field.Mask)
		}
		address |= number << field.Shift
	}
	return address, nil
}
