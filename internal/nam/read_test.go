package nam

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"
)

const (
	oneLink = "l -t * -s 0 -d 1 -S UP -r 8000 -D 2 -c dark green -o right-up\n"
	oneLAN  = "X -t * -n 9 -r 8kb -D 1000ms -o left\nL -t * -s 9 -d 0 -o up\nL -t * -s 9 -d 1 -o down\nL -t * -s 9 -d 2 -o up\n"
)

// packets turns "+ 1 0 1 7" (event, time, from, to, id, more flags) into a line for 1000 bytes.
func packets(events ...string) string {
	var text strings.Builder
	for _, event := range events {
		w := strings.Fields(event)
		fmt.Fprintf(&text, "%s -t %s -s %s -d %s -i %s %s -p tcp -e 1000 -c 1 -a 1\n", w[0], w[1], w[2], w[3], w[4], strings.Join(w[5:], " "))
	}
	return text.String()
}

func read(t *testing.T, text string) *Trace {
	t.Helper()
	trace, err := Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return trace
}

func equal(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func TestSpans(t *testing.T) {
	kinds := strings.Fields("void queued crossing lost dropped flying agent router mac")
	for _, c := range []struct{ name, trace, want string }{
		{"idle link", oneLink + packets("+ 1 0 1 7", "- 1 0 1 7", "h 1 0 1 7"), "7 crossing 0>1 1-4"},
		{"the receive time wins", oneLink + packets("h 1 1 0 7", "r 6 1 0 7"), "7 crossing 1>0 1-6"},
		{"queue", oneLink + packets("+ 1 0 1 7", "- 2 0 1 7", "h 2 0 1 7"), "7 queued 0>1 1-2, 7 crossing 0>1 2-5"},
		{"drop from mid-queue", oneLink + packets("+ 1 0 1 6", "+ 1 0 1 7", "+ 1 0 1 8", "d 2 0 1 7"),
			"7 queued 0>1 1-2, 6 queued 0>1 1-3, 8 queued 0>1 1-3, 7 dropped 0>1 2-2"},
		{"lost on the link", oneLink + packets("h 1 0 1 7", "d 2 0 1 7"), "7 lost 0>1 1-2, 7 dropped 0>1 2-2"},
		{"LAN", oneLAN + packets("h 1 0 9 7", "+ 2 0 9 7", "- 2 0 9 7", "h 2 0 9 7", "d 3 2 9 7", "r 5 9 1 7"), "7 crossing 0>1 2-5"},
		{"LAN broadcast", oneLAN + packets("h 2 0 9 7", "r 5 9 1 7", "r 5 9 2 7"), "7 crossing 0>1 2-5, 7 crossing 0>2 2-5"},
		{"radio, forwarded", packets("h 1 0 1 7 -k RTR", "h 2 1 2 7 -k RTR", "r 3 2 2 7 -k AGT"),
			"7 router 0>-1 1-1, 7 flying 0>1 1-2, 7 router 1>-1 2-2, 7 flying 1>2 2-3"},
		{"radio", packets("h 1 0 -1 7 -k MAC", "r 2 1 -1 7 -k MAC", "r 3 1 -1 7 -k AGT", "h 4 1 -1 8 -k AGT", "d 5 1 -1 8 -k IFQ"),
			"7 mac 0>-1 1-1, 7 flying 0>1 1-2, 8 dropped 1>-1 5-5"},
	} {
		var got []string
		for _, s := range read(t, c.trace).Window(0) {
			got = append(got, fmt.Sprintf("%d %s %d>%d %g-%g", s.ID, kinds[s.Kind], s.From, s.To, s.Start, s.End))
		}
		equal(t, c.name, strings.Join(got, ", "), c.want)
	}
}

func TestDecorations(t *testing.T) {
	trace := read(t, `n -t 0 -s 0 -S DLABEL -l "say -a "hi" now" -L ""`+"\r\n"+oneLink+`n -t 0 -s 0 -S COLOR -c red -o black
n -t * -a 1.0.0 -s 0 -S UP -v box -c black -i black
q -t * -s 1 -d 0 -a 0.5
m -t 1 -s 0 -n m1 -c blue -h circle
m -t 2 -s 0 -n m1 -X
f -t 2 -s 0 -d 1 -n cwnd_ -a tcp -v -2 -o  -T v
v -t 2 -e sim_annotation 2 1 a -t b
v -t 3 link-down 3 1 0
v -t 3 link-down 3 0 1
v -t 3 set_rate_ext 20ms 1
n -t 4 -s 1 -x 1 -y 2 -U -3 -V 4 -T 5
`)
	node, link := trace.Nodes[0], trace.Links[0]
	equal(t, "label", node.Looks["label"].Values, []string{`say -a "hi" now`})
	equal(t, "colour", *node.Looks["color"], Track{[]float64{-1, 0}, []string{"black", "red"}})
	equal(t, "mark", *node.Marks["m1"], Track{[]float64{1, 2}, []string{"circle blue", ""}})
	equal(t, "variable", node.Variables["tcp cwnd_"].Values, []string{"-2"})
	equal(t, "link colour", link.Looks["color"].Values, []string{"dark green"})
	equal(t, "orientation", *link.Angle, math.Pi/4)
	equal(t, "queue", link.QueueAngles, map[int32]float64{0: math.Pi / 2})
	equal(t, "notes", trace.Notes, []Note{{2, "a -t b"}, {3, "Link 0–1 is down"}})
	equal(t, "step", trace.Steps.Values, []string{"0.02"})
	equal(t, "moves", trace.Nodes[1].Moves, []Move{{4, 1, 2, -3, 4, 5}})
	equal(t, "warnings", trace.Warnings, []string(nil))
}

func TestDamagedTrace(t *testing.T) {
	trace := read(t, oneLink+"h -t NaN -s 0 -d 1\nwhat\n"+packets("h 1 0 1 7")+"h -t 2 -s 0 -d 1 -e 10")
	equal(t, "warnings", trace.Warnings, []string{"2 unreadable line(s) left out; the first is line 2", "line 5 is cut off; the rest is used"})
	equal(t, "spans", len(trace.Window(0)), 1)
}

func TestOtherFilesAreNoTrace(t *testing.T) {
	for _, text := range []string{
		"", "set ns [new Simulator]\n", "+ 0.1 1 2 cbr 210 ------- 2 1.0 3.1 0 0\n", strings.Repeat("\x00", 2<<20),
		"r -t 0.1 -Hs 1 -Hd -2 -Ni 1 -Nl MAC\nd -t 0.1 -Hs 1 -Hd -2\n",
	} {
		if _, err := Read(strings.NewReader(text)); !errors.Is(err, ErrNoTrace) {
			t.Errorf("%.40q: got %v", text, err)
		}
	}
}

func steadyTrace(count int) string {
	var text strings.Builder
	text.WriteString(oneLink)
	for i := range count {
		fmt.Fprintf(&text, "h -t %d -s 0 -d 1 -p cbr -e 1000 -c %d -i %d -a 1 -x {0.0 1.0 -1 ------- null}\n", i, i%10, i)
	}
	return text.String()
}

func TestGzip(t *testing.T) {
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	_, _ = zipper.Write([]byte(steadyTrace(1000)))
	_ = zipper.Close()
	equal(t, "end", read(t, zipped.String()).End, 999.0)
	if cut := read(t, zipped.String()[:zipped.Len()/2]); cut.End < 100 || len(cut.Warnings) != 1 {
		t.Errorf("half the file ends at %g with warnings %q", cut.End, cut.Warnings)
	}
}

func TestWindowsHoldThePacketsStillUnderWay(t *testing.T) {
	trace := read(t, steadyTrace(10_000))
	equal(t, "windows", trace.Windows, []float64{0, 4095, 8191})
	spans := trace.Window(1)
	equal(t, "first and last", []int32{spans[0].ID, spans[len(spans)-1].ID}, []int32{4092, 8190})
}

func TestThroughputCountsWhatArrived(t *testing.T) {
	traffic := read(t, steadyTrace(1001)+packets("d 1000 0 1 1000")).Throughput(func(Lane) bool { return true })[Lane{0, 1}]
	equal(t, "packets and drops", []int{traffic.Packets, traffic.Drops}, []int{998, 1})
	var inOneBin []int64
	for _, flow := range traffic.Flows {
		inOneBin = append(inOneBin, flow.Bytes[50])
	}
	equal(t, "six flows and the other four", inOneBin, []int64{1000, 1000, 1000, 1000, 1000, 1000, 4000})
}

func FuzzRead(f *testing.F) {
	f.Add(oneLink + packets("+ 1 0 1 7 -x {0.0 1.0 3 --- null}", "- 2 0 1 7", "h 2 0 1 7", "r 3 0 1 7", "d 3 0 1 8"))
	f.Add(oneLAN + packets("h 1 0 9 7", "+ 2 0 9 7", "h 2 0 9 7", "d 3 2 9 7", "r 5 9 1 7"))
	f.Add("n -t 1 -s 1 -x 1 -y 2 -U 3 -V 4 -T 5\n" + packets("h 1 0 -1 7 -k MAC", "r 2 1 -1 7 -k MAC"))
	f.Add("n -t 0 -s 0 -l \"a b\" -L \"\"\nm -t 1 -s 0 -n m -X\nv -t 1 -e sim_annotation 1 1 a\nv -t 1 set_rate 3\nq -t * -s 0 -d 1 -a 1\n")
	f.Fuzz(func(t *testing.T, text string) {
		trace, err := Read(strings.NewReader(text))
		if err != nil {
			return
		}
		known := map[int32]bool{None: true}
		for _, node := range trace.Nodes {
			known[node.ID] = true
		}
		for span := range trace.All() {
			if !(span.Start <= span.End) || math.IsInf(span.End, 0) || !known[span.From] || !known[span.To] || !known[span.Via] || int(span.Stream) >= len(trace.Streams) {
				t.Fatalf("bad span %+v", span)
			}
		}
		trace.Activity()
		trace.Throughput(func(Lane) bool { return true })
		if _, err := json.Marshal(trace); err != nil {
			t.Fatal(err)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	text := steadyTrace(100_000)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := Read(strings.NewReader(text)); err != nil {
			b.Fatal(err)
		}
	}
}
