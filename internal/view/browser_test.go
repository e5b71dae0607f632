package view

import (
	"bytes"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// pageHelpers find what the viewer has drawn.
const pageHelpers = `
	window.$ = (id) => document.getElementById(id);
	window.centreOf = (element) => { const box = element.getBoundingClientRect(); return {x: box.x + box.width / 2, y: box.y + box.height / 2} };
	window.drawn = (kind) => viewer.stage.targets.filter((target) => target.subject[kind]);
	window.nodeAt = (id) => drawn("node").find((target) => target.subject.node.id === id).a;
	window.middle = ({a, b}) => ({x: (a.x + b.x) / 2, y: (a.y + b.y) / 2});
	window.onPage = ({x, y}) => ({x, y: y + $("network").getBoundingClientRect().y});
	window.pixel = ({x, y}) => $("network").getContext("2d").getImageData(x, y, 1, 1).data.join();
	window.facts = () => [...$("facts").children].map((cell) => cell.textContent).join("|");
	window.packets = () => drawn("span").map(({subject: {span}}) => span.id + ":" + span.kind).join();
`

func (b *browser) open(address, mainModule string) {
	b.t.Helper()
	b.call("Page.navigate", object{"url": address})
	b.expect(`document.getElementById("clock")?.textContent`, "0.000000 s")
	b.eval(fmt.Sprintf("import(%q).then((main) => { window.viewer = main.viewer; %s })", mainModule, pageHelpers))
}

func (b *browser) serve(viewer *Viewer) {
	b.t.Helper()
	server := httptest.NewServer(viewer)
	b.t.Cleanup(server.Close)
	b.open(server.URL, "/main.js")
}

func (b *browser) seek(time float64) {
	b.t.Helper()
	b.eval(fmt.Sprintf(`location.hash = "t=%v"`, time))
	b.expect(`$("clock").textContent`, fmt.Sprintf("%.6f s", time))
}

func (b *browser) clickOn(id string) { b.click(fmt.Sprintf("centreOf($(%q))", id)) }

func TestBrowser(t *testing.T) {
	b := startBrowser(t)
	run := func(name string, test func()) { t.Run(name, func(t *testing.T) { b.t = t; test() }) }
	run("served", func() {
		b.serve(viewerOfFile("small.nam"))
		checkWired(b)
	})
	run("standalone", func() {
		var page bytes.Buffer
		path := filepath.Join(t.TempDir(), "small.html")
		if viewerOfFile("small.nam").WriteHTML(&page) != nil || os.WriteFile(path, page.Bytes(), 0o666) != nil {
			b.t.Fatal("cannot write", path)
		}
		b.open("file://"+path, "viewer/main.js")
		checkWired(b)
	})
	run("mobile", func() {
		b.serve(viewerOfFile("mobile.nam"))
		const metresApart = `Math.round((nodeAt(1).x - nodeAt(0).x) / viewer.stage.camera.scale)`
		b.expect(metresApart, 200)
		b.seek(2)
		b.expect(metresApart, 150)
		b.seek(4.25)
		b.expect(metresApart, 100)
		b.expect(`packets()`, "5:5")
	})
	run("many windows", func() {
		var trace strings.Builder
		trace.WriteString("l -t * -s 0 -d 1 -S UP -r 8000 -D 1.5 -c black\n")
		for i := range 10_000 {
			fmt.Fprintf(&trace, "h -t %d -s 0 -d 1 -p cbr -e 100 -c 1 -i %d -a 1\n", i, i)
		}
		b.serve(viewerOf(trace.String()))
		b.seek(9000.25)
		b.expect(`packets()`, "8999:2,9000:2")
		b.seek(4095) // the second window starts here
		b.expect(`packets()`, "4094:2,4095:2")
		b.press("ArrowLeft")
		b.expect(`$("clock").textContent`, "4094.600000 s")
	})
}

func checkWired(b *browser) {
	b.expect(`$("labels").firstChild.textContent`, "<img src=x onerror='window.injected=1'></script>")
	b.expect(`[Math.round(nodeAt(1).y - nodeAt(0).y) === 0, nodeAt(1).x > nodeAt(0).x, nodeAt(2).y < nodeAt(1).y].join()`, "true,true,true")

	for _, step := range [][2]string{{"1.000000 s", "7:2"}, {"1.250000 s", "7:2,8:1"}, {"1.500000 s", "7:2,8:4"}} {
		b.clickOn("step")
		b.expect(`$("clock").textContent`, step[0])
		b.expect(`packets()`, step[1])
	}

	b.seek(2.25)
	b.expect(`$("caption").textContent`, "<b>bold</b> & größer")
	b.expect(`Math.abs(middle(drawn("span")[0]).x - (nodeAt(0).x + nodeAt(1).x) / 2) < 2`, true)
	b.expect(`pixel(middle(drawn("span")[0]))`, "0,170,85,255")
	b.click(`onPage(middle(drawn("span")[0]))`)
	b.expect(`facts()`, "Type|tcp|Size|500 bytes|Flow|1|Addresses|0.0 → 2.0|Sequence number|3|Hop|0 → 1|Sent|1.000000 s|Arrives|3.500000 s")

	b.clickOn("scrub")
	b.expect(`Math.round(parseFloat($("clock").textContent))`, 5)
	b.expect(`pixel(middle(drawn("link")[0]))`, "220,38,38,255")
	b.click(`onPage(middle(drawn("link")[0]))`)
	b.expect(`facts()`, "Bandwidth|8 kb/s|Delay|2 s|State|down|Queue 0 → 1|0 packets|Queue 1 → 0|0 packets")
	b.expect(`$("charts").querySelector("small")?.textContent`, "1 packet, 1 drop, mean 400 b/s")

	b.eval(`window.fitted = nodeAt(1).x - nodeAt(0).x`)
	b.clickOn("zoom-in")
	b.expect(`((nodeAt(1).x - nodeAt(0).x) / fitted).toFixed(1)`, "1.4")

	b.expect(`$("speed").value`, 5)
	b.press("]")
	b.expect(`$("speed").value`, 10)
	b.clickOn("play")
	b.expect(`$("clock").textContent + " " + $("play").ariaPressed`, "10.000000 s false")
	b.eval(`viewer.player.setSpeed(0.001)`)
	b.press(" ")
	b.expect(`$("play").ariaPressed + " " + (viewer.player.time > 0 && viewer.player.time < 1)`, "true true")
	b.press(" ")
	b.expect(`$("play").ariaPressed`, false)

	b.expect(`window.injected ?? document.querySelectorAll("img, b").length`, 0)
}
