package library

import (
	"fmt"

	"nsgo/internal/linkage"
	"nsgo/pluginapi/random"
)

// writeRandomSample is `$rng test`. It writes numbers of a fixed stream to
// temp.rands, so that two builds of the generator can be compared.
func writeRandomSample(rng linkage.Object) {
	const seedIndex, dense, stride, draws = 1, 100, 1_000_000, 5_000_000
	l := rng.Linkage()
	sampled := l.Sim.NewRNG()
	sampled.Seed(random.PredefinedSeed(seedIndex))
	var numbers []byte
	for i := range draws {
		if number := sampled.Stream().Int(); i < dense || i%stride == 0 {
			numbers = fmt.Appendf(numbers, "%10d ", number)
		}
	}
	// ns-2 reaches this seed once by its value and once by its index, and prints a line for each.
	file := l.Call("open", "temp.rands", "w")
	l.Call("puts", file, fmt.Sprintf("default: %s\npredef source %2d: %[1]s", numbers, seedIndex))
	l.Call("close", file)
}
