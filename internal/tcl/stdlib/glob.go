package stdlib

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"nsgo/internal/tcl"
)

const globUsage = "?switches? name ?name ...?"

type globber struct {
	directory               string // where the search starts
	namePrefix              string // the last part of -path
	join, noComplain, tails bool
	kinds, permissions      []string // from -types: any kind, and every permission
	hidden                  bool
}

func (g *globber) parse(args []*tcl.Value) ([]*tcl.Value, error) {
	for ; len(args) > 0 && isOption(args[0]); args = args[1:] {
		option, err := choose("option", args[0], "-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--")
		switch {
		case err != nil:
			return nil, err
		case option == "--":
			return args[1:], nil
		case option == "-join":
			g.join = true
		case option == "-nocomplain":
			g.noComplain = true
		case option == "-tails":
			g.tails = true
		case len(args) == 1:
			return nil, fmt.Errorf(`missing argument to "%s"`, option)
		case option == "-directory":
			args = args[1:]
			g.directory = args[0].String()
		case option == "-path":
			args = args[1:]
			path := args[0].String()
			cut := strings.LastIndexByte(path, '/') + 1
			g.directory, g.namePrefix = path[:cut], path[cut:]
		default:
			args = args[1:]
			if err := g.parseTypes(args[0]); err != nil {
				return nil, err
			}
		}
	}
	return args, nil
}

func (g *globber) parseTypes(v *tcl.Value) error {
	types, err := v.List()
	for _, word := range stringsOf(types) {
		letter := slices.Index([]string{"b", "c", "d", "f", "l", "p", "s"}, word)
		switch {
		case letter >= 0:
			names := []string{"blockSpecial", "characterSpecial", "directory", "file", "link", "fifo", "socket"}
			g.kinds = append(g.kinds, names[letter])
		case word == "hidden":
			g.hidden = true
		case word == "r" || word == "w" || word == "x" || word == "readonly":
			g.permissions = append(g.permissions, word)
		default:
			return fmt.Errorf(`bad argument to "-types": %s`, word)
		}
	}
	return err
}

func (g *globber) hasWantedType(path string) bool {
	for _, p := range g.permissions {
		if p == "r" && !accessible(path, mayRead) || p == "w" && !accessible(path, mayWrite) ||
			p == "x" && !accessible(path, mayExecute) || p == "readonly" && accessible(path, mayWrite) {
			return false
		}
	}
	wanted := func(stat statFunc) bool {
		info, err := stat(path)
		return err == nil && (g.kinds == nil || slices.Contains(g.kinds, typeName(info.Mode())))
	}
	return wanted(os.Lstat) || wanted(os.Stat)
}

// expandBraces turns a{b,c} into ab and ac.
func expandBraces(pattern string) ([]string, error) {
	var cuts []int // the opening brace and the commas that belong to it
	depth := 0
	for i := 0; i < len(pattern); i++ {
		switch c := pattern[i]; {
		case c == '\\':
			i++
		case c == '{' && depth == 0, c == ',' && depth == 1:
			cuts, depth = append(cuts, i), 1
		case c == '{':
			depth++
		case c == '}' && depth == 0:
			return nil, errors.New("unmatched close-brace in file name")
		case c == '}' && depth > 1:
			depth--
		case c == '}':
			var all []string
			for n, end := range append(cuts[1:], i) {
				some, err := expandBraces(pattern[:cuts[0]] + pattern[cuts[n]+1:end] + pattern[i+1:])
				if err != nil {
					return nil, err
				}
				all = append(all, some...)
			}
			return all, nil
		}
	}
	if depth > 0 {
		return nil, errors.New("unmatched open-brace in file name")
	}
	return []string{pattern}, nil
}

// walk returns the paths below directory that match parts, one pattern per level.
// Names come sorted: the order of the file system, which Tcl gives, is not repeatable.
func (g *globber) walk(directory string, parts []string) (found []string) {
	if len(parts) == 0 {
		if g.hasWantedType(directory) {
			return []string{directory}
		}
		return nil
	}
	pattern := parts[0]
	if !strings.ContainsAny(pattern, `*?[\`) {
		return g.walk(childPath(directory, pattern), parts[1:])
	}
	entries, _ := os.ReadDir(childPath(directory, ".")) // what cannot be read matches nothing
	names := []string{".", ".."}
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	hidden := pattern[0] == '.' || g.hidden && len(parts) == 1
	for _, name := range names {
		if (name[0] == '.') == hidden && tcl.Match(pattern, name, false) {
			found = append(found, g.walk(childPath(directory, name), parts[1:])...)
		}
	}
	return found
}

func (g *globber) match(pattern string) []string {
	start := nativePath(g.directory)
	if start == "" {
		start, pattern = splitRoot(nativePath(pattern))
	}
	parts := splitPath(strings.TrimLeft(pattern, "/"))
	if strings.HasSuffix(pattern, "/") {
		parts = append(parts, "") // so only directories match, and keep the slash
	}
	found := g.walk(start, parts)
	for i := 0; g.tails && i < len(found); i++ {
		found[i] = strings.TrimPrefix(found[i], childPath(start, ""))
	}
	return found
}

func glob(_ *tcl.Interp, args []*tcl.Value) (*tcl.Value, error) {
	var g globber
	args, err := g.parse(args)
	if err != nil {
		return nil, err
	}
	if g.tails && g.directory == "" && g.namePrefix == "" {
		return nil, errors.New(`"-tails" must be used with either "-directory" or "-path"`)
	}
	patterns := stringsOf(args)
	if g.join {
		patterns = []string{strings.Join(patterns, "/")}
	}
	var prefix, found []string
	for _, r := range g.namePrefix {
		prefix = append(prefix, `\`, string(r))
	}
	for _, pattern := range patterns {
		expanded, err := expandBraces(pattern)
		if err != nil {
			return nil, err
		}
		for _, simple := range expanded {
			found = append(found, g.match(strings.Join(prefix, "")+simple)...)
		}
	}
	if len(found) > 0 || g.noComplain {
		return tcl.Strings(found), nil
	}
	noun := "patterns"
	if len(patterns) == 1 {
		noun = "pattern"
	}
	return nil, fmt.Errorf(`no files matched glob %s "%s"`, noun, strings.Join(patterns, " "))
}
