package session

import (
	"path/filepath"

	"nsgo/internal/linkage"
	"nsgo/registry"
)

// LockPath is the lock file that goes with a script.
func LockPath(script string) string { return filepath.Join(filepath.Dir(script), registry.LockName) }

// choosePlugins applies the overrides, and then the lock beside the script, if there is one.
func (s *Session) choosePlugins(script string) {
	for _, spec := range s.options.Overrides {
		linkage.Check(s.Plugins.Override(spec))
	}
	if script != "" && !s.options.IgnoreLock {
		lock, err := registry.ReadLock(LockPath(script))
		linkage.Check(err)
		linkage.Check(s.Plugins.Obey(lock, filepath.Base(script)))
	}
	s.RunChosenScripts()
}
