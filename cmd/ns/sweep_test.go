package main

import (
	"os"
	"testing"
)

func TestSlurm(t *testing.T) {
	config := os.Getenv("NS_TEST_SLURM")
	if config == "" {
		t.Skip("it needs a Slurm of its own; .ci/with-slurm starts one")
	}
	runCommands(t, "testdata/slurm", "SLURM_CONF="+config)
}
