package linux

import (
	"slices"
	"strings"

	"nsgo/sdk"
)

// echo prints a command, as ns-2 does for each of these.
func (s *Sender) echo(words ...string) { s.Stdout().Printf("cmd %s\n", strings.Join(words, " ")) }

func (s *Sender) selectAlgorithm(name string) {
	s.echo("select_ca", name)
	choice := s.choice(name)
	if name == s.algorithmName {
		return
	}
	if s.algorithm == nil {
		s.flow.SegmentBytes = s.SegmentSize
		s.adoptVariables()
		s.RTT.Tick = 1.0 / millisecondsInSecond
	}
	s.algorithmName, s.algorithm = name, choice.New(s.settingsOf(name))
	s.ackObserver, _ = s.algorithm.(AckObserver)
	s.sampleObserver, _ = s.algorithm.(SampleObserver)
	if s.started {
		s.startAlgorithm()
	}
	if choice.NeedsDelay || s.sampleObserver != nil {
		s.KeepSendTimes()
	}
	s.publishVariables()
}

func (s *Sender) tunable(algorithm string) Settings {
	settings := s.settingsOf(algorithm)
	if len(settings) == 0 {
		s.Failf("the congestion control %s has no parameters", algorithm)
	}
	return settings
}

// group is a parameter and those that share its storage. ns-2 keeps the three of
// "linux" in adjacent bytes and handles each as four, so it takes in those after it.
func (s *Sender) group(algorithm, name string) (group []*Setting) {
	settings := s.tunable(algorithm)
	if settings[name] == nil {
		s.Failf("%s has no parameter %q; it has %s", algorithm, name, sortedNames(settings))
	}
	if algorithm != stackName {
		return []*Setting{settings[name]}
	}
	for _, parameter := range stackParameters() {
		if group != nil || parameter.Name == name {
			group = append(group, settings[parameter.Name])
		}
	}
	return group
}

func (s *Sender) assign(algorithm, name string, value int, store func(*Setting, int)) {
	group := s.group(algorithm, name)
	switch first := group[0]; {
	case value < first.Min:
		s.Failf("%s of %s must be at least %d, not %d", name, algorithm, first.Min, value)
	case first.Inert:
		s.Warnf("%s of %s has no effect, as in ns-2", name, algorithm)
	case len(group) > 1:
		s.Warnf("as in ns-2, setting %s also clears the parameters after it in debug_level, tcp_max_burst, sysctl_tcp_abc; set them in that order", name)
	}
	for _, setting := range group[:len(group)-1] {
		store(setting, value&0xff)
		value >>= 8
	}
	store(group[len(group)-1], value)
}

func (s *Sender) defaultOf(algorithm, name string) (value int) {
	for _, setting := range slices.Backward(s.group(algorithm, name)) {
		value = value<<8 | *setting.shared
	}
	return value
}

func (s *Sender) setOwn(algorithm, name string, value sdk.Word) {
	s.echo("set_ca_param", algorithm, name, string(value))
	s.assign(algorithm, name, value.Int(), func(setting *Setting, value int) { setting.own, setting.hasOwn = value, true })
}

func (s *Sender) setDefault(algorithm, name string, value sdk.Word) {
	s.echo("set_ca_default_param", algorithm, name, string(value))
	s.assign(algorithm, name, value.Int(), func(setting *Setting, value int) { *setting.shared = value })
}

const parameterLine = "tcp_%s.%s = %d\n"

func (s *Sender) printOwn(algorithm, name string) {
	s.echo("get_ca_param", algorithm, name)
	value := s.defaultOf(algorithm, name)
	if setting := s.group(algorithm, name)[0]; setting.hasOwn {
		value = setting.own
	}
	s.Stdout().Printf(parameterLine, algorithm, name, value)
}

func (s *Sender) printDefault(algorithm, name string) {
	s.echo("get_ca_default_param", algorithm, name)
	s.Stdout().Printf(parameterLine, algorithm, name, s.defaultOf(algorithm, name))
}

func (s *Sender) printDefaults(algorithm string) {
	s.echo("get_ca_param", algorithm)
	s.tunable(algorithm)
	s.Stdout().Printf("Parameter list for %s:\n", algorithm)
	for _, parameter := range s.catalogue.parameters[algorithm] {
		s.Stdout().Printf(" %s = %d (%s)\n", parameter.Name, s.defaultOf(algorithm, parameter.Name), parameter.Help)
	}
}
