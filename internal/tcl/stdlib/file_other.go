//go:build !unix

package stdlib

import (
	"os"
	"os/exec"
)

func accessible(path string, mode uint32) bool {
	info, err := os.Stat(path)
	if err == nil && mode == mayExecute && !info.IsDir() {
		_, err = exec.LookPath(normalize(path))
	}
	return err == nil && (mode != mayWrite || info.Mode().Perm()&mayWrite != 0)
}

// detailsOf reports what can be known without stat(2): every file is the user's own.
func detailsOf(path string, _ bool) fileDetails {
	d := fileDetails{links: 1, user: int64(os.Geteuid()), group: int64(os.Getegid())}
	if info, err := os.Stat(path); err == nil {
		d.accessed, d.changed, d.unixMode = info.ModTime().Unix(), info.ModTime().Unix(), int64(info.Mode().Perm())
	}
	return d
}
