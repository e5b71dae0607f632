package library

import (
	"os/exec"

	"nsgo/internal/linkage"
)

// nameHelperPrograms sets the globals by which scripts run Perl and tclsh on their traces.
func nameHelperPrograms(l *linkage.Linkage) {
	linkage.Check(l.Interp.SetVar("PERL", l.Value(firstInstalled("perl")).Value))
	linkage.Check(l.Interp.SetVar("TCLSH", l.Value(firstInstalled("tclsh8.6", "tclsh")).Value))
}

// firstInstalled returns the path of the first program found, or else the last name.
func firstInstalled(names ...string) string {
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return names[len(names)-1]
}
