package session

import (
	"errors"
	"os"
	"slices"
	"strings"

	"nsgo/internal/linkage"
	"nsgo/internal/tcl"
	"nsgo/pluginapi/textfile"
	"nsgo/registry"
)

// Rehearse builds a script's scenario up to `$ns run`, without writing its
// files, starting its programs or firing an event. An exit of 0 is no error.
func (s *Session) Rehearse(path string, args []string) error {
	s.replace("exec", func(tcl.Func, []*tcl.Value) (*tcl.Value, error) { return nil, nil })
	s.replace("open", s.openNothing)
	s.replace("file", s.changeNoFile)
	s.Sim.Interrupt(&tcl.Exit{})
	err := s.RunFile(path, args)
	if exit, ok := errors.AsType[*tcl.Exit](err); ok && exit.Code == 0 {
		return nil
	}
	return err
}

func (s *Session) replace(command string, with func(original tcl.Func, args []*tcl.Value) (*tcl.Value, error)) {
	original := s.Interp.Command(command).Handler().Invoke
	s.Interp.Register(command, func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) { return with(original, args) })
}

// openNothing opens the null device in place of a pipeline, of a file to write, and of one that would have been written.
func (s *Session) openNothing(open tcl.Func, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) < 2 {
		return open(s.Interp, args)
	}
	path := args[1].String()
	writes := len(args) > 2 && !slices.Contains([]string{"r", "rb", "RDONLY"}, args[2].String())
	if writes {
		s.unwritten = append(s.unwritten, path)
	}
	if strings.HasPrefix(path, "|") || slices.Contains(s.unwritten, path) {
		args = []*tcl.Value{args[0], tcl.Str(os.DevNull), tcl.Str("r+")}
	}
	return open(s.Interp, args)
}

func (s *Session) changeNoFile(file tcl.Func, args []*tcl.Value) (*tcl.Value, error) {
	for _, change := range []string{"copy", "delete", "link", "mkdir", "rename", "tempfile"} {
		if len(args) > 1 && strings.HasPrefix(change, args[1].String()) {
			return nil, nil
		}
	}
	if len(args) > 3 && strings.HasSuffix(args[1].String(), "time") { // it would set the time
		args = args[:3]
	}
	return file(s.Interp, args)
}

// PluginsOf returns the plugins that a script uses, for a lock. Since an event
// may make the first object of a class, any class that the script names counts.
func (s *Session) PluginsOf(path string, args []string) (used []registry.Locked, err error) {
	if err := s.Rehearse(path, args); err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	s.Plugins.Discover()
	err = s.Guard(func() {
		for line := range strings.Lines(textfile.Decode(data)) {
			words := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(" \t\n[]{}\";\\", c) })
			for i := 1; i < len(words) && words[0][0] != '#'; i++ {
				if words[i-1] != "new" {
					continue
				}
				if class, _ := s.Plugins.FindClass(words[i]); class != nil {
					linkage.Check(class.Plugin.Use())
				}
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return s.Plugins.Used()
}
