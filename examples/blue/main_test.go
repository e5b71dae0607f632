package main

import (
	"os"
	"testing"

	"nsgo/plugins/apps"
	"nsgo/plugins/udp"
	"nsgo/sdk/sdktest"
)

func TestMain(m *testing.M) { sdktest.Main(m, plugin(), udp.Plugin(), apps.Plugin()) }

func TestChanceSettlesAtTheOverload(t *testing.T) {
	script, err := os.ReadFile("blue.tcl")
	if err != nil {
		t.Fatal(err)
	}
	if got := sdktest.Run(t, string(script), plugin(), udp.Plugin(), apps.Plugin()); got != "0.2\n" {
		t.Errorf("the chance of a drop is %q, want 0.2", got)
	}
}
