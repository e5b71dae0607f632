package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var tclBlock = regexp.MustCompile("(?s)```tcl\n(.*?)```")

// TestPluginPages runs each whole script in the plugins' pages.
func TestPluginPages(t *testing.T) {
	eachScript(t, "../../docs/plugins/*.md", func(t *testing.T, page string) {
		for _, block := range tclBlock.FindAllStringSubmatch(readFile(t, page), -1) {
			if !strings.Contains(block[1], "new Simulator") || !strings.Contains(block[1], "$ns run") {
				continue
			}
			script := filepath.Join(t.TempDir(), "example.tcl")
			if err := os.WriteFile(script, []byte(block[1]), 0o600); err != nil {
				t.Fatal(err)
			}
			if run := runNS(t, "--placement=linked", script); run.status != 0 || run.stderr != "" {
				t.Errorf("exit status %d: %s", run.status, run.stderr)
			}
		}
	})
}
