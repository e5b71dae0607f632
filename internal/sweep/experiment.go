package sweep

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"nsgo/pluginapi/suggest"
	"nsgo/pluginapi/textfile"
)

// maxRuns keeps a slip from filling the disk with folders.
const maxRuns = 1_000_000

// Experiment is an experiment file that has been read.
type Experiment struct {
	Plan
	path         string
	lines        map[string]int // by dotted key
	scriptFolder string
	patterns     []string // of inputs
	plot         string
}

// Read reads an experiment file and finds its inputs. An error names the key and its line.
func Read(path string) (*Experiment, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if err := textfile.DecodeTOML(path, data, &map[string]any{}); err != nil {
		return nil, err
	}
	e := &Experiment{Plan: Plan{Format: format, Replications: 1, Factors: []Factor{}}, path: path, lines: map[string]int{}}
	for _, written := range entriesOf(textfile.Decode(data)) {
		key := strings.Join(written.key, ".")
		e.lines[key] = written.line
		if err := e.take(written); err != nil {
			return nil, e.mistake(key, err)
		}
		if e.points() > maxRuns/e.Replications {
			return nil, e.mistake(key, fmt.Errorf("this makes over %d runs", maxRuns))
		}
	}
	if e.Script == "" {
		return nil, fmt.Errorf(`%s:1: the key script is missing; put a line like script = "dumbbell.tcl" at the top`, path)
	}
	return e, e.findInputs()
}

func (e *Experiment) mistake(key string, err error) error {
	return fmt.Errorf("%s:%d: %s: %w", e.path, e.lines[key], key, err)
}

func (e *Experiment) take(written entry) error {
	plainKeys := []string{"script", "replications", "inputs", "trace", "timeout", "plot"}
	tables := []string{string(Argument), string(Default), string(Plugin)}
	switch name := written.key[0]; {
	case slices.Contains(tables, name) && len(written.key) == 1:
		return fmt.Errorf("it is a table; write [%s], and under it lines like name = [1, 2]", name)
	case written.nested:
		return errors.New("a value must be text, a number, true or false")
	case slices.Contains(tables, name) && len(written.key) > 2:
		return errors.New("a name with a dot in it needs quotes")
	case slices.Contains(tables, name) && slices.Contains(plainKeys, written.key[1]):
		return fmt.Errorf("the key %s belongs above the first [table]; if this is something else, give it another name", written.key[1])
	case slices.Contains(tables, name):
		return e.addFactor(Factor{Kind(name), written.key[1], written.values})
	case !slices.Contains(plainKeys, name) || len(written.key) > 1:
		known := slices.Concat(plainKeys, tables)
		if hint := suggest.Hint(name, known); hint != "" && len(written.key) <= 2 && !slices.Contains(known, name) {
			return errors.New("unknown key" + hint)
		}
		return errors.New("unknown key; the keys are " + strings.Join(known, ", "))
	case name == "inputs":
		e.patterns = written.values
		return nil
	case len(written.values) != 1 || written.values[0] == "":
		return errors.New("it takes one value")
	default:
		return e.set(name, written.values[0])
	}
}

func (e *Experiment) set(key, value string) error {
	switch key {
	case "script":
		if !filepath.IsAbs(value) {
			value = filepath.Join(filepath.Dir(e.path), value)
		}
		e.scriptFolder, e.Script = filepath.Dir(value), filepath.Base(value)
	case "replications":
		count, err := strconv.Atoi(value)
		if err != nil || count < 1 {
			return fmt.Errorf("it is %q; it must be a whole number, 1 or more", value)
		}
		e.Replications = count
	case "trace":
		if e.Trace = value; !filepath.IsLocal(value) {
			return errors.New("it must lie in the folder that the script runs in, or every run would write the same file")
		}
	case "timeout":
		limit, err := time.ParseDuration(value)
		if err != nil || limit <= 0 {
			return fmt.Errorf(`it is %q; it must be a time with its unit, such as "90s" or "2h"`, value)
		}
		e.Timeout = limit.Seconds()
	case "plot":
		e.plot = value
	}
	return nil
}

func (e *Experiment) addFactor(factor Factor) error {
	if len(factor.Values) == 0 {
		return errors.New("it needs at least one value")
	}
	seen := map[string]bool{}
	for _, value := range factor.Values {
		if seen[value] {
			return fmt.Errorf("the value %q is there twice", value)
		}
		seen[value] = true
	}
	e.Factors = append(e.Factors, factor)
	return nil
}
