package linux

import (
	"maps"
	"slices"
	"strings"

	"nsgo/sdk"
)

// Parameter is a whole number that tunes an algorithm.
type Parameter struct {
	Name    string
	Default int
	// Min is the least value that can work.
	Min  int
	Help string
	// Inert is set if it is accepted but has no effect.
	Inert bool
}

// Setting is one sender's view of a parameter, which a script may change at any time.
type Setting struct {
	Parameter
	shared *int
	own    int
	hasOwn bool
}

// Int is the sender's own value if it has one, and else the default of the moment.
func (s *Setting) Int() int {
	if s.hasOwn {
		return s.own
	}
	return *s.shared
}

// Bool reports whether the value is not 0.
func (s *Setting) Bool() bool { return s.Int() != 0 }

// Settings holds an algorithm's parameters by name.
type Settings map[string]*Setting

// stackName stands for an algorithm in commands about the parameters of the sender itself.
const stackName = "linux"

type stackSettings struct {
	byteCounting, maxBurst, debugLevel *Setting
}

func stackParameters() []Parameter {
	return []Parameter{
		{Name: "debug_level", Default: 1, Help: "algorithms print their state at 1 and below"},
		{Name: "tcp_max_burst", Default: 3, Help: "most segments sent at once when recovery ends"},
		{Name: "sysctl_tcp_abc", Default: 1, Help: "0 counts ACKs, 1 counts bytes, 2 also allows for delayed ACKs in slow start"},
	}
}

// catalogue is what the Linux senders of a simulation share.
type catalogue struct {
	choices    map[string]Choice
	parameters map[string][]Parameter
	defaults   map[string][]int
	clock      int
}

func catalogueOf(s *Sender) *catalogue {
	c := sdk.Singleton[catalogue](s)
	if c.choices != nil {
		return c
	}
	c.choices, c.defaults = map[string]Choice{}, map[string][]int{}
	c.parameters = map[string][]Parameter{stackName: stackParameters()}
	for _, choice := range append(builtInChoices(), s.added...) {
		c.choices[choice.Name], c.parameters[choice.Name] = choice, choice.Parameters
	}
	for name, parameters := range c.parameters {
		for _, parameter := range parameters {
			c.defaults[name] = append(c.defaults[name], parameter.Default)
		}
	}
	return c
}

func (s *Sender) choice(name string) Choice {
	choice, known := s.catalogue.choices[name]
	if !known {
		s.Failf("%q is no congestion control; the choices are %s", name, sortedNames(s.catalogue.choices))
	}
	return choice
}

func (s *Sender) settingsOf(algorithm string) Settings {
	if algorithm != stackName {
		s.choice(algorithm)
	}
	if s.settings[algorithm] == nil {
		s.settings[algorithm] = Settings{}
		for i, parameter := range s.catalogue.parameters[algorithm] {
			s.settings[algorithm][parameter.Name] = &Setting{Parameter: parameter, shared: &s.catalogue.defaults[algorithm][i]}
		}
	}
	return s.settings[algorithm]
}

func sortedNames[T any](named map[string]T) string {
	return strings.Join(slices.Sorted(maps.Keys(named)), ", ")
}
