package core

import "fmt"

// stallLimit is how many events may follow from one another with no time between them.
const stallLimit = 2_000_000

// Stall is the error of a run whose time has stopped advancing.
type Stall struct {
	Time float64
	// Last is what the last event was for.
	Last any
}

func (s *Stall) Error() string {
	return fmt.Sprintf("time never advances: %d events in a row were scheduled for %.9g s", stallLimit, s.Time)
}
