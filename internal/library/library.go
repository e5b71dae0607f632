// Package library is the class library that scripts see: Simulator, Node,
// Link, the traces and monitors, and the script's side of the core's objects.
package library

import "nsgo/internal/linkage"

// Install declares the library's classes and commands.
func Install(l *linkage.Linkage) {
	nameHelperPrograms(l)
	countSourceHandle(l)
	installNetwork(l)

	installObservation(l)
}
