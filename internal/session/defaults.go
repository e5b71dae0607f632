package session

import (
	"fmt"
	"strings"
)

// Default is a value for a class variable.
type Default struct {
	Class, Variable, Value string
}

// ParseDefault reads CLASS VARIABLE=VALUE.
func ParseDefault(text string) (Default, error) {
	name, value, found := strings.Cut(text, "=")
	words := strings.Fields(name)
	if !found || len(words) != 2 {
		return Default{}, fmt.Errorf("the default is %q; write it like 'Agent/TCP window_=50'", text)
	}
	return Default{words[0], words[1], strings.TrimSpace(value)}, nil
}

// String is what ParseDefault reads.
func (d Default) String() string { return d.Class + " " + d.Variable + "=" + d.Value }

func (s *Session) pinDefaults() {
	for _, d := range s.options.Defaults {
		s.Pin(d.Class, d.Variable, d.Value)
	}
}
