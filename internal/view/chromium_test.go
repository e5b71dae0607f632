package view

import (
	"bufio"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"testing"
	"time"
)

var needBrowser = flag.Bool("need-browser", false, "fail, and do not skip, where Chromium is absent")

const browserPatience = 90 * time.Second

// browser drives one tab of headless Chromium over the DevTools protocol's pipes.
type browser struct {
	t       *testing.T
	to      *os.File
	from    *os.File
	replies *bufio.Reader
	session string
	calls   int
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func startBrowser(t *testing.T) *browser {
	program, err := exec.LookPath("chromium")
	if err != nil || runtime.GOOS == "windows" {
		if *needBrowser {
			t.Fatal("there is no chromium on the PATH")
		}
		t.Skip("there is no chromium on the PATH")
	}
	profile := must(os.MkdirTemp("", "ns-view-test"))
	command := exec.Command(program, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--remote-debugging-pipe", "--window-size=1280,800", "--user-data-dir="+profile)
	if os.Geteuid() == 0 {
		command.Args = append(command.Args, "--no-sandbox")
	}
	theirInput, to, err := os.Pipe()
	from, theirOutput, err2 := os.Pipe()
	command.ExtraFiles = []*os.File{theirInput, theirOutput}
	if err != nil || err2 != nil || command.Start() != nil {
		t.Fatal("cannot start", program)
	}
	_, _ = theirInput.Close(), theirOutput.Close()
	t.Cleanup(func() {
		_ = to.Close() // Chromium ends with its input
		killer := time.AfterFunc(10*time.Second, func() { _ = command.Process.Kill() })
		_, _, _, _ = command.Wait(), killer.Stop(), from.Close(), os.RemoveAll(profile)
	})
	b := &browser{t: t, to: to, from: from, replies: bufio.NewReader(from)}
	target := b.call("Target.createTarget", object{"url": "about:blank"})["targetId"]
	b.session = b.call("Target.attachToTarget", object{"targetId": target, "flatten": true})["sessionId"].(string)
	b.call("Runtime.enable", object{})
	b.call("Log.enable", object{})
	return b
}

type object = map[string]any

// call fails the test on any error that the page reports meanwhile.
func (b *browser) call(method string, params object) object {
	b.t.Helper()
	b.calls++
	message := object{"id": b.calls, "method": method, "params": params}
	if b.session != "" {
		message["sessionId"] = b.session
	}
	must(b.to.Write(append(must(json.Marshal(message)), 0)))
	_ = b.from.SetReadDeadline(time.Now().Add(browserPatience))
	for {
		text, err := b.replies.ReadBytes(0)
		var reply struct {
			ID     int
			Method string
			Params struct{ Entry struct{ Level string } }
			Result object
			Error  any
		}
		if err != nil || json.Unmarshal(text[:len(text)-1], &reply) != nil || reply.Error != nil {
			b.t.Fatalf("%s: %v %s", method, err, text)
		}
		if reply.Method == "Runtime.exceptionThrown" || reply.Params.Entry.Level == "error" {
			b.t.Fatalf("the page reports %s", text)
		}
		if reply.ID == b.calls {
			return reply.Result
		}
	}
}

func (b *browser) eval(expression string) any {
	b.t.Helper()
	reply := b.call("Runtime.evaluate", object{"expression": expression, "awaitPromise": true, "returnByValue": true})
	if reply["exceptionDetails"] != nil {
		b.t.Fatalf("%s: %v", expression, reply["result"])
	}
	return reply["result"].(object)["value"]
}

// expect waits for an expression to have a value.
func (b *browser) expect(expression string, want any) {
	b.t.Helper()
	for deadline := time.Now().Add(browserPatience / 3); ; time.Sleep(30 * time.Millisecond) {
		got := b.eval(expression)
		if fmt.Sprint(got) == fmt.Sprint(want) {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%s is %q, want %q", expression, fmt.Sprint(got), fmt.Sprint(want))
		}
	}
}

// click presses the mouse at the {x, y} that an expression gives.
func (b *browser) click(point string) {
	b.t.Helper()
	at := b.eval(point).(object)
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", object{"type": event, "x": at["x"], "y": at["y"], "button": "left", "clickCount": 1})
	}
}

func (b *browser) press(key string) {
	b.call("Input.dispatchKeyEvent", object{"type": "keyDown", "key": key})
}
