package view

import (
	"bytes"
	"math"
	"net"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"nsgo/internal/nam"
)

func viewerOf(trace string) *Viewer {
	return New("<i>test</i>", must(nam.Read(strings.NewReader(trace))))
}

func viewerOfFile(name string) *Viewer {
	return viewerOf(string(must(os.ReadFile("testdata/" + name))))
}

func TestServerAnswersOnlyLocalRequestsForItsTrace(t *testing.T) {
	viewer := viewerOfFile("small.nam")
	for request, want := range map[string]int{
		"GET 127.0.0.1:80 /":                 200,
		"GET localhost:9000 /main.js":        200,
		"GET [::1]:9000 /data/scene":         200,
		"GET localhost /data/window/0":       200,
		"GET localhost /data/traffic/0/1":    200,
		"GET other.example /data/scene":      403,
		"GET localhost.other.example /":      403,
		"POST localhost /data/scene":         405,
		"GET localhost /data/window/1":       404,
		"GET localhost /data/window/-1":      404,
		"GET localhost /testdata/small.nam":  404,
		"GET localhost /../server.go":        404,
		"GET localhost /data/../../place.go": 404,
	} {
		words := strings.Fields(request)
		asked, answer := httptest.NewRequest(words[0], words[2], nil), httptest.NewRecorder()
		asked.Host = words[1]
		if viewer.ServeHTTP(answer, asked); answer.Code != want {
			t.Errorf("%s: status %d, want %d", request, answer.Code, want)
		}
	}
}

func TestListensOnLoopback(t *testing.T) {
	listener := must(Listen(0))
	defer func() { _ = listener.Close() }()
	if address := listener.Addr().(*net.TCPAddr); !address.IP.IsLoopback() {
		t.Errorf("it listens on %v", address)
	}
}

func TestHTMLIsRepeatableAndHoldsNoMarkupOfTheTrace(t *testing.T) {
	var pages [2]bytes.Buffer
	for i := range pages {
		if err := viewerOfFile("small.nam").WriteHTML(&pages[i]); err != nil {
			t.Fatal(err)
		}
	}
	if pages[0].String() != pages[1].String() {
		t.Error("two pages of one trace differ")
	}
	for _, unwanted := range []string{"<img", "<b>", "<i>", styleTag, scriptTag, "http://", "https://"} {
		if strings.Contains(pages[0].String(), unwanted) {
			t.Errorf("the page holds %s", unwanted)
		}
	}
}

func TestStationsSitOnBothSidesOfTheirLAN(t *testing.T) {
	nodes := viewerOf("X -t * -n 3 -r 10Mb -D 1ms\nL -t * -s 3 -d 0\nL -t * -s 3 -d 1\nL -t * -s 3 -d 2\n").trace.Nodes
	above := 0
	for _, station := range nodes[:3] {
		height := station.Y - nodes[3].Y
		if math.Abs(math.Abs(height)-0.55) > 1e-9 {
			t.Errorf("node %d is %g from the bus", station.ID, height)
		}
		if height > 0 {
			above++
		}
	}
	if above != 2 {
		t.Errorf("%d of 3 stations are above the bus", above)
	}
}

func TestWiredNodesJoinPlacedOnes(t *testing.T) {
	nodes := viewerOf("W -t * -x 400 -y 400\nn -t * -s 0 -x 10 -y 20\nn -t * -s 1 -x 300 -y 20\nl -t * -s 1 -d 2 -r 1 -D 1 -o up\n").trace.Nodes
	if nodes[1].X != 300 || math.Hypot(nodes[2].X-300, nodes[2].Y-120) > 1e-9 {
		t.Errorf("node 1 is at %g, %g and node 2 at %g, %g", nodes[1].X, nodes[1].Y, nodes[2].X, nodes[2].Y)
	}
}
