package stdlib

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"nsgo/internal/tcl"
)

const transferUsage = "?-option value ...? source ?source ...? target"

func parseForce(args []*tcl.Value) (force bool, rest []*tcl.Value, err error) {
	for ; len(args) > 0 && isOption(args[0]); args = args[1:] {
		switch args[0].String() {
		case "--":
			return force, args[1:], nil
		case "-force":
			force = true
		default:
			return false, nil, fmt.Errorf(`bad option "%s": must be -force or --`, args[0])
		}
	}
	return force, args, nil
}

func fileDelete(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	force, names, err := parseForce(args)
	if err != nil {
		return nil, err
	}
	remove := os.Remove
	if force {
		remove = os.RemoveAll
	}
	for _, name := range names {
		if err := remove(nativePath(name.String())); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, systemError(err, `error deleting "%s"`, name)
		}
	}
	return nil, nil
}

func fileMkdir(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	for _, name := range args {
		err := os.MkdirAll(nativePath(name.String()), fs.ModePerm)
		if errors.Is(err, syscall.ENOTDIR) {
			err = fs.ErrExist
		}
		if err != nil {
			return nil, systemError(err, `can't create directory "%s"`, name)
		}
	}
	return nil, nil
}

func fileLink(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 1 {
		return fileReadLink(in, args)
	}
	link := os.Symlink
	if len(args) == 3 {
		kind, err := choose("option", args[0], "-symbolic", "-hard")
		if err != nil {
			return nil, err
		}
		if args = args[1:]; kind == "-hard" {
			link = os.Link
		}
	}
	err := link(nativePath(args[1].String()), nativePath(args[0].String()))
	if errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf(`could not create new link "%s": that path already exists`, args[0])
	} else if err != nil {
		return nil, systemError(err, `could not create new link "%s" pointing to "%s"`, args[0], args[1])
	}
	return args[1], nil
}

// transferCommand makes file copy or file rename.
func transferCommand(name, action string, transfer func(from, to string) error) tcl.Func {
	return func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		force, names, err := parseForce(args)
		if err != nil {
			return nil, err
		}
		if len(names) < 2 {
			return nil, tcl.WrongArgs("file " + name + " " + transferUsage)
		}
		target := names[len(names)-1].String()
		info, err := os.Stat(nativePath(target))
		intoDirectory := err == nil && info.IsDir()
		if !intoDirectory && len(names) > 2 {
			return nil, fmt.Errorf(`error %s: target "%s" is not a directory`, action, target)
		}
		for _, from := range stringsOf(names[:len(names)-1]) {
			to := target
			if intoDirectory {
				to = childPath(target, tail(from))
			}
			if err := transferOne(action, from, to, force, transfer); err != nil {
				return nil, err
			}
		}
		return nil, nil
	}
}

func transferOne(action, from, to string, force bool, transfer func(from, to string) error) error {
	source, err := os.Lstat(nativePath(from))
	if err != nil {
		return systemError(err, `error %s "%s"`, action, from)
	}
	target, err := os.Lstat(nativePath(to))
	switch {
	case err != nil:
		err = transfer(nativePath(from), nativePath(to))
	case !force:
		err = fs.ErrExist
	case os.SameFile(source, target):
	case source.IsDir() && !target.IsDir():
		return fmt.Errorf(`can't overwrite file "%s" with directory "%s"`, to, from)
	case !source.IsDir() && target.IsDir():
		return fmt.Errorf(`can't overwrite directory "%s" with file "%s"`, to, from)
	default:
		err = transfer(nativePath(from), nativePath(to))
	}
	if err != nil {
		return systemError(err, `error %s "%s" to "%s"`, action, from, to)
	}
	return nil
}

func moveTree(from, to string) error {
	err := os.Rename(from, to)
	if !errors.Is(err, syscall.EXDEV) {
		return err
	}
	if err := copyTree(from, to); err != nil {
		return err
	}
	return os.RemoveAll(from)
}

// copyTree copies a file, link or directory with its permissions and time.
func copyTree(from, to string) error {
	info, err := os.Lstat(from)
	switch {
	case err != nil:
		return err
	case info.Mode()&fs.ModeSymlink != 0:
		target, err := os.Readlink(from)
		if err != nil {
			return err
		}
		_ = os.Remove(to) // Symlink reports it if it is still there
		return os.Symlink(target, to)
	case info.IsDir():
		err = copyDirectory(from, to)
	default:
		err = copyFile(from, to)
	}
	if err != nil {
		return err
	}
	return errors.Join(os.Chmod(to, info.Mode().Perm()), os.Chtimes(to, time.Time{}, info.ModTime()))
}

func copyDirectory(from, to string) error {
	if strings.HasPrefix(normalize(to), normalize(from)+"/") {
		return errors.New("a directory cannot be copied into itself")
	}
	entries, err := os.ReadDir(from)
	if err == nil {
		err = os.Mkdir(to, fs.ModePerm)
	}
	for i := 0; err == nil && i < len(entries); i++ {
		err = copyTree(filepath.Join(from, entries[i].Name()), filepath.Join(to, entries[i].Name()))
	}
	return err
}

func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer closeQuietly(source)
	// Replace the name instead of writing through it: it may be a link to the source.
	if old, err := os.Lstat(to); err == nil && (old.Mode().IsRegular() || old.Mode()&fs.ModeSymlink != 0) {
		if err := os.Remove(to); err != nil {
			return err
		}
	}
	target, err := os.Create(to)
	if err != nil {
		return err
	}
	if _, err := io.Copy(target, source); err != nil {
		closeQuietly(target)
		return err
	}
	return target.Close()
}
