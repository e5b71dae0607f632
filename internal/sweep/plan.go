// Package sweep runs a script for each combination of some settings, several
// times over, and sums up the results. docs/sweep.md describes its files.
package sweep

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"nsgo/internal/session"
)

// format is the version of plan.json and run.json.
const format = 1

// Kind is the table of the experiment file that a factor comes from.
type Kind string

// The kinds of factor.
const (
	Argument Kind = "arguments"
	Default  Kind = "defaults"
	Plugin   Kind = "plugins"
)

// Factor is a setting, with the values that it takes.
type Factor struct {
	Kind   Kind     `json:"kind"`
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// Setting is a factor at one value.
type Setting struct {
	Kind  Kind   `json:"kind"`
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Input is a file that each run gets a copy of.
type Input struct {
	SHA256     string `json:"sha256"`
	Executable bool   `json:"executable,omitempty"`
}

// Plan is an experiment as its folder records it.
type Plan struct {
	Format  int              `json:"format"`
	Script  string           `json:"script"`
	Inputs  map[string]Input `json:"inputs"` // by path, with forward slashes
	Trace   string           `json:"trace,omitempty"`
	Factors []Factor         `json:"factors"`
	// Builds has the checksum of each NAME@VERSION that a factor names, unless it is bundled.
	Builds map[string]string `json:"builds,omitempty"`

	// These may change from one sweep of a folder to the next.
	Replications int     `json:"replications"`
	Timeout      float64 `json:"timeout_s,omitempty"`
}

// points counts the combinations of the factors' values.
func (p *Plan) points() int {
	count := 1
	for _, factor := range p.Factors {
		count *= len(factor.Values)
	}
	return count
}

func (p *Plan) runs() int { return p.points() * p.Replications }

// Runs go through every point before the next replication, so more replications renumber nothing.
func (p *Plan) pointOf(run int) int       { return (run - 1) % p.points() }
func (p *Plan) replicationOf(run int) int { return (run-1)/p.points() + 1 }

// settingsAt varies the last factor fastest.
func (p *Plan) settingsAt(point int) []Setting {
	settings := make([]Setting, len(p.Factors))
	for i, factor := range slices.Backward(p.Factors) {
		settings[i] = Setting{factor.Kind, factor.Name, factor.Values[point%len(factor.Values)]}
		point /= len(factor.Values)
	}
	return settings
}

// difference names something that would make runs of the two plans disagree. It is "" if nothing would.
func (p *Plan) difference(other *Plan) string {
	sameFactor := func(a, b Factor) bool {
		return a.Kind == b.Kind && a.Name == b.Name && slices.Equal(a.Values, b.Values)
	}
	switch {
	case p.Script != other.Script:
		return "the key script"
	case p.Trace != other.Trace:
		return "the key trace"
	case !slices.EqualFunc(p.Factors, other.Factors, sameFactor):
		return "the list of arguments, defaults and plugins"
	}
	if path := differingKey(p.Inputs, other.Inputs); path != "" {
		return "the file " + path
	}
	if spec := differingKey(p.Builds, other.Builds); spec != "" {
		return "the build of plugin " + spec
	}
	return ""
}

func differingKey[V comparable](a, b map[string]V) string {
	for _, key := range slices.Concat(slices.Sorted(maps.Keys(a)), slices.Sorted(maps.Keys(b))) {
		if a[key] != b[key] {
			return key
		}
	}
	return ""
}

func (s Setting) spec() string { return s.Name + "@" + s.Value }

func (s Setting) asDefault() (session.Default, error) {
	parsed, err := session.ParseDefault(s.Name + "=")
	if parsed.Value = s.Value; err != nil {
		return parsed, fmt.Errorf(`write the class and its variable, like "Agent/TCP window_"`)
	}
	return parsed, nil
}

// command is the command line that repeats a run in its folder.
func (p *Plan) command(run int) []string {
	flags, arguments := []string{"ns", "--run", strconv.Itoa(p.replicationOf(run))}, []string{p.Script}
	for _, setting := range p.settingsAt(p.pointOf(run)) {
		switch setting.Kind {
		case Argument:
			arguments = append(arguments, setting.Value)
		case Default:
			flags = append(flags, "--default", setting.Name+"="+setting.Value)
		case Plugin:
			flags = append(flags, "--plugin", setting.spec())
		}
	}
	return append(flags, arguments...)
}
