package apps

import "nsgo/sdk"

const bitsPerByte = 8

// Pattern is what an object that embeds Generator must do: choose the sizes and times of messages.
type Pattern interface {
	// Begin runs at each start.
	Begin()
	// Next returns the wait before the next message, or false if there are no more.
	Next() (gap float64, more bool)
	// Message is what to send now that the wait is over.
	Message() sdk.Message
}

// Generator is the base of a source that sends by the clock, whatever becomes of its data.
type Generator struct {
	sdk.Application

	pattern Pattern
	timer   *sdk.Timer
	running bool
}

// GeneratorClass is Application/Traffic.
func GeneratorClass() *sdk.Class {
	return &sdk.Class{
		Name: "Application/Traffic", Help: "the base of traffic generators; packet_size_ is an old name for an object's packetSize_",
		New: func() sdk.Instance { return &Generator{} },
		Script: `
Application/Traffic instproc set {name args} {
    if {$name ne "packet_size_"} {
        return [$self next $name {*}$args]
    }
    set size [$self next packetSize_ {*}$args]
    if {![llength $args]} {return $size}
}
`,
	}
}

// Start waits one gap before the first message.
func (g *Generator) Start() {
	g.begin()
	g.wait()
}

// StartAtOnce is Start with no wait.
func (g *Generator) StartAtOnce() {
	g.begin()
	g.emit()
}

// Stop cancels the next message.
func (g *Generator) Stop() {
	if g.running {
		g.running = false
		g.timer.Stop()
	}
}

func (g *Generator) begin() {
	if g.pattern == nil {
		var ok bool
		if g.pattern, ok = g.Self().Local().(Pattern); !ok {
			g.Failf("it has no pattern of traffic; use a subclass such as Application/Traffic/CBR")
		}
		g.timer = g.NewTimer(g.emit)
	}
	g.pattern.Begin()
	g.running = true
}

func (g *Generator) emit() {
	g.Send(g.pattern.Message())
	if g.running { // sending can reach a script, which may stop the source
		g.wait()
	}
}

func (g *Generator) wait() {
	if gap, more := g.pattern.Next(); more {
		g.timer.Reset(gap)
	} else {
		g.Stop()
	}
}

// Spacing is the time between packets of size bytes at rate bits a second.
func (g *Generator) Spacing(size int, rate float64) float64 {
	if !(rate > 0) {
		g.Failf("rate_ is %g, so its next packet would never be due; set a rate such as 0.5Mb, or use stop to pause it", rate)
	}
	if size <= 0 {
		g.Warnf("packetSize_ is %d, so it sends nothing; set it to 1 or more", size)
	}
	return float64(size*bitsPerByte) / rate
}
