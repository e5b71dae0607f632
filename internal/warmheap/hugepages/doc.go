// Package hugepages has Linux back the start of Go's heap with huge pages, by being imported.
// It imports little itself, so that Go initialises it early.
package hugepages
