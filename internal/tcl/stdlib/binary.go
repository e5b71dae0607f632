package stdlib

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"nsgo/internal/tcl"
)

const (
	noCount  = -1
	countAll = -2 // *
)

// binaryField is one field of a binary format string.
type binaryField struct {
	kind     byte
	count    int
	unsigned bool
}

func binaryCommand() command {
	return ensemble("binary",
		binaryDecodeCommand(),
		binaryEncodeCommand(),
		command{"format", "formatString ?arg ...?", 1, unlimited, binaryFormat},
		command{"scan", "value formatString ?varName ...?", 2, unlimited, binaryScan},
	)
}

func parseBinaryFormat(s string, arguments int) ([]binaryField, error) {
	var fields []binaryField
	for s = strings.TrimLeft(s, " "); s != ""; s = strings.TrimLeft(s, " ") {
		f := binaryField{kind: s[0], count: noCount}
		if size, _, _ := f.number(); size == 0 && strings.IndexByte("aAbBhHxX@", f.kind) < 0 {
			r, _ := firstChar(s)
			return nil, fmt.Errorf(`bad field specifier "%c"`, r)
		}
		s, f.unsigned = strings.CutPrefix(s[1:], "u")
		if strings.HasPrefix(s, "*") {
			f.count, s = countAll, s[1:]
		} else if n, end := countAt(s, 0); end > 0 {
			f.count, s = n, s[end:]
		}
		if f.kind == '@' && f.count == noCount {
			return nil, errors.New(`missing count for "@" field specifier`)
		}
		if !f.onlyMoves() {
			if arguments--; arguments < 0 {
				return nil, errors.New("not enough arguments for all format specifiers")
			}
		}
		fields = append(fields, f)
	}
	return fields, nil
}

func (f binaryField) onlyMoves() bool { return f.kind == 'x' || f.kind == 'X' || f.kind == '@' }

// countOr returns the field's count, with all standing for *.
func (f binaryField) countOr(all int) int {
	switch f.count {
	case noCount:
		return 1
	case countAll:
		return all
	}
	return f.count
}

// number describes a numeric field; size is 0 for any other.
func (f binaryField) number() (size int, bigEndian, float bool) {
	switch f.kind {
	case 'c':
		size = 1
	case 's', 'S', 't':
		size = 2
	case 'i', 'I', 'n':
		size = 4
	case 'w', 'W', 'm':
		size = 8
	case 'r', 'R', 'f':
		size, float = 4, true
	case 'q', 'Q', 'd':
		size, float = 8, true
	}
	if strings.IndexByte("tnmfd", f.kind) >= 0 {
		return size, binary.NativeEndian.Uint16([]byte{0, 1}) == 1, float
	}
	return size, f.kind < 'a', float
}

// digitLayout describes a field of binary or hexadecimal digits: the bits in each,
// and where in its byte digit i goes.
func (f binaryField) digitLayout() (bits int, shift func(i int) int) {
	bits = 1
	if f.kind == 'h' || f.kind == 'H' {
		bits = 4
	}
	if f.kind < 'a' {
		return bits, func(i int) int { return 8 - bits - i*bits%8 }
	}
	return bits, func(i int) int { return i * bits % 8 }
}

func binaryFormat(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	fields, err := parseBinaryFormat(args[0].String(), len(args)-1)
	if err != nil {
		return nil, err
	}
	var out []byte
	cursor := 0
	for _, f := range fields {
		if f.kind != 'X' && max(f.count, 0) > tcl.MaxStringBytes-cursor {
			return nil, tcl.ErrStringTooLong
		}
		var data []byte
		switch f.kind {
		case 'X':
			cursor = max(cursor-f.countOr(cursor), 0)
		case '@':
			cursor = f.countOr(len(out))
		case 'x':
			if f.count == countAll {
				return nil, errors.New(`cannot use "*" in format string with "x"`)
			}
			data = make([]byte, f.countOr(0))
		default:
			args = args[1:]
			if data, err = f.pack(args[0]); err != nil {
				return nil, err
			}
		}
		out = append(out, make([]byte, max(cursor+len(data)-len(out), 0))...)
		cursor += copy(out[cursor:], data)
	}
	return tcl.Str(bytesToText(out)), nil
}

func (f binaryField) pack(v *tcl.Value) ([]byte, error) {
	switch f.kind {
	case 'a', 'A':
		text := textToBytes(v.String())
		data := make([]byte, f.countOr(len(text)))
		for i := copy(data, text); f.kind == 'A' && i < len(data); i++ {
			data[i] = ' '
		}
		return data, nil
	case 'b', 'B', 'h', 'H':
		return f.packDigits(v.String())
	}
	items := []*tcl.Value{v}
	if f.count != noCount {
		var err error
		if items, err = v.List(); err != nil {
			return nil, err
		}
		if f.count > len(items) {
			return nil, errors.New("number of elements in list does not match count")
		}
	}
	size, bigEndian, float := f.number()
	var data []byte
	for _, item := range items[:f.countOr(len(items))] {
		bits, err := numberBits(item, size, float)
		if err != nil {
			return nil, err
		}
		if bigEndian {
			data = append(data, binary.BigEndian.AppendUint64(nil, bits)[8-size:]...)
		} else {
			data = append(data, binary.LittleEndian.AppendUint64(nil, bits)[:size]...)
		}
	}
	return data, nil
}

func numberBits(v *tcl.Value, size int, float bool) (uint64, error) {
	if !float {
		n, err := wrappedInt(v)
		return uint64(n), err
	}
	x, err := v.Float()
	if size == 8 {
		return math.Float64bits(x), err
	}
	return uint64(math.Float32bits(float32(min(max(x, -math.MaxFloat32), math.MaxFloat32)))), err
}

func (f binaryField) packDigits(digits string) ([]byte, error) {
	bits, shift := f.digitLayout()
	count := f.countOr(len(digits))
	data := make([]byte, (count*bits+7)/8)
	for i := range min(count, len(digits)) {
		digit, err := strconv.ParseUint(digits[i:i+1], 1<<bits, 8)
		if err != nil && bits == 1 {
			return nil, fmt.Errorf(`expected binary string but got "%s" instead`, digits)
		} else if err != nil {
			return nil, fmt.Errorf(`expected hexadecimal string but got "%s" instead`, digits)
		}
		data[i*bits/8] |= byte(digit) << shift(i)
	}
	return data, nil
}

func binaryScan(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	data, variables := textToBytes(args[0].String()), args[2:]
	fields, err := parseBinaryFormat(args[1].String(), len(variables))
	if err != nil {
		return nil, err
	}
	cursor, assigned := 0, 0
	for _, f := range fields {
		switch f.kind {
		case 'x':
			cursor = min(cursor+f.countOr(len(data)), len(data))
		case 'X':
			cursor = max(cursor-f.countOr(cursor), 0)
		case '@':
			cursor = min(f.countOr(len(data)), len(data))
		default:
			value, size := f.unpack(in, data[cursor:])
			if value == nil {
				return intValue(assigned), nil
			}
			if err := in.SetVar(variables[assigned].String(), value); err != nil {
				return nil, err
			}
			cursor, assigned = cursor+size, assigned+1
		}
	}
	return intValue(assigned), nil
}

// unpack returns the field's value and size, or nil if data is too short.
func (f binaryField) unpack(in *tcl.Interp, data []byte) (*tcl.Value, int) {
	switch f.kind {
	case 'a', 'A':
		count := f.countOr(len(data))
		if count > len(data) {
			return nil, 0
		}
		if data = data[:count]; f.kind == 'A' {
			data = bytes.TrimRight(data, " \x00")
		}
		return tcl.Str(bytesToText(data)), count
	case 'b', 'B', 'h', 'H':
		bits, shift := f.digitLayout()
		count := f.countOr(len(data) * 8 / bits)
		if count > len(data)*8/bits {
			return nil, 0
		}
		var digits []byte
		for i := range count {
			digits = strconv.AppendInt(digits, int64(data[i*bits/8]>>shift(i))&(1<<bits-1), 16)
		}
		return tcl.Str(string(digits)), (count*bits + 7) / 8
	}
	size, _, _ := f.number()
	count := f.countOr(len(data) / size)
	if count > len(data)/size {
		return nil, 0
	}
	items := make([]*tcl.Value, count)
	for i := range items {
		items[i] = f.unpackNumber(in, data[i*size:])
	}
	if f.count == noCount {
		return items[0], size
	}
	return tcl.ListOf(items), count * size
}

func (f binaryField) unpackNumber(in *tcl.Interp, data []byte) *tcl.Value {
	size, bigEndian, float := f.number()
	var bits uint64
	for i, b := range data[:size] {
		if bigEndian {
			i = size - 1 - i
		}
		bits |= uint64(b) << (8 * i)
	}
	switch unused := 64 - 8*size; {
	case float && size == 4:
		return in.Float(float64(math.Float32frombits(uint32(bits))))
	case float:
		return in.Float(math.Float64frombits(bits))
	case f.unsigned:
		return tcl.Str(strconv.FormatUint(bits, 10))
	default:
		return tcl.Int(int64(bits<<unused) >> unused)
	}
}
