package library

import "nsgo/internal/linkage"

// installObservation declares traces, monitors, statistics and random numbers.
func installObservation(*linkage.Linkage) {}
