package stdlib

import (
	"errors"
	"strings"
	"testing"

	"nsgo/internal/tcl"
	"nsgo/pluginapi/textfile"
)

// checkReports runs each script as main.tcl and compares the start of its error report.
func checkReports(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		s := newSession(t)
		writeFile(t, "lib.tcl", "proc lib {} {\n\n error x\n}\nif {[info exists fail]} {error y}")
		_, err := s.in.EvalSource("main.tcl", c[0])
		if e, ok := errors.AsType[*tcl.Error](err); !ok {
			t.Errorf("%q: got %v", c[0], err)
		} else if got := e.Report() + "$"; !strings.HasPrefix(got, c[1]) {
			t.Errorf("%q:\n got %.300s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestErrorsKnowTheirLine(t *testing.T) {
	checkReports(t, [][2]string{
		{"proc f {} {\n set a \\\n 1\n error x\n}\nproc g {} f\ng", "main.tcl:4: x\n    in f, called at main.tcl:6\n    in g, called at main.tcl:7$"},
		{"foreach i {1} {\n while 1 {\n  for {} 1 {} {\n   expr 1/0}}}", "main.tcl:4: divide by zero$"},
		{"if 0 {\n} else {\n switch a {\n  a {\n   error x}}}", "main.tcl:5: x$"},
		{"source lib.tcl\nlib", "lib.tcl:3: x\n    in lib, called at main.tcl:2$"},
		{"set fail 1\nsource lib.tcl", "lib.tcl:5: y\n    in source lib.tcl, called at main.tcl:2$"},
		{"set s {\n error x\n}\neval $s", "main.tcl:2: x$"},
		{"set c error\n\neval \"$c x\"", "main.tcl:3: x$"},
		{"proc do s {uplevel $s}\ndo {\n error x}", "main.tcl:3: x\n    in do"},
		{"namespace eval n {\n try {\n  error x\n } finally {}}", "main.tcl:3: x$"},
		{"list a \\\n [error x]", "main.tcl:2: x$"},
		{"proc f a {}\n\nf", "main.tcl:3: wrong # args"},
		{"\nproc f {} {\n", "main.tcl:2: missing close-brace; a { in the command"},
		{"\nbreak", `main.tcl:2: invoked "break"`},
	})
}

func TestReportsSuggestNames(t *testing.T) {
	checkReports(t, [][2]string{
		{"putz a", `main.tcl:1: invalid command name "putz"; did you mean puts?$`},
		{"set ns 1; ns run", `main.tcl:1: invalid command name "ns"; did you mean $ns?$`},
		{"if 1 {}\nelse {}", `main.tcl:2: invalid command name "else"; did you mean "} else"?`},
		{"proc _o12 {} {}; _o13", `main.tcl:1: invalid command name "_o13"$`},
		{"set sink 1; puts $snik", `main.tcl:1: can't read "snik": no such variable; did you mean sink?$`},
		{"proc f rate {expr {$rat}}; f 1", `main.tcl:1: can't read "rat": no such variable; did you mean rate?`},
		{"set ns 1; proc f {} {$ns}; f", `main.tcl:1: can't read "ns": no such variable; did you mean the global variable? Add "global ns"`},
		{"set val(stop) 1; puts $val(stob)", `main.tcl:1: can't read "val(stob)": no such element in array; did you mean val(stop)?$`},
		{"set n(10) 1; puts $n(11)", `main.tcl:1: can't read "n(11)": no such element in array$`},
		{"catch putz m; error $m", `main.tcl:1: invalid command name "putz"$`},
		{"set sink 1; catch {set snik} m; error $m", `main.tcl:1: can't read "snik": no such variable$`},
	})
}

func TestPastedCharactersAreNamed(t *testing.T) {
	checkReports(t, [][2]string{
		{"\nputs “a”", "main.tcl:2: curly quote (U+201C), probably pasted from a document: replace it with \"$"},
		{"puts \"a”\nputs \"b\"", "main.tcl:1: curly quote (U+201D)"},
		{"puts \"a”\n", "main.tcl:1: curly quote (U+201D)"},
		{textfile.Decode([]byte("puts \x93a\x94")), "main.tcl:1: curly quote"},
		{"proc f {} {\n\u00a0 # note\n}\nf", "main.tcl:2: no-break space (U+00A0)"},
		{"if {1}\u00a0{}", "main.tcl:1: no-break space"},
		{"if {1 &&\n\u00a02} {}", "main.tcl:2: no-break space"},
		{"proc f {a\u00a0b} {}", "main.tcl:1: no-break space"},
		{"foreach x {{1}\u00a02} {}", "main.tcl:1: no-break space"},
		{"switch a {\n “a” {}}", "main.tcl:2: curly quote"},
		{"catch {lsort \\\n –real {}}", "main.tcl:2: en dash (U+2013)"},
		{"expr {1 − 2}", "main.tcl:1: typographic hyphen or minus"},
		{"\ufb01nish", "main.tcl:1: ligature"},
		{"set c list; eval \"$c\u00a0x\"", "main.tcl:1: invalid command name \"list\u00a0x\"\n    it holds a no-break space"},
	})
}

func TestPastedCharactersInTextStay(t *testing.T) {
	s := newSession(t)
	_, err := s.in.EvalSource("main.tcl", "# “a” –\u00a0\nputs \"“b” –\u00a0\" ;# –\nputs {“c”}\nset t \"d–e\"; eval puts $t\nforeach w \"“f”\" {puts $w}; puts é")
	if got := s.stdout.String(); err != nil || got != "“b” –\u00a0\n“c”\nd–e\n“f”\né\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
