package sweep

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"nsgo/registry"
)

// findInputs takes the script, its lock, and what the key inputs matches in the script's folder.
func (e *Experiment) findInputs() error {
	e.Inputs = map[string]Input{}
	if err := e.addInput(e.Script); err != nil {
		return e.mistake("script", err)
	}
	if err := e.addInput(registry.LockName); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, pattern := range e.patterns {
		if err := e.addInputs(pattern); err != nil {
			return e.mistake("inputs", err)
		}
	}
	return nil
}

func (e *Experiment) addInputs(pattern string) error {
	if !filepath.IsLocal(pattern) {
		return fmt.Errorf("%s is outside the script's folder; put it, or a link to it, inside", pattern)
	}
	files := os.DirFS(e.scriptFolder)
	matches, err := fs.Glob(files, path.Clean(filepath.ToSlash(pattern)))
	if err != nil || len(matches) == 0 {
		return errors.Join(fmt.Errorf("no file in %s matches %s", e.scriptFolder, pattern), err)
	}
	for _, match := range matches {
		err = errors.Join(err, fs.WalkDir(files, match, func(name string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case entry.IsDir() && isSweepFolder(e.source(name)):
				return fs.SkipDir
			case entry.IsDir() || isSameFile(e.source(name), e.path):
				return nil
			case slices.Contains([]string{recordName, stdoutName, stderrName}, name):
				return fmt.Errorf("%s is the name of a file that the sweep writes", name)
			}
			return e.addInput(name)
		}))
	}
	return err
}

func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, err2 := os.Stat(b)
	return err == nil && err2 == nil && os.SameFile(first, second)
}

func (e *Experiment) source(name string) string { return filepath.Join(e.scriptFolder, name) }

func (e *Experiment) addInput(name string) error {
	info, err := os.Stat(e.source(name))
	if err != nil {
		return err
	} else if !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a file", e.source(name))
	}
	checksum, err := copyHashed(io.Discard, e.source(name))
	e.Inputs[name] = Input{checksum, info.Mode()&0o100 != 0}
	return err
}

func copyHashed(to io.Writer, path string) (checksum string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // it was only read
	hash := sha256.New()
	_, err = io.Copy(io.MultiWriter(to, hash), file)
	return hex.EncodeToString(hash.Sum(nil)), err
}

// copyFrom fails unless the file at path is this input.
func (in Input) copyFrom(path string, to io.Writer) error {
	checksum, err := copyHashed(to, path)
	if err == nil && checksum != in.SHA256 {
		return fmt.Errorf("%s has changed since the sweep began", path)
	}
	return err
}

func (in Input) copyFile(from, to string) error {
	mode := os.FileMode(0o666)
	if in.Executable {
		mode = 0o777
	}
	if err := os.MkdirAll(filepath.Dir(to), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	return errors.Join(in.copyFrom(from, file), file.Close())
}
