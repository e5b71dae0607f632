package sdk

import "nsgo/pluginapi"

// shortcuts remembers which of this process's objects a classifier of the
// host's leads to, so that a packet for one need not cross there and back.
type shortcuts struct {
	behind    map[int64]*entry // by packed address; nil for a packet that must cross
	rewirings int              // the runtime's count when they were asked for
	never     bool
}

func (e *entry) shortcutFor(to Address) *entry {
	s, rt := &e.shortcuts, e.runtime
	if s.never {
		return nil
	}
	behind, known := s.behind[to.Packed()]
	if known && s.rewirings == rt.rewirings {
		return behind
	}
	answer := rt.call(pluginapi.Op{Code: pluginapi.OpShortcut, Object: e.id, Value: Value{Int: to.Packed()}}).Int
	if s.never = answer == pluginapi.NoShortcuts; s.never {
		return nil
	}
	if s.behind == nil || s.rewirings != rt.rewirings {
		s.behind, s.rewirings = map[int64]*entry{}, rt.rewirings
	}
	behind = rt.entry(pluginapi.ObjectID(answer))
	s.behind[to.Packed()] = behind
	return behind
}
