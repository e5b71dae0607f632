package stats

import (
	"encoding/json"
	"strings"
	"testing"
)

func FuzzRead(f *testing.F) {
	f.Add("+ 1 0 1 tcp 1040 ------- 1 0.0 1.0 0 0\nr 1.1 0 1 tcp 1040 ------- 1 0.0 1.0 0 0\n")
	f.Add("h 1 0 3 cbr 9 ------- 0 0.0.0.0 1.0.1.0 0 0\nd 1 1 3 cbr 9 ------- 0 0.0.0.0 1.0.1.0 0 0 1.0 2.0 3.0 4.0\n")
	f.Add("s 1 _0_ AGT --- 0 tcp 40 [0 0 0 0] [energy 9 ei 0] ------- [0:0 1:0 32 0] [0 0] 0 0\nN -t 2 -n 0 -e 8\n")
	f.Add("s -t 1 -Hs 0 -Ni 0 -Ne 9 -Nl AGT -Nw --- -Is 0.0 -Id 1.0 -It cbr -Il 9 -If 0 -Ii 0 -Pn cbr -Pi 0\n")
	f.Add("+ 1 0 1 cbr 9 ------- 1 0.0 1.0 0 0\nN -t 2 -n 0 -e inf\n")
	f.Fuzz(func(t *testing.T, trace string) {
		report, err := Read(strings.NewReader(trace), 1e6)
		if err != nil {
			return
		}
		for _, flow := range report.Flows {
			if flow.Kind != Group && flow.Received > flow.Sent {
				t.Errorf("more arrive than were sent: %+v", flow)
			}
		}
		if _, err := json.Marshal(report); err != nil || report.Text() == "" {
			t.Errorf("the report cannot be printed: %v", err)
		}
	})
}
