package main

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"
)

func TestStatsAgreeWithAnIndependentCalculation(t *testing.T) {
	for _, c := range []struct {
		script, argument string
		nodeIDs          map[string]string
		exercises        []string
	}{
		{script: "scenarios/error-models.tcl", exercises: []string{"dropped"}},
		{script: "scenarios/ethernet.tcl", exercises: []string{"dropped"}},
		{script: "scenarios/dv-failures.tcl", exercises: []string{"routing_packets"}},
		{script: "scenarios/hier-lan.tcl", nodeIDs: map[string]string{"0.0.0": "0", "1.0.1": "5"}},
		{script: "scenarios/satellite-wired.tcl", exercises: []string{"dropped"}},
		{script: "scenarios/satellite-aloha.tcl", exercises: []string{"dropped"}},
		{script: "stats-wireless.tcl", argument: "old", exercises: []string{"dropped", "routing_packets", "energy_used_j"}},
		{script: "stats-wireless.tcl", argument: "new", exercises: []string{"dropped", "routing_packets", "energy_used_j"}},
	} {
		t.Run(filepath.Base(c.script)+c.argument, func(t *testing.T) {
			t.Parallel()
			script, _ := filepath.Abs(filepath.Join("testdata", c.script))
			trace := filepath.Join(runNS(t, "--placement=linked", script, c.argument).folder, "out.tr")
			var report struct {
				Flows []map[string]any
				Total map[string]any
			}
			if run := runNS(t, "stats", "--format=json", trace); run.stderr != "" || json.Unmarshal([]byte(run.stdout), &report) != nil {
				t.Fatal(run.stdout, run.stderr)
			}
			events := tracedEvents(readFile(t, trace))
			flows := fatesOf(events, c.nodeIDs)
			if len(report.Flows) != len(flows) {
				t.Fatalf("%d flows, want %d", len(report.Flows), len(flows))
			}
			for _, flow := range report.Flows {
				name := fmt.Sprint(flow["src"], ">", flow["dst"], " ", flow["type"])
				compareMetrics(t, name, flow, metricsOf(flows[name]))
			}
			total := totalOf(events, flows)
			compareMetrics(t, "total", report.Total, total)
			for _, metric := range c.exercises {
				if total[metric] <= 0 {
					t.Errorf("the scenario has no %s", metric)
				}
			}
		})
	}
}

func compareMetrics(t *testing.T, name string, got map[string]any, want map[string]float64) {
	for metric, value := range want {
		tolerance := 1e-9
		if strings.HasPrefix(metric, "delay_p") {
			tolerance = 1e-3
		}
		if number, ok := got[metric].(float64); !ok || !(math.Abs(number-value) <= tolerance*value+1e-12) {
			t.Errorf("%s: %s is %v, want %v", name, metric, got[metric], value)
		}
	}
}
