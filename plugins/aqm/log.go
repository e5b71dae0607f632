package aqm

import "nsgo/sdk"

// Log is the file in which a queue records its traced variables.
type Log struct {
	file sdk.Channel
}

// LogCommand is the command of a queue that embeds Log.
func LogCommand() sdk.Command {
	return sdk.Command{Name: "attach", Args: "channel", Help: "write traced variables to channel", Run: func(l *Log, to sdk.Channel) { l.file = to }}
}

// Record writes a line in the format of ns-1: Q for the length, and otherwise
// the first letter of the variable's name, then the time and the value.
func (l *Log) Record(now float64, change sdk.Change) {
	letter := change.Name[:1]
	if change.Name == "curq_" {
		letter = "Q"
	}
	l.file.Printf("%s %g %s\n", letter, now, change.Text)
}
