package stdlib

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"nsgo/internal/tcl"
)

// The bits of access(2).
const (
	mayExecute = 1
	mayWrite   = 2
	mayRead    = 4
)

// fileDetails is the part of stat(2) that fs.FileInfo leaves out.
type fileDetails struct {
	accessed, changed                           int64
	device, inode, links, user, group, unixMode int64
}

func (cs *Channels) fileCommand() command {
	c := ensemble("file",
		command{"atime", "name ?time?", 1, 2, fileAccessTime},
		command{"attributes", "name ?-option value ...?", 1, 3, fileAttributes},
		command{"channels", "?pattern?", 0, 1, cs.names},
		command{"copy", transferUsage, 2, unlimited, transferCommand("copy", "copying", copyTree)},
		command{"delete", "?-force? ?--? ?name ...?", 0, unlimited, fileDelete},
		pathCommand("dirname", dirname),
		fileTest("executable", func(path string, _ fs.FileInfo) bool { return accessible(path, mayExecute) }),
		fileTest("exists", func(string, fs.FileInfo) bool { return true }),
		pathCommand("extension", filepath.Ext),
		fileTest("isdirectory", func(_ string, info fs.FileInfo) bool { return info.IsDir() }),
		fileTest("isfile", func(_ string, info fs.FileInfo) bool { return info.Mode().IsRegular() }),
		command{"join", "name ?name ...?", 1, unlimited, fileJoin},
		command{"link", "?-linktype? linkname ?target?", 1, 3, fileLink},
		command{"lstat", "name varName", 2, 2, statInto(os.Lstat)},
		command{"mkdir", "?dir ...?", 0, unlimited, fileMkdir},
		command{"mtime", "name ?time?", 1, 2, fileModifyTime},
		pathCommand("nativename", func(path string) string { return filepath.FromSlash(joinPath(nativePath(path))) }),
		pathCommand("normalize", normalize),
		fileTest("owned", func(path string, _ fs.FileInfo) bool { return detailsOf(path, true).user == int64(os.Geteuid()) }),
		pathCommand("pathtype", pathType),
		fileTest("readable", func(path string, _ fs.FileInfo) bool { return accessible(path, mayRead) }),
		command{"readlink", "name", 1, 1, fileReadLink},
		command{"rename", transferUsage, 2, unlimited, transferCommand("rename", "renaming", moveTree)},
		pathCommand("rootname", rootname),
		command{"separator", "?name?", 0, 1, fileSeparator},
		command{"size", "name", 1, 1, fileSize},
		command{"split", "name", 1, 1, fileSplit},
		command{"stat", "name varName", 2, 2, statInto(os.Stat)},
		pathCommand("tail", tail),
		command{"tempfile", "?nameVar? ?template?", 0, 2, cs.tempFile},
		command{"type", "name", 1, 1, fileType},
		fileTest("writable", func(path string, _ fs.FileInfo) bool { return accessible(path, mayWrite) }),
	)
	c.run = cs.settled(c.run)
	return c
}

// fileTest makes a subcommand that is false for a missing file.
func fileTest(name string, test func(path string, info fs.FileInfo) bool) command {
	return command{name, "name", 1, 1, func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		path := nativePath(args[0].String())
		info, err := os.Stat(path)
		return tcl.Bool(err == nil && test(path, info)), nil
	}}
}

type statFunc func(path string) (fs.FileInfo, error)

func statArg(stat statFunc, name *tcl.Value) (path string, info fs.FileInfo, err error) {
	path = nativePath(name.String())
	if info, err = stat(path); err != nil {
		err = systemError(err, `could not read "%s"`, name)
	}
	return path, info, err
}

func fileSize(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	_, info, err := statArg(os.Stat, args[0])
	if err != nil {
		return nil, err
	}
	return tcl.Int(info.Size()), nil
}

func fileType(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	_, info, err := statArg(os.Lstat, args[0])
	if err != nil {
		return nil, err
	}
	return tcl.Str(typeName(info.Mode())), nil
}

func typeName(mode fs.FileMode) string {
	switch {
	case mode.IsDir():
		return "directory"
	case mode&fs.ModeSymlink != 0:
		return "link"
	case mode&fs.ModeCharDevice != 0:
		return "characterSpecial"
	case mode&fs.ModeDevice != 0:
		return "blockSpecial"
	case mode&fs.ModeNamedPipe != 0:
		return "fifo"
	case mode&fs.ModeSocket != 0:
		return "socket"
	}
	return "file"
}

func statInto(stat statFunc) tcl.Func {
	return func(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		path, info, err := statArg(stat, args[0])
		if err != nil {
			return nil, err
		}
		set := func(key string, v *tcl.Value) {
			if err == nil {
				err = in.SetVar(args[1].String()+"("+key+")", v)
			}
		}
		d := detailsOf(path, info.Mode()&fs.ModeSymlink == 0)
		set("dev", tcl.Int(d.device))
		set("ino", tcl.Int(d.inode))
		set("nlink", tcl.Int(d.links))
		set("uid", tcl.Int(d.user))
		set("gid", tcl.Int(d.group))
		set("size", tcl.Int(info.Size()))
		set("atime", tcl.Int(d.accessed))
		set("mtime", tcl.Int(info.ModTime().Unix()))
		set("ctime", tcl.Int(d.changed))
		set("mode", tcl.Int(d.unixMode))
		set("type", tcl.Str(typeName(info.Mode())))
		return nil, err
	}
}

func fileModifyTime(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	path, info, err := statArg(os.Stat, args[0])
	if err != nil {
		return nil, err
	}
	if len(args) == 1 {
		return tcl.Int(info.ModTime().Unix()), nil
	}
	return setFileTime(args, "modification", func(t time.Time) error { return os.Chtimes(path, time.Time{}, t) })
}

func fileAccessTime(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	path, _, err := statArg(os.Stat, args[0])
	if err != nil {
		return nil, err
	}
	if len(args) == 1 {
		return tcl.Int(detailsOf(path, true).accessed), nil
	}
	return setFileTime(args, "access", func(t time.Time) error { return os.Chtimes(path, t, time.Time{}) })
}

func setFileTime(args []*tcl.Value, which string, set func(time.Time) error) (*tcl.Value, error) {
	seconds, err := args[1].Int()
	if err != nil {
		return nil, err
	}
	if err := set(time.Unix(seconds, 0)); err != nil {
		return nil, systemError(err, `could not set %s time for file "%s"`, which, args[0])
	}
	return tcl.Int(seconds), nil
}

func fileAttributes(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	path, info, err := statArg(os.Stat, args[0])
	if err != nil {
		return nil, err
	}
	permissions := fmt.Sprintf("%05o", uint32(info.Mode().Perm()))
	if len(args) == 1 {
		return tcl.Strings([]string{"-permissions", permissions}), nil
	}
	if _, err := choose("option", args[1], "-permissions"); err != nil || len(args) == 2 {
		return tcl.Str(permissions), err
	}
	mode, err := args[2].Int()
	if err != nil {
		return nil, fmt.Errorf(`unknown permission string format "%s": give an octal number such as 0755`, args[2])
	}
	if err := os.Chmod(path, fs.FileMode(mode).Perm()); err != nil {
		return nil, systemError(err, `could not set permissions for file "%s"`, args[0])
	}
	return nil, nil
}

func fileReadLink(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	target, err := os.Readlink(nativePath(args[0].String()))
	if err != nil {
		return nil, systemError(err, `could not read link "%s"`, args[0])
	}
	return tcl.Str(target), nil
}

func (cs *Channels) tempFile(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	directory, pattern := "", "tcl_*"
	if len(args) == 2 && args[1].String() != "" {
		var name string
		directory, name = filepath.Split(nativePath(args[1].String()))
		pattern = rootname(name) + "_*" + filepath.Ext(name)
	}
	f, err := os.CreateTemp(directory, pattern)
	if err != nil {
		return nil, systemError(err, "can't create temporary file")
	}
	name := tcl.Str(cs.addFile(f, f.Name(), true, true).name)
	if len(args) == 0 {
		_ = os.Remove(f.Name()) // Windows refuses while it is open
		return name, nil
	}
	return name, in.SetVar(args[0].String(), tcl.Str(filepath.ToSlash(f.Name())))
}
