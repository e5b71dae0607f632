package jobs

import "nsgo/sdk"

// none is the value for a class without a guarantee.
const none = -1

func guaranteeCommands() []sdk.Command {
	const args = "first second third fourth ?quiet?"
	return []sdk.Command{
		{Name: "init-rdcs", Args: args, Help: "ratio of the next class's delay to each class's, or -1",
			Run: proportions("RDC", func(c *class) *proportion { return &c.delayRatio })},
		{Name: "init-rlcs", Args: args, Help: "ratio of the next class's loss rate to each class's, or -1",
			Run: proportions("RLC", func(c *class) *proportion { return &c.lossRatio })},
		{Name: "init-adcs", Args: args, Help: "each class's greatest delay in seconds, or -1",
			Run: bounds("ADC", " secs", func(c *class) *bound { return &c.maxDelay })},
		{Name: "init-alcs", Args: args, Help: "each class's greatest loss rate, or -1",
			Run: bounds("ALC", "", func(c *class) *bound { return &c.maxLoss })},
		{Name: "init-arcs", Args: args, Help: "each class's least bits a second, or -1",
			Run: bounds("ARC", "", func(c *class) *bound { return &c.minRate })},
	}
}

// report checks the values of a guarantee, and returns where to print them: nowhere if a fifth argument follows.
func (q *Queue) report(kind string, values []float64) (to sdk.Channel) {
	if len(values) < classCount {
		q.Failf("it needs %d values of %s, one for each class, not %d; use -1 for a class with no guarantee", classCount, kind, len(values))
	}
	for _, value := range values[:classCount] {
		if value != none && !(value >= 0) {
			q.Failf("%g cannot be a value of %s; use -1 for a class with no guarantee", value, kind)
		}
	}
	if len(values) == classCount {
		to = q.Stdout()
	}
	to.Printf("\nConfigured %s, with:\n", kind)
	return to
}

const notConcerned = "\tClass %d: \tNot concerned\n"

func bounds(kind, unit string, of func(*class) *bound) func(*Queue, ...float64) {
	return func(q *Queue, values ...float64) {
		out := q.report(kind, values)
		for i, c := range q.classes {
			if *of(c) = (bound{values[i], values[i] != none}); of(c).set {
				out.Printf("\tClass %d: \t%f%s\n", i+1, values[i], unit)
			} else {
				out.Printf(notConcerned, i+1)
			}
		}
	}
}

func proportions(kind string, of func(*class) *proportion) func(*Queue, ...float64) {
	return func(q *Queue, ratios ...float64) {
		out := q.report(kind, ratios)
		for i, c := range q.classes {
			if *of(c) = (proportion{weightOf(i, ratios[:classCount]), ratios[i] != none}); of(c).set {
				out.Printf("\tClass %d: \t%f\t(%f)\n", i+1, ratios[i], of(c).weight)
			} else {
				out.Printf(notConcerned, i+1)
			}
		}
	}
}

// weightOf multiplies together what each of the other classes gets in relation to the first.
func weightOf(index int, ratios []float64) float64 {
	weight, relative := 1.0, 1.0
	for other, ratio := range ratios {
		if ratio == none {
			continue
		}
		if other != index {
			weight *= relative
		}
		relative *= ratio
	}
	return weight
}
