// Package nam reads the animator's trace format (manual chapter 49) and indexes it by time.
package nam

// Trace is a whole nam file. Its exported fields are small; Window and Throughput give the packets.
type Trace struct {
	// End is the time of the last event.
	End   float64 `json:"end"`
	Nodes []*Node `json:"nodes"`
	Links []*Link `json:"links"`
	// Width and Height are those of a wireless scenario's field.
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	// Colors names the colour of each packet attribute that the script gave one.
	Colors  map[int32]string `json:"colors"`
	Streams []Stream         `json:"streams"`
	Notes   []Note           `json:"notes"`
	// Steps are the script's animation rates, in seconds a frame.
	Steps Track `json:"steps"`
	// RadioLayer is the lowest layer that traced a wireless send.
	RadioLayer Kind `json:"radioLayer"`
	// Windows are the start times of stretches that hold a few thousand spans each.
	Windows  []float64 `json:"windows"`
	Warnings []string  `json:"warnings"`

	blocks []*block
}

// Node is a host, a router or a LAN.
type Node struct {
	ID      int32  `json:"id"`
	Address string `json:"address"`
	Shape   string `json:"shape"`
	// Placed means that the script gave X and Y.
	Placed bool    `json:"placed"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Moves  []Move  `json:"moves"`
	LAN    *LAN    `json:"lan"`
	Looks  Tracks  `json:"looks"`
	// Marks hold "SHAPE COLOUR", and Agents "attached", while they exist.
	Marks     Tracks `json:"marks"`
	Agents    Tracks `json:"agents"`
	Variables Tracks `json:"variables"`
}

// Move is a straight run of a mobile node.
type Move struct {
	Time     float64 `json:"time"`
	X        float64 `json:"x"`
	Y        float64 `json:"y"`
	SpeedX   float64 `json:"speedX"`
	SpeedY   float64 `json:"speedY"`
	Duration float64 `json:"duration"`
}

// Medium is a rate in bits a second, or 0 if the trace gives none, and a delay in seconds.
type Medium struct {
	Rate  float64 `json:"rate"`
	Delay float64 `json:"delay"`
}

func (m Medium) crossing(bytes int32) float64 {
	if m.Rate < 1 {
		return m.Delay
	}
	return 8*float64(bytes)/m.Rate + m.Delay
}

// LAN is a shared medium.
type LAN struct {
	Medium
	Members []int32 `json:"members"`
}

// Link joins two nodes, in both directions.
type Link struct {
	Medium
	From int32 `json:"from"`
	To   int32 `json:"to"`
	// Angle is the script's direction from From to To, in radians.
	Angle *float64 `json:"-"`
	// QueueAngles are the script's directions for the queues, by the node that holds each.
	QueueAngles map[int32]float64 `json:"queueAngles"`
	Looks       Tracks            `json:"looks"`
}

// Stream is what many packets have in common.
type Stream struct {
	Type        string `json:"type"`
	Flow        string `json:"flow"`
	Color       int32  `json:"color"`
	Source      string `json:"source"`
	Destination string `json:"destination"`
	Flags       string `json:"flags"`
}

// Note is an annotation.
type Note struct {
	Time float64 `json:"time"`
	Text string  `json:"text"`
}
