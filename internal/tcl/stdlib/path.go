package stdlib

import (
	"os"
	"os/user"
	"path/filepath"
	"strings"

	"nsgo/internal/tcl"
)

// nativePath expands a leading ~ or ~user.
func nativePath(name string) string {
	if !strings.HasPrefix(name, "~") {
		return name
	}
	login, _, _ := strings.Cut(name[1:], "/")
	if login == "" {
		if home, err := os.UserHomeDir(); err == nil {
			return home + name[1:]
		}
	} else if account, err := user.Lookup(login); err == nil {
		return account.HomeDir + name[1+len(login):]
	}
	return name
}

// splitRoot separates "/", or a drive on Windows, from the rest of a path.
func splitRoot(path string) (root, rest string) {
	path = filepath.ToSlash(path)
	root = filepath.VolumeName(path)
	if rest = path[len(root):]; strings.HasPrefix(rest, "/") {
		root += "/"
	}
	return filepath.ToSlash(root), strings.TrimLeft(rest, "/")
}

// splitPath is "file split". Unlike package filepath it leaves "." and ".." alone.
func splitPath(path string) []string {
	var parts []string
	root, rest := splitRoot(path)
	if root != "" {
		parts = append(parts, root)
	}
	return append(parts, strings.FieldsFunc(rest, func(r rune) bool { return r == '/' })...)
}

func isAbsolute(path string) bool {
	root, _ := splitRoot(path)
	return root != "" || strings.HasPrefix(path, "~")
}

// joinPath is "file join": an absolute element discards those before it.
func joinPath(elements ...string) string {
	path := ""
	for _, element := range elements {
		if isAbsolute(element) {
			path = ""
		}
		for _, part := range splitPath(element) {
			path = childPath(path, part)
		}
	}
	return path
}

func childPath(directory, name string) string {
	if directory == "" || strings.HasSuffix(directory, "/") {
		return directory + name
	}
	return directory + "/" + name
}

func dirname(path string) string {
	parts := splitPath(path)
	switch {
	case len(parts) > 1:
		parent := ""
		for _, part := range parts[:len(parts)-1] {
			parent = childPath(parent, part)
		}
		return parent
	case isAbsolute(path):
		return filepath.ToSlash(filepath.Dir(nativePath(path)))
	}
	return "."
}

func tail(path string) string {
	_, rest := splitRoot(nativePath(path))
	rest = strings.TrimRight(rest, "/")
	return rest[strings.LastIndexByte(rest, '/')+1:]
}

func rootname(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func pathType(path string) string {
	if isAbsolute(path) {
		return "absolute"
	}
	return "relative"
}

// normalize makes a path absolute and follows every link but the last component.
func normalize(path string) string {
	if path == "" {
		return ""
	}
	if path = nativePath(path); !isAbsolute(path) {
		if here, err := os.Getwd(); err == nil {
			path = childPath(here, path)
		}
	}
	resolved := ""
	for _, part := range splitPath(path) {
		if target, err := filepath.EvalSymlinks(resolved); err == nil && resolved != "" {
			resolved = target
		}
		resolved = filepath.Join(resolved, part)
	}
	return filepath.ToSlash(resolved)
}

// pathCommand makes a subcommand of file that only rewrites a name.
func pathCommand(name string, rewrite func(string) string) command {
	return command{name, "name", 1, 1, func(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
		return tcl.Str(rewrite(args[0].String())), nil
	}}
}

func fileJoin(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	return tcl.Str(joinPath(stringsOf(args)...)), nil
}

func fileSplit(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	return tcl.Strings(splitPath(args[0].String())), nil
}

func fileSeparator(*tcl.Interp, []*tcl.Value) (*tcl.Value, error) {
	return tcl.Str(string(os.PathSeparator)), nil
}

func pwd(*tcl.Interp, []*tcl.Value) (*tcl.Value, error) {
	here, err := os.Getwd()
	if err == nil {
		here, err = filepath.EvalSymlinks(here)
	}
	if err != nil {
		return nil, systemError(err, "error getting working directory name")
	}
	return tcl.Str(filepath.ToSlash(here)), nil
}

// cd changes the directory of the whole process, as Tcl's does.
func cd(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	directory := "~"
	if len(args) == 1 {
		directory = args[0].String()
	}
	if err := os.Chdir(nativePath(directory)); err != nil {
		return nil, systemError(err, `couldn't change working directory to "%s"`, directory)
	}
	return nil, nil
}
