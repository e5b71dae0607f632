package stdlib

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"nsgo/internal/tcl"
)

const traceLine = "r 1.234567 0 1 tcp 1040 ------- 1 0.0 3.0 1234 5678\n"

type countingWriter struct {
	io.Writer
	writes int
}

func (w *countingWriter) Write(p []byte) (int, error) {
	w.writes++
	return w.Writer.Write(p)
}

func TestTraceOutputIsBatchedAndKeepsItsOrder(t *testing.T) {
	s := newSession(t)
	c := s.channel("set f [open out.tr w]")
	counter := &countingWriter{Writer: c.writer}
	c.writer = counter
	const lines = 20000
	for range lines {
		if _, err := c.Write([]byte(traceLine)); err != nil {
			t.Fatal(err)
		}
		s.eval("puts $f note")
	}
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	want := strings.Repeat(traceLine+"note\n", lines)
	if readFile(t, "out.tr") != want {
		t.Error("the file differs from what was written")
	}
	if most := len(want)/(64<<10) + 1; counter.writes > most {
		t.Errorf("%d writes, want at most %d", counter.writes, most)
	}
	if _, err := c.WriteString("late"); err == nil || !c.Closed() {
		t.Error("a closed channel took a write")
	}
}

func TestFullDiskIsReportedEvenIfCaught(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("needs /dev/full")
	}
	for _, script := range []string{
		"puts $f x",
		"puts $f x; catch {close $f}",
		"catch {puts $f [string repeat x 200000]}",
	} {
		s := newSession(t)
		s.eval("set f [open /dev/full w]; " + script)
		if err := s.Close(); err == nil || !strings.Contains(err.Error(), "(/dev/full): no space left on device") {
			t.Errorf("%s: got %v", script, err)
		}
	}
}

func TestOldestChannelIsFlushedLastAtExit(t *testing.T) {
	s := newSession(t)
	s.eval("set a [open z w]; set b [open z w]; set c [open z w]; puts $b bbbbbb; puts $a aaaa; puts $c cc")
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	if got := readFile(t, "z"); got != "aaaa\nb\n" {
		t.Errorf("got %q", got)
	}
}

func TestCloseWaitsForPipelines(t *testing.T) {
	needShellTools(t)
	s := newSession(t)
	s.eval(`puts [open "|sort > sorted" w] b\na`)
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	if got := readFile(t, "sorted"); got != "a\nb\n" {
		t.Errorf("got %q", got)
	}
}

func TestMissingProgramCanBeExcused(t *testing.T) {
	needShellTools(t)
	s := newSession(t)
	var asked []string
	s.OnMissingProgram = func(argv []string) bool {
		asked = append(asked, strings.Join(argv, " "))
		return argv[0] == "no-such-viewer"
	}
	got := s.eval(`exec no-such-viewer out.nam &
		exec cat << [string repeat x 200000] | no-such-viewer -x
		catch {exec no-such-tool}`)
	if want := []string{"no-such-viewer out.nam", "no-such-viewer -x", "no-such-tool"}; got != "1" || !slices.Equal(asked, want) {
		t.Errorf("catch gave %s after asking about %q", got, asked)
	}
}

func TestRedirectedOutputStaysInOrder(t *testing.T) {
	needShellTools(t)
	s := newSession(t)
	log, err := os.Create("log")
	if err != nil {
		t.Fatal(err)
	}
	defer closeQuietly(log)
	s.in = tcl.New()
	s.in.Stdout, s.in.Stderr = log, log
	s.Channels = Install(s.in)
	s.eval("puts 1; puts stderr 2; puts 3; exec echo 4 >@ stdout; puts 5; exec -ignorestderr sh -c {echo 6 >&2}; puts 7")
	// The last line must come out by itself, as it would during a long simulation.
	for deadline := time.Now().Add(10 * time.Second); readFile(t, "log") != "1\n2\n3\n4\n5\n6\n7\n"; time.Sleep(batchDelay) {
		if time.Now().After(deadline) {
			t.Fatalf("got %q", readFile(t, "log"))
		}
	}
}

func TestInvalidUTF8PassesThrough(t *testing.T) {
	s := newSession(t)
	writeFile(t, "in", "a\xff\xc3 b\xe9\n\xe2\x82")
	s.eval(`set f [open in]
		puts [format %s [join [split [string toupper [string map {b c} [gets $f]]]] -]]
		puts [string range [regsub x [read $f] y] 0 end]`)
	if got := s.stdout.String(); got != "A\xff\xc3-C\xe9\n\xe2\x82\n" {
		t.Errorf("got %q", got)
	}
}

func TestUnsupportedFeaturesSaySo(t *testing.T) {
	s := newSession(t)
	for script, want := range map[string]string{
		`after 10 {puts x}`:         "there is no event loop",
		`clock format 0 -locale fr`: `locale "fr" is not supported`,
	} {
		if _, err := s.in.Eval(tcl.Str(script)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", script, err, want)
		}
	}
}

func BenchmarkInstall(b *testing.B) {
	for b.Loop() {
		Install(tcl.New())
	}
}

func BenchmarkChannelWrite(b *testing.B) {
	c, line := newSession(b).channel("open "+os.DevNull+" w"), []byte(traceLine)
	for b.Loop() {
		if _, err := c.Write(line); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkFormat(b *testing.B) {
	s := newSession(b)
	args := []*tcl.Value{tcl.Str("%.6f %5d %s"), tcl.Float(1.234567), tcl.Int(42), tcl.Str("tcp")}
	for b.Loop() {
		if _, err := format(s.in, args); err != nil {
			b.Fatal(err)
		}
	}
}
