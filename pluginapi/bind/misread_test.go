package bind

import (
	"strings"
	"testing"

	"nsgo/pluginapi/pb"
)

func TestMisread(t *testing.T) {
	for kind, cases := range map[pb.Variable_Kind]map[string]string{
		pb.Variable_BANDWIDTH: {
			"10mb": "", "1Mbps": "", "1MB": "", "448k": "", "1e6": "", "9600b": "", "0": "",
			"1,5Mb": "as 1 b/s", "10 Mb": "as 10 b/s", "100B": "as 100 b/s", "Mb": "not a number", "2*1Mb": "as 2 b/s",
		},
		pb.Variable_TIME: {
			"10ms": "", "1.0.0001": "", "2s": "", "2 s": "", "5msec": "", "0Ms": "", "20mS": "",
			"10Ms": "as 10 s", "10 ms": "as 10 s", "2min": "as 0.002 s", "0,5": "as 0 s",
		},
		pb.Variable_INTEGER: {
			"20.5": "", "0x1f": "", "-1": "", "false": "", "1000B": "", "07": "",
			"1e6": "as 1,", "010": "as 8,", "1kb": "as 1,", "1,000": "as 1,", "true": "not a number", "1O0": "as 1,",
		},
		pb.Variable_REAL: {"0.5": "", "1.5s": "", "inf": "", "100ms": "as 100,", "1/2": "as 1,", "5%": "as 5,"},
		pb.Variable_BOOL: {"true": "", "0": "", "False": "", "yes": "as false", "on": "as false"},
	} {
		for text, want := range cases {
			if got := Misread(kind, text); !strings.Contains(got, want) || (got == "") != (want == "") {
				t.Errorf("%v %q: got %q, want %q", kind, text, got, want)
			}
		}
	}
}
