package session

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// suggestReplacement lets a script that ends by starting nam or xgraph finish where they are not installed.
func (s *Session) suggestReplacement(argv []string) (handled bool) {
	var command []string
	switch filepath.Base(argv[0]) {
	case "nam":
		command = viewCommand(argv[1:])
	case "xgraph":
		command = plotCommand(argv[1:])
	default:
		return false
	}
	for i, word := range command {
		command[i] = shellQuote(word)
	}
	// A hint that cannot be printed is no reason to stop.
	_, _ = fmt.Fprintf(s.options.Stderr, "ns: %s is not installed; use instead: %s\n", argv[0], strings.Join(command, " "))
	return true
}

func viewCommand(args []string) []string {
	files := operands(args, strings.Fields("-f -j -k -N -r -u"), func(string, string) {})
	if len(files) == 0 {
		files = []string{"FILE.nam"}
	}
	return []string{"ns", "view", files[0]}
}

func plotCommand(args []string) []string {
	command := []string{"ns", "plot"}
	carried := map[string]string{
		"-t": "--title", "-x": "--xlabel", "-y": "--ylabel",
		"-title": "--title", "-title_x": "--xlabel", "-title_y": "--ylabel",
	}
	withValue := strings.Fields("-t -x -y -title -title_x -title_y -geometry -geo -display -bg -fg -bd -bw -zg -zw -lw -lx -ly -lf -tf" +
		" -brb -brw -fmtx -fmty -device -o -O -color -thickness -out_file")
	files := operands(args, withValue, func(option, value string) {
		if flag := carried[option]; flag != "" {
			command = append(command, flag, value)
		}
	})
	files = slices.DeleteFunc(files, func(file string) bool { return strings.HasPrefix(file, "=") }) // a window's geometry
	if len(files) == 0 {
		files = []string{"FILE"}
	}
	return append(command, files...)
}

// operands returns the arguments that are no options. An option that is a number, such as -0, takes a value too.
func operands(args, withValue []string, found func(option, value string)) (files []string) {
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case !strings.HasPrefix(arg, "-"):
			files = append(files, arg)
		case i+1 < len(args) && (slices.Contains(withValue, arg) || strings.TrimRight(arg, "0123456789") == "-" && arg != "-"):
			i++
			found(arg, args[i])
		}
	}
	return files
}

func shellQuote(word string) string {
	const harmless = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./:,+@"
	if word != "" && strings.Trim(word, harmless) == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
