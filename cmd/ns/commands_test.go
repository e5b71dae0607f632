package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"nsgo/sdk"
)

var toolchain = flag.Bool("toolchain", false, "also run the tests that build plugins, and need git, protoc and Python's gRPC")

// asPlugin makes the test binary serve a plugin: "NAME VERSION CLASS LIMIT HEADER".
const asPlugin = "NS_TEST_PLUGIN"

type fixture struct {
	sdk.Agent
	Limit int `ns:"limit_=1" help:"a number that differs between versions"`
}

func fixturePlugin(spec string) *sdk.Plugin {
	words := strings.Fields(spec)
	var header sdk.HeaderLayout = sdk.NewHeader[struct{ N int32 }]("Fixture")
	if words[4] == "wide" {
		header = sdk.NewHeader[struct{ N int64 }]("Fixture")
	}
	return &sdk.Plugin{
		Name: words[0], Version: words[1], Help: "a fixture", Headers: []sdk.HeaderLayout{header},
		Classes: []*sdk.Class{{
			Name: words[2], New: func() sdk.Instance { return &fixture{} }, Defaults: map[string]string{"limit_": words[3]},
			Commands: []sdk.Command{{Name: "who", Run: func(f *fixture) string { return fmt.Sprint(words[0], "-", words[1], " ", f.Limit) }}},
		}},
		Scripts: []sdk.Script{{Name: "extra.tcl", Text: "Simulator instproc " + words[0] + "-hello {} { return " + words[1] + " }\n"}},
	}
}

// makePlugin is the script command: plugin PATH NAME VERSION CLASS LIMIT HEADER.
func makePlugin(ts *testscript.TestScript, _ bool, args []string) {
	path := ts.MkAbs(args[0])
	ts.Check(os.MkdirAll(filepath.Dir(path), 0o777))
	// Another process writes it, or a parallel test's fork could hold it open and make it unrunnable.
	ts.Check(ts.Exec("sh", "-c", `printf '%s' "$1" > "$0" && chmod +x "$0"`, path,
		fmt.Sprintf("#!/bin/sh\n%s='%s' exec %s\n", asPlugin, strings.Join(args[1:], " "), ts.Getenv("NS"))))
}

// publish is the script command: publish FOLDER MODULE VERSION. It puts a module in the proxy folder.
func publish(ts *testscript.TestScript, _ bool, args []string) {
	base := ts.MkAbs(filepath.Join("proxy", args[1], "@v", args[2]))
	ts.Check(os.MkdirAll(filepath.Dir(base), 0o777))
	ts.Check(os.WriteFile(base+".info", fmt.Appendf(nil, `{"Version":%q}`, args[2]), 0o666))
	ts.Check(os.WriteFile(base+".mod", []byte(ts.ReadFile(filepath.Join(args[0], "go.mod"))), 0o666))
	archive, err := os.Create(base + ".zip")
	ts.Check(err)
	ts.Check(zip.CreateFromDir(archive, module.Version{Path: args[1], Version: args[2]}, ts.MkAbs(args[0])))
	ts.Check(archive.Close())
}

func runCommands(t *testing.T, folder string, environment ...string) {
	if runtime.GOOS == "windows" {
		t.Skip("the scripts need a Unix shell")
	}
	self, err := os.Executable()
	root, err2 := filepath.Abs("../..")
	tools := t.TempDir()
	if err != nil || err2 != nil || os.Symlink(self, filepath.Join(tools, "ns")) != nil {
		t.Fatal("cannot put ns on the PATH")
	}
	testscript.Run(t, testscript.Params{
		Dir:  folder,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"plugin": makePlugin, "publish": publish},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(append(env.Vars, environment...), asNS+"=1", "NS="+self, "PROJECT="+root,
				"PATH="+tools+string(os.PathListSeparator)+env.Getenv("PATH"), "NS_PLUGIN_HOME="+filepath.Join(env.WorkDir, "store"))
			return nil
		},
	})
}

func TestCommands(t *testing.T) { runCommands(t, "testdata/commands") }

// TestToolchain builds from source, with the modules that this test was itself built from.
func TestToolchain(t *testing.T) {
	if !*toolchain {
		t.Skip("it is slow; -toolchain runs it")
	}
	settings, err := exec.Command("go", "env", "GOCACHE", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	folders := strings.Split(string(settings), "\n")
	runCommands(t, "testdata/toolchain", "GOCACHE="+folders[0], "GOMODCACHE="+folders[1], "GOSUMDB=off",
		"GOPROXY=file://"+filepath.Join(folders[1], "cache", "download"), "GOFLAGS=-trimpath -modcacherw")
}
