package stdlib

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"nsgo/internal/tcl"
)

const execUsage = "?-option ...? arg ?arg ...?"

func (cs *Channels) exec(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	keepNewline, ignoreStderr := false, false
	for len(args) > 0 && isOption(args[0]) {
		option := args[0].String()
		args = args[1:]
		if option == "--" {
			break
		}
		switch option {
		case "-keepnewline":
			keepNewline = true
		case "-ignorestderr":
			ignoreStderr = true
		default:
			return nil, fmt.Errorf(`bad option "%s": must be -ignorestderr, -keepnewline, or --`, option)
		}
	}
	if len(args) == 0 {
		return nil, tcl.WrongArgs("exec " + execUsage)
	}
	words := stringsOf(args)
	if last := len(words) - 1; words[last] == "&" {
		p, err := cs.startPipeline(words[:last], plumbing{})
		if err != nil {
			return nil, err
		}
		cs.detach(p)
		return p.pids(), nil
	}
	p, err := cs.startPipeline(words, plumbing{capture: true, collectErrors: !ignoreStderr})
	if err != nil {
		return nil, err
	}
	var output string
	var readErr error
	if p.output != nil {
		output, readErr = readText(p.output)
	}
	if readErr == tcl.ErrStringTooLong {
		closeQuietly(p.output) // or the writer would never end
		_ = p.wait("")
		return nil, readErr
	}
	if err := p.wait(output); err != nil {
		return nil, err
	}
	if readErr != nil {
		return nil, systemError(readErr, "error reading output from command")
	}
	if !keepNewline {
		output = strings.TrimSuffix(output, "\n")
	}
	return tcl.Str(output), nil
}

// readText reads all of r, with line endings made LF.
func readText(r io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(r, tcl.MaxStringBytes+1))
	if len(data) > tcl.MaxStringBytes {
		return "", tcl.ErrStringTooLong
	}
	return strings.ReplaceAll(strings.ReplaceAll(string(data), "\r\n", "\n"), "\r", "\n"), err
}

func (cs *Channels) pid(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if len(args) == 0 {
		return intValue(os.Getpid()), nil
	}
	c, err := cs.Lookup(args[0].String())
	if err != nil || c.pipeline == nil {
		return nil, err
	}
	return c.pipeline.pids(), nil
}

// findProgram searches the script's PATH as the C library does, "." included.
func findProgram(in *tcl.Interp, name string) (string, error) {
	if name = nativePath(name); filepath.Base(name) != name {
		return exec.LookPath(name)
	}
	search := os.Getenv("PATH")
	if v, err := in.GetVar("::env(PATH)"); err == nil {
		search = v.String()
	}
	for _, directory := range filepath.SplitList(search) {
		if path, err := exec.LookPath(childPath(cmp.Or(directory, "."), name)); err == nil {
			return path, nil
		}
	}
	return "", os.ErrNotExist
}

// environment returns the script's env array for a child, or nil for our own.
func environment(in *tcl.Interp) []string {
	table := in.Variable("::env", false).Elements()
	if table == nil {
		return nil
	}
	settings := []string{}
	for _, name := range table.Names() {
		if v, err := in.GetVar("::env(" + name + ")"); err == nil {
			settings = append(settings, name+"="+v.String())
		}
	}
	return settings
}

func autoExecOK(in *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	if path, err := findProgram(in, args[0].String()); err == nil {
		return tcl.List(tcl.Str(path)), nil
	}
	return nil, nil
}
