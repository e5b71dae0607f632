package stdlib

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"nsgo/internal/otcl"
	"nsgo/internal/tcl"
)

// sealedInterp has no command that reaches files, processes or the standard streams.
func sealedInterp() *tcl.Interp {
	in := tcl.New()
	in.DeleteCommand(in.Command("source"))
	register(in, listCommands()...)
	register(in, binaryCommand(), dictCommand(), stringCommand(),
		command{"format", "", 1, unlimited, format}, command{"scan", "", 2, unlimited, scan},
		command{"regexp", "", 2, unlimited, regexpCommand}, command{"regsub", "", 3, unlimited, regsub},
		command{"switch", "", 2, unlimited, switchCommand})
	otcl.Install(in)
	return in
}

// evalBriefly returns nil if the script fails. A panic is what the fuzz targets look for.
func evalBriefly(script *tcl.Value) *tcl.Value {
	in := sealedInterp()
	defer time.AfterFunc(100*time.Millisecond, func() { in.Interrupt(errors.New("too slow")) }).Stop()
	result, err := in.EvalSource("fuzz.tcl", script.String())
	if e, ok := errors.AsType[*tcl.Error](err); ok {
		_, _ = e.Report(), e.Info()
	}
	if err != nil {
		return nil
	}
	return in.OrEmpty(result)
}

func call(words ...string) *tcl.Value { return evalBriefly(tcl.Strings(words)) }

func FuzzScript(f *testing.F) {
	for _, path := range []string{"testdata/control.out", "testdata/control.tcl", "testdata/list.out", "testdata/string.out", "../../otcl/testdata/objects.tcl"} {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			script, _, _ := strings.Cut(line, " => ")
			f.Add("set l {a {b c} 1}; " + script)
		}
	}
	f.Fuzz(func(_ *testing.T, script string) { evalBriefly(tcl.Str(script)) })
}

func FuzzExpr(f *testing.F) {
	for _, seed := range []string{"1+2*-3", "(1<<70)%7 > .5e1 ? 0x1f : ~0b1", `"a" in {a b} && !no`, "max(1,hypot(2,3))**round(fmod(7,4))", "isqrt(1e30)/srand(2)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, expression string) {
		plain := call("expr", expression)
		if plain == nil || strings.ContainsAny(expression, "[\\") {
			return
		}
		if wrapped := call("expr", "("+expression+")"); wrapped != nil && wrapped.String() != plain.String() {
			t.Errorf("%s, but %s in parentheses", plain, wrapped)
		}
	})
}

func FuzzList(f *testing.F) {
	f.Add("#a {b", "\\\n \"c} $d")
	f.Fuzz(func(t *testing.T, a, b string) {
		want := []string{a, b}
		text := tcl.Strings(want).String()
		parsed, err := sealedInterp().Eval(tcl.Str("list " + text))
		if err != nil {
			t.Fatalf("%q as a command: %v", text, err)
		}
		for _, list := range []*tcl.Value{tcl.Str(text), parsed} {
			if items, err := list.List(); err != nil || !slices.Equal(stringsOf(items), want) {
				t.Errorf("%q reads back as %q, %v", text, stringsOf(items), err)
			}
		}
		call("lsort", "-dictionary", "-index", b, a)
		call("lrange", a, b, "end")
	})
}

func FuzzFormatAndScan(f *testing.F) {
	f.Add("%-5d|%#.3g %2s%c", "12")
	f.Add("%2$[^a-c]%1$lli%n %*f", "x 0x1f 1e3")
	f.Add("a3 H* @2 X c2 d", "1 2")
	f.Fuzz(func(_ *testing.T, spec, value string) {
		call("format", spec, value, value, value, value)
		call("scan", value, spec)
		call("binary", "format", spec, value, value, value, value)
		call("binary", "scan", value, spec, "a", "b", "c", "d")
	})
}

func FuzzRegexp(f *testing.F) {
	f.Add(`(?i)^\m(a|[[:digit:]b-d]+?)\y.{1,2}$`, "ab 12é")
	f.Add(`(\w)(?!x)\1*\M`, "aab\nc")
	f.Fuzz(func(t *testing.T, pattern, subject string) {
		call("regexp", "-all", "-inline", "-indices", "-line", "-start", "1", "--", pattern, subject)
		if same := call("regsub", "-all", "--", pattern, subject, "&"); same != nil && same.String() != subject {
			t.Errorf("replacing each match by itself gave %q", same)
		}
	})
}
