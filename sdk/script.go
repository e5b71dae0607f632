package sdk

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ReadFile reads a file that the script has named. A relative name starts from
// the script's working folder, which after `cd` is not the plugin's.
func (o *Object) ReadFile(name string) ([]byte, error) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(string(o.Run("pwd")), name)
	}
	return os.ReadFile(name)
}

// Overridden reports whether a script has put a method of its own in front of
// one of the object's commands. An instproc whose body is just `$self cmd NAME`
// does not count. Ask once and keep the answer: it takes several calls to the host.
func (o *Object) Overridden(command string) bool {
	self := o.Self()
	if slices.Contains(self.Call("info", "procs").Fields(), Word(command)) {
		return true
	}
	own := self.Call("info", "class")
	for _, class := range append([]Word{own}, o.Run(string(own), "info", "heritage").Fields()...) {
		if slices.Contains(o.Run(string(class), "info", "instprocs").Fields(), Word(command)) {
			return strings.TrimSpace(string(o.Run(string(class), "info", "instbody", command))) != "$self cmd "+command
		}
	}
	return false
}
