// Package jobs provides Joint Buffer Management and Scheduling, which gives four classes of
// traffic absolute and proportional guarantees of delay, loss and rate at each hop (Christin,
// Liebeherr and Abdelzaher, "A Quantitative Assured Forwarding Service", 2002; manual section 7.5).
package jobs

import (
	"strings"

	"nsgo/sdk"
)

const (
	classCount  = 4
	bitsPerByte = 8
	// noFile is the name that turns a trace off.
	noFile = "null"
)

// Plugin describes the plugin.
func Plugin() *sdk.Plugin {
	return &sdk.Plugin{
		Name: "jobs", Version: "1.0.0", Help: "the JoBS scheduler, with its marker and demarker",
		Classes: []*sdk.Class{QueueClass(), MarkerClass(), DemarkerClass()},
		Headers: []sdk.HeaderLayout{Header},
	}
}

func bitsOf(p *sdk.Packet) float64 { return float64(bitsPerByte * p.Size) }

// classIndex finds a packet's class, counted from 0.
func classIndex(queue *sdk.Object, p *sdk.Packet) int {
	if p.Priority < 1 || p.Priority > classCount {
		queue.Failf("a packet of flow %d from node %d has the priority %d, which is no class; "+
			"send it through a Marker link, or set its agent's prio_ from 1 to %d", p.Flow, p.Src.Node, p.Priority, classCount)
	}
	return p.Priority - 1
}

// create opens a trace file. A name that starts with a bar is still a file, not a command.
func create(queue *sdk.Object, name string) sdk.Channel {
	if strings.HasPrefix(name, "|") {
		name = "./" + name
	}
	return queue.Channel(string(queue.Run("open", name, "w")))
}
