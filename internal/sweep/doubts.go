package sweep

import (
	"fmt"
	"maps"
	"slices"
)

// doubt warns of results that look sound and are probably not what was meant.
func (r *Results) doubt() {
	r.doubtBuilds()
	if len(r.Failures) > 0 {
		return
	}
	if len(r.metrics) == 0 {
		r.warn(`nothing was measured; name the script's trace with trace = "out.tr", or have it print lines like "delay 0.25"`)
		return
	}
	stride := 1 // from a point to that with the factor's next value
	for _, factor := range slices.Backward(r.folder.plan.Factors) {
		if len(factor.Values) > 1 && !r.dependsOn(stride, len(factor.Values)) {
			r.warn("%s changes no result; %s", factor.Name, map[Kind]string{
				Argument: "does the script read it from argv?",
				Default:  "does the script set it on an object or a subclass?",
				Plugin:   "does the script use its classes, by their plain names?",
			}[factor.Kind])
		}
		stride *= len(factor.Values)
	}
	if r.folder.plan.Replications > 1 && !r.isRandom() {
		r.warn("all replications agree exactly, so the intervals say nothing; does the script draw any random number?")
	}
}

func (r *Results) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

func (r *Results) dependsOn(stride, values int) bool {
	for point := range r.values {
		if point/stride%values > 0 && !maps.EqualFunc(r.values[point], r.values[point-stride], slices.Equal) {
			return true
		}
	}
	return false
}

func (r *Results) isRandom() bool {
	for _, metrics := range r.values {
		for _, values := range metrics {
			if slices.Min(values) != slices.Max(values) {
				return true
			}
		}
	}
	return false
}

func (r *Results) doubtBuilds() {
	checksums, warned := map[string]string{}, map[string]bool{}
	for _, record := range r.records {
		if record == nil || record.Outcome != Succeeded {
			continue
		}
		for _, build := range append([]Build{record.NS}, record.Plugins...) {
			name := build.Name
			if slices.ContainsFunc(record.Settings, func(s Setting) bool { return s.Kind == Plugin && s.Name == name }) {
				name += "@" + build.Version
			}
			if first, seen := checksums[name]; !seen {
				checksums[name] = build.SHA256
			} else if first != build.SHA256 && !build.Bundled && !warned[name] {
				warned[name] = true
				r.warn("run %s was made with another build of %s than the runs before it", runName(record.Run), name)
			}
		}
	}
}
