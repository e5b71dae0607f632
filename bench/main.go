// Command bench times ns beside ns-2.35, in turns, and checks that their results are the same.
//
//	go build ./cmd/ns && go run ./bench -ns ./ns [WORKLOAD...]
package main

import (
	"bytes"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"nsgo/internal/conformance"
)

type workload struct{ name, arguments string }

func workloads() []workload {
	return []workload{
		{"start", "dumbbell.tcl DropTail 0.001"},
		{"traced", "dumbbell.tcl DropTail 10 trace"},
		{"untraced", "dumbbell.tcl DropTail 60"},
		{"red", "dumbbell.tcl RED 60"},
		{"script", "sampler.tcl 15"},
		{"tree", "tree.tcl 1000"},
		{"manet", "manet.tcl AODV 100 100"},
		{"leo", "leo.tcl 6 11 1000"},
	}
}

func main() {
	log.SetFlags(0)
	ours := flag.String("ns", "", "our executable")
	reference := flag.String("ns2", "/usr/bin/ns", "the ns-2.35 executable")
	rounds := flag.Int("rounds", 3, "runs of each; the median counts")
	flag.Parse()
	if *ours == "" || *rounds < 1 {
		log.Fatal("usage, in the project's root: go run ./bench -ns EXECUTABLE [start|traced|untraced|red|script|tree|manet|leo|ns3]...")
	}
	wanted := func(name string) bool { return flag.NArg() == 0 || slices.Contains(flag.Args(), name) }
	fmt.Println("| Workload | ns-2.35 | `process` | Speed-up | `linked` | Speed-up |\n|---|---|---|---|---|---|")
	for _, w := range workloads() {
		if wanted(w.name) {
			fmt.Println(w.compare(*reference, absolute(*ours), *rounds))
		}
	}
	if wanted("ns3") {
		compareNS3(*reference, absolute(*ours))
	}
}

func absolute(path string) string {
	path, err := filepath.Abs(path)
	check(err)
	return path
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// timing counts the CPU time of child processes too.
type timing struct {
	wall, cpu time.Duration
	result    string
}

func (t timing) String() string {
	return fmt.Sprintf("%.2f s (CPU %.2f)", t.wall.Seconds(), t.cpu.Seconds())
}

func run(words ...string) timing {
	folder, err := os.MkdirTemp("", "ns-bench-")
	check(err)
	defer func() { check(os.RemoveAll(folder)) }()
	var stdout, stderr bytes.Buffer
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Stdout, command.Stderr = folder, &stdout, &stderr
	start := time.Now()
	if err := command.Run(); err != nil {
		log.Fatalf("%s: %v\n%s", command, err, &stderr)
	}
	wall := time.Since(start)
	outcome, err := conformance.Collect(0, stdout.String(), folder)
	check(err)
	return timing{wall, command.ProcessState.UserTime() + command.ProcessState.SystemTime(), outcome.Fingerprint()}
}

func (w workload) compare(reference, ours string, rounds int) string {
	script := strings.Fields(w.arguments)
	script[0] = absolute(filepath.Join("bench", script[0]))
	commands := [][]string{{reference}, {ours, "--placement=process"}, {ours, "--placement=linked"}}
	timings := make([][]timing, len(commands))
	for range rounds {
		for i, command := range commands {
			timings[i] = append(timings[i], run(slices.Concat(command, script)...))
		}
	}
	base := median(timings[0])
	row := fmt.Sprintf("| %s | %v |", w.name, base)
	for _, ours := range timings[1:] {
		speedUp := fmt.Sprintf("%.1fx", base.wall.Seconds()/median(ours).wall.Seconds())
		if slices.ContainsFunc(ours, func(t timing) bool { return t.result != base.result }) {
			speedUp = "RESULTS DIFFER"
		}
		row += fmt.Sprintf(" %v | %s |", median(ours), speedUp)
	}
	return row
}

func median(timings []timing) timing {
	return slices.SortedFunc(slices.Values(timings), func(a, b timing) int { return int(a.wall - b.wall) })[len(timings)/2]
}

// compareNS3 needs g++, and Debian's libns3-dev, libgsl-dev and libsqlite3-dev.
func compareNS3(reference, ours string) {
	folder, err := os.MkdirTemp("", "ns-bench-")
	check(err)
	defer func() { check(os.RemoveAll(folder)) }()
	ns3 := filepath.Join(folder, "dumbbell")
	build := exec.Command("g++", "-O2", "-std=c++17", "bench/ns3/dumbbell.cc", "-o", ns3, "-lns3-core", "-lns3-network",
		"-lns3-internet", "-lns3-point-to-point", "-lns3-applications", "-lns3-traffic-control")
	if output, err := build.CombinedOutput(); err != nil {
		log.Printf("ns-3 is left out, since its scenario did not build: %v\n%.300s", err, output)
		return
	}
	script := absolute("bench/dumbbell.tcl")
	fmt.Printf("\nThe dumbbell for 10 s, untraced: ns-3 %v, ns-2.35 %v, process %v, linked %v\n", run(ns3, "10"), run(reference, script, "DropTail", "10"),
		run(ours, script, "DropTail", "10"), run(ours, "--placement=linked", script, "DropTail", "10"))
}
