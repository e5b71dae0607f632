package library

import (
	"os"

	"nsgo/internal/linkage"
	"nsgo/pluginapi/textfile"
)

// readText reads a data file however an editor has saved it.
func readText(l *linkage.Linkage, path string) string {
	if data, err := os.ReadFile(path); err == nil {
		return textfile.Decode(data)
	}
	file := l.Call("::open", path) // it knows pipelines, and words the error as Tcl does
	defer l.Call("::close", file)
	return l.Call("::read", file).String()
}
