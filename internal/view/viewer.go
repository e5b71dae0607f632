// Package view shows a nam trace in a browser (manual chapter 48): from a loopback server, or as one HTML file.
package view

import (
	"embed"
	"fmt"
	"slices"

	"nsgo/internal/nam"
)

//go:embed assets/*.js assets/*.css assets/*.html
var assets embed.FS

// The page asks for its data by these names, from the server or from inside its own file.
const (
	sceneName   = "scene"
	windowName  = "window/%d"
	trafficName = "traffic/%d/%d"
)

// Viewer shows one trace.
type Viewer struct {
	trace *nam.Trace
	scene scene
}

// scene is all that the page needs before it asks for packets.
type scene struct {
	*nam.Trace
	Title   string        `json:"title"`
	Sent    [nam.Bins]int `json:"sent"`
	Dropped [nam.Bins]int `json:"dropped"`
	// Crossing is the time that a typical packet spends on a link, or 0.
	Crossing  float64  `json:"crossing"`
	FlowNames []string `json:"flowNames"`
}

// New lays the trace's nodes out.
func New(title string, trace *nam.Trace) *Viewer {
	place(trace)
	s := scene{Trace: trace, Title: title, Crossing: typicalCrossing(trace)}
	s.Sent, s.Dropped = trace.Activity()
	for _, stream := range trace.Streams {
		s.FlowNames = append(s.FlowNames, stream.FlowName())
	}
	return &Viewer{trace, s}
}

func typicalCrossing(trace *nam.Trace) float64 {
	const sample = 10_000
	var times []float64
	for span := range trace.All() {
		if span.Kind == nam.Crossing {
			if times = append(times, span.End-span.Start); len(times) == sample {
				break
			}
		}
	}
	if times == nil {
		return 0
	}
	slices.Sort(times)
	return times[len(times)/2]
}

// window is a row of numbers for each span, which is a third of the size of objects.
func (v *Viewer) window(index int) [][10]float64 {
	rows := [][10]float64{}
	for _, s := range v.trace.Window(index) {
		rows = append(rows, [...]float64{
			float64(s.Kind), s.Start, s.End, float64(s.From), float64(s.To), float64(s.Via),
			float64(s.ID), float64(s.Sequence), float64(s.Size), float64(s.Stream),
		})
	}
	return rows
}

// data reports false for a name that is not the trace's.
func (v *Viewer) data(name string) (any, bool) {
	var index int
	if _, err := fmt.Sscanf(name, windowName, &index); err == nil && index >= 0 && index < len(v.trace.Windows) {
		return v.window(index), true
	}
	var lane nam.Lane
	if _, err := fmt.Sscanf(name, trafficName, &lane.From, &lane.To); err == nil {
		return v.trace.Throughput(func(other nam.Lane) bool { return other == lane })[lane], true
	}
	return v.scene, name == sceneName
}
