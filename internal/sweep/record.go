package sweep

import (
	"fmt"
	"path/filepath"

	"nsgo/internal/session"
)

// The files that a sweep adds to a run's folder.
const (
	recordName = "run.json"
	stdoutName = "stdout.txt"
	stderrName = "stderr.txt"
)

// Outcome is how a run ended.
type Outcome string

// The outcomes.
const (
	Succeeded Outcome = "ok"
	Failed    Outcome = "failed"
	TimedOut  Outcome = "timeout"
)

// Record is what went into a run, and what came of it.
type Record struct {
	Format       int              `json:"format"`
	Run          int              `json:"run"`
	Replication  int              `json:"replication"`
	Settings     []Setting        `json:"settings"`
	Command      []string         `json:"command"`
	Inputs       map[string]Input `json:"inputs"`
	NS           Build            `json:"ns"`
	Plugins      []Build          `json:"plugins"`
	Outcome      Outcome          `json:"outcome"`
	ExitStatus   int              `json:"exit_status"`
	Error        string           `json:"error,omitempty"`
	Seconds      float64          `json:"wall_s"`
	Measurements []Measurement    `json:"measurements"`
}

// Build identifies an executable. A bundled plugin has the checksum of ns.
type Build struct {
	Name    string `json:"name"`
	Version string `json:"version"`
	Bundled bool   `json:"bundled,omitempty"`
	SHA256  string `json:"sha256"`
}

func buildsUsed(s *session.Session) (builds []Build, err error) {
	used, err := s.Plugins.Used()
	for _, plugin := range used {
		build := Build{Name: plugin.Name, Version: plugin.Version, Bundled: plugin.Bundled}
		for _, build.SHA256 = range plugin.SHA256 { // it has this platform's only
		}
		builds = append(builds, build)
	}
	return builds, err
}

func readRecord(runFolder string) (*Record, error) {
	var record Record
	if err := readJSON(filepath.Join(runFolder, recordName), &record); err != nil {
		return nil, fmt.Errorf("%w; delete %s to make that run again", err, runFolder)
	}
	return &record, nil
}
