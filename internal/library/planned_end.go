package library

import (
	"slices"
	"strings"

	"nsgo/internal/linkage"
)

// PlannedEnd guesses when the script will end the run, from the wording of its events. It is 0 if none looks like an end.
func PlannedEnd(l *linkage.Linkage) (end float64) {
	for _, scheduler := range l.Class("Scheduler").OTcl().AsClass().Subclasses() {
		for _, instance := range scheduler.Instances() {
			if s, found := linkage.Find[*scriptScheduler](l.Wrap(instance)); found {
				end = max(end, s.plannedEnd())
			}
		}
	}
	return end
}

func (s *scriptScheduler) plannedEnd() (end float64) {
	for _, event := range s.pending {
		words := strings.Fields(event.script.String())
		ends := slices.ContainsFunc(words, func(word string) bool { return word == "exit" || word == "halt" || word == "finish" }) ||
			len(words) == 1 && words[0] == "stop"
		if ends && (end == 0 || event.at.Time < end) {
			end = event.at.Time
		}
	}
	return end
}
