package sweep

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"nsgo/internal/session"
)

// Simulate is the process that a Runner starts for one run. It works in the
// folder partial, leaves its part of the record there, and returns its exit status.
// It ends, with all that it has started, when its standard input does.
func (f *Folder) Simulate(run int, partial string, options session.Options) (status int, err error) {
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin)
		killGroup(os.Getpid())
	}()
	if err := f.enter(partial, options.Plugins.SearchPath); err != nil {
		return 0, err
	}
	arguments, err := f.plan.configure(run, &options)
	if err != nil {
		return 0, err
	}
	home, err := os.Getwd()
	if err != nil {
		return 0, err
	}
	s, err := session.New(options)
	if err != nil {
		return 0, err
	}
	status = s.Finish(s.RunFile(f.plan.Script, arguments))
	record := Record{Format: format}
	record.Plugins, err = buildsUsed(s)
	if err = errors.Join(err, os.Chdir(home)); err == nil && status == 0 { // the script may have moved
		record.Measurements, err = measure(f.plan.Trace)
	}
	return status, errors.Join(err, writeJSON(filepath.Join(home, recordName), record))
}

// enter copies the inputs and changes folder, so it makes the search path absolute.
func (f *Folder) enter(partial string, searchPath []string) (err error) {
	for i, folder := range searchPath {
		if folder == "" {
			continue
		}
		if searchPath[i], err = filepath.Abs(folder); err != nil {
			return err
		}
	}
	for name, input := range f.plan.Inputs {
		if err := input.copyFile(f.at("inputs", input.SHA256), filepath.Join(partial, name)); err != nil {
			return err
		}
	}
	return os.Chdir(partial)
}

func (p *Plan) configure(run int, options *session.Options) (arguments []string, err error) {
	options.Run, options.Stdin = uint32(p.replicationOf(run)), strings.NewReader("")
	for _, setting := range p.settingsAt(p.pointOf(run)) {
		switch setting.Kind {
		case Argument:
			arguments = append(arguments, setting.Value)
		case Plugin:
			options.Overrides = append(options.Overrides, setting.spec())
		case Default:
			d, err := setting.asDefault()
			if err != nil {
				return nil, err
			}
			options.Defaults = append(options.Defaults, d)
		}
	}
	return arguments, nil
}
