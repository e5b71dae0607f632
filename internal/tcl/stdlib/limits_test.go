package stdlib

import (
	"strings"
	"testing"

	"nsgo/internal/tcl"
)

func TestRunawayScriptsAreRefused(t *testing.T) {
	const setUp = "set mega [string repeat x 1000000]; set many [lrepeat 1000 $mega]; set million [lrepeat 1000000 0]"
	for want, scripts := range map[string][]string{
		"nested": {
			"proc f {} f; f", "set s {eval $s}; eval $s", "set s {if 1 $s}; if 1 $s", "set e {[expr $e]}; expr $e",
			"set s {[subst $s]}; subst $s", "interp alias {} f {} f; f", "interp recursionlimit {} 99999999; proc f {} f; f",
			`proc f {} "expr {\[f\][string repeat +1 40000]}"; f`,
			`eval [string repeat \[ 100000]`, "expr [string repeat ( 100000]", "expr [string repeat - 100000]1",
			"regexp [string repeat ( 100000] a", "set l {}; lset l $million 1", "dict set d {*}$million 1",
			"set l a; foreach i $million {set l [list $l]}; string length $l",
			"set d {}; foreach i [lrange $million 0 20000] {set d [dict create k $d]}; string length $d",
		},
		tcl.ErrStringTooLong.Error(): {
			"string repeat ab 999999999", "format %999999999d 1", "format %.*f 999999999 1", "format %*s -9223372036854775808 a",
			"join $many", "join $million $mega", "string cat {*}$many", "string length $many", "concat {*}$many { }", "append s {*}$many",
			"binary format x999999999", "binary format @999999999", "binary format a999999999 a",
			"string map [list x $mega] $mega", "regsub -all x $mega $mega",
		},
		tcl.ErrListTooLong.Error(): {
			"lrepeat 99999999 a", "concat {*}[lrepeat 99 $million]", "split [string repeat $mega 20] {}",
		},
		"too long":        {"expr 1[string repeat +1 100000]", "namespace eval [string repeat a:: 100000] {}"},
		"too large":       {"expr 2**2**40", "set n 2; while 1 {set n [expr {$n*$n}]}", "set n 1; while 1 {set n [expr {$n << 99999}]}"},
		"invalid command": {"namespace eval a {proc f {} {}; namespace export f}; namespace import a::f; rename a::f {}; rename f a::f; a::f"},
	} {
		s := newSession(t)
		s.eval(setUp)
		for _, script := range scripts {
			if _, err := s.in.EvalGlobal(tcl.Str(script)); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %.100v, want %q", script, err, want)
			}
			if got := s.eval("interp recursionlimit {} 1000; apply {a {list $a [info level]}} 5"); got != "5 1" {
				t.Errorf("after %s: got %s", script, got)
			}
		}
	}
}
