package carrier

import (
	"testing"

	"nsgo/pluginapi"
)

func TestOutcomesComeBackInOrderAndNoTruncationPasses(t *testing.T) {
	var outcomes Outcomes
	outcomes.Begin()
	outcomes.Add(&pluginapi.Op{Code: pluginapi.OpWrite, Object: 9, Data: []byte("given up")})
	outcomes.Decline()
	outcomes.Begin()
	outcomes.Add(&pluginapi.Op{Code: pluginapi.OpWrite, Object: 3, Data: []byte("kept")})
	outcomes.End(2)

	uids, effects, rest, err := ReadOutcome(outcomes.Data)
	if uids != -1 || len(effects) != 0 || err != nil {
		t.Fatalf("the declined outcome has %d UIDs and effects %q: %v", uids, effects, err)
	}
	for length := range rest {
		if _, _, _, err := ReadOutcome(rest[:length]); err == nil {
			t.Errorf("%d bytes of %d pass as an outcome", length, len(rest))
		}
	}
	if uids, effects, rest, err = ReadOutcome(rest); uids != 2 || len(rest) != 0 || err != nil {
		t.Fatalf("the second outcome has %d UIDs and %d bytes after it: %v", uids, len(rest), err)
	}
	var op pluginapi.Op
	conn := NewConn(nil, HostSide, &pluginapi.Shared{})
	if rest, err = conn.ReadEffect(effects, &op); op.Object != 3 || string(op.Data) != "kept" || len(rest) != 0 || err != nil {
		t.Errorf("the effect is %+v: %v", op, err)
	}
	if _, err = conn.ReadEffect(effects[:len(effects)-1], &pluginapi.Op{}); err == nil {
		t.Error("a truncated effect passes")
	}
}
