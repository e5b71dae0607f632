package wireless

import (
	"strings"

	"nsgo/pluginapi/units"
)

// Layouts holds the text of some trace fields for each TraceFormat; see AppendNumbers.
type Layouts [TaggedTrace + 1]string

// AppendNumbers appends layout with a number in place of each %d. Unlike fmt, it allocates nothing.
func AppendNumbers(line []byte, layout string, numbers ...int) []byte {
	for _, number := range numbers {
		at := strings.IndexByte(layout, '%')
		if at < 0 {
			break
		}
		line, layout = units.AppendInt(append(line, layout[:at]...), number), layout[at+len("%d"):]
	}
	return append(line, layout...)
}
