package bind

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

// Misread explains text that Parse reads otherwise than a person would, such as 1,5Mb. It is "" for any other.
func Misread(kind pb.Variable_Kind, text string) string {
	number, rest := units.Split(text)
	if rest = strings.TrimRight(rest, " \t\r\n"); rest == "" && number != "" && kind != pb.Variable_INTEGER {
		return ""
	}
	value := Parse(kind, text)
	if number == "" {
		return misreadWord(kind, text, value.Real+float64(value.Int))
	}
	read, advice := value.Real+float64(value.Int), ""
	switch {
	case len(rest) > 1 && rest[0] == ',':
		advice = "write a decimal point, and no comma"
	case kind == pb.Variable_BOOL, strings.HasPrefix(rest, "."), number == "0" && rest != "" && rest[0]|0x20 == 'x':
		return ""
	case kind == pb.Variable_INTEGER && math.Abs(units.Real(number)-read) >= 1:
		advice = "write a whole number in full, with no leading zero"
	case rest == "" || understood(kind, rest) || read == 0 && isWord(rest):
		return ""
	case kind == pb.Variable_TIME:
		advice = "the units are s, ms, us and ns, with no space before them"
	case kind == pb.Variable_BANDWIDTH:
		advice = "the units are b, kb, Mb and Gb, with no space before them"
	default:
		advice = "only a plain number is read here"
	}
	unit := map[pb.Variable_Kind]string{pb.Variable_TIME: " s", pb.Variable_BANDWIDTH: " b/s"}[kind]
	return fmt.Sprintf("%q is read as %.12g%s, as in ns-2; %s", text, read, unit, advice)
}

func isWord(text string) bool {
	return !strings.ContainsFunc(text, func(c rune) bool { return c|0x20 < 'a' || c|0x20 > 'z' })
}

func misreadWord(kind pb.Variable_Kind, text string, read float64) string {
	word := strings.ToLower(strings.TrimSpace(text))
	switch {
	case read != 0, word == "", slices.Contains([]string{"f", "false", "no", "off", "none"}, word):
		return ""
	case kind == pb.Variable_BOOL:
		return fmt.Sprintf("%q is read as false, as in ns-2; write true or 1", text)
	}
	return fmt.Sprintf("%q is not a number, and is read as 0, as in ns-2", text)
}

// understood reports whether a unit means what it is read as.
func understood(kind pb.Variable_Kind, unit string) bool {
	seconds := []string{"s", "sec", "secs", "second", "seconds"}
	bits := []string{"b", "bps", "b/s", "bit", "bits", "bit/s"}
	plain := strings.ToLower(strings.TrimSpace(unit))
	switch kind {
	case pb.Variable_TIME:
		return slices.Contains(seconds, plain) || strings.Contains("munp", unit[:1]) && (len(unit) == 1 || slices.Contains(seconds, plain[1:]))
	case pb.Variable_BANDWIDTH:
		if strings.Contains("kmgtpKMGTP", unit[:1]) {
			return len(unit) == 1 || slices.Contains(bits, plain[1:])
		}
		return slices.Contains(bits, strings.TrimSpace(unit))
	}
	return slices.Contains(seconds, plain) || slices.Contains([]string{"b", "bytes", "bps"}, plain)
}
