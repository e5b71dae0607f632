package library

import "nsgo/internal/linkage"

// installNetwork declares what builds and runs a network.
func installNetwork(*linkage.Linkage) {}
