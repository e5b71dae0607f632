package wireless

import (
	"fmt"
	"math"

	"nsgo/sdk"
)

// Random motion picks a new destination and speed at a fixed interval.
const (
	wanderInterval = 30.0
	wanderMaxSpeed = 5.0
)

// course is where a node is heading (manual section 16.1.2).
type course struct {
	// updated is the time at which the node was where its coordinates say.
	updated     float64
	east, north leg
}

// leg is a course along one axis.
type leg struct {
	heading float64 // its part of a unit vector
	// The destination bounds the coordinate on one side, and the other bound is infinite.
	low, high   float64
	destination float64
}

func legTo(destination, heading float64) leg {
	l := leg{heading, math.Inf(-1), math.Inf(1), destination}
	if heading > 0 {
		l.high = destination
	} else if heading < 0 {
		l.low = destination
	}
	return l
}

func (l *leg) step(from, metres float64) float64 {
	return max(min(from+float64(l.heading*metres), l.high), l.low)
}

func motionCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "setdest", Args: "x y speed", Help: "start to move in a straight line", Run: (*MobileNode).setDestination},
		{Name: "random-motion", Args: "0|1", Help: "make start set it wandering", Run: func(n *MobileNode, on int) { n.wanders = on != 0 }},
		{Name: "start", Help: "begin random motion, if that is on", Run: (*MobileNode).start},
		{Name: "log-movement", Help: "write its place and course to the trace", Run: func(n *MobileNode) {
			n.advance(n.Now())
			n.logMovement()
		}},
	}
}

// advance moves the node on to where it is now. Rounding makes its path depend
// on when this is called, so it is called exactly where ns-2 looks at a node.
func (n *MobileNode) advance(now float64) {
	if n.updated != now || now == 0 {
		n.travel(now)
	}
}

func (n *MobileNode) travel(now float64) {
	metres, formerX := float64(n.Speed*(now-n.updated)), n.X
	n.X = n.east.step(n.X, metres)
	n.Y = n.north.step(n.Y, metres)
	n.updated = now
	if n.X != formerX {
		n.reportMove(formerX)
	}
}

func (n *MobileNode) reportMove(formerX float64) {
	for _, phy := range n.interfaces {
		if phy.place >= 0 && !phy.channel.roster.isInOrder(phy.place, n.X) {
			phy.channel.roster.moved(phy, formerX)
		}
	}
}

func (n *MobileNode) ground() *Topography {
	if n.topography == nil {
		n.Failf("it cannot move without a topography; add `-topoInstance $topo` to node-config, or `$node topography $topo`")
	}
	return n.topography
}

func (n *MobileNode) setDestination(x, y, speed float64) error {
	if err := n.ground().check(x, y); err != nil {
		return fmt.Errorf("node %d cannot move to (%g, %g): %w", n.id, x, y, err)
	}
	if speed < 0 {
		n.Warnf("setdest has a negative speed, so the node moves away from its destination; give metres a second, 0 or more")
	}
	n.advance(n.Now())
	east, north := x-n.X, y-n.Y
	metres := length(east, north, 0)
	if metres != 0 {
		east, north = east/metres, north/metres
	}
	n.Speed, n.east, n.north = speed, legTo(x, east), legTo(y, north)
	n.logMovement()
	seconds := 0.0
	if pace := speed * length(east, north, 0); pace != 0 {
		seconds = metres / pace
	}
	n.nam.Printf("n -t %f -s %d -x %f -y %f -U %f -V %f -T %f\n", n.Now(), n.id, n.X, n.Y, speed*east, speed*north, seconds)
	return nil
}

func length(x, y, z float64) float64 { return math.Sqrt(float64(x*x) + float64(y*y) + float64(z*z)) }

func (n *MobileNode) logMovement() {
	n.trace.Printf("M %.5f %d (%.2f, %.2f, %.2f), (%.2f, %.2f), %.2f\n",
		n.Now(), n.address, n.X, n.Y, n.Z, n.east.destination, n.north.destination, n.Speed)
}

func (n *MobileNode) start() {
	if !n.wanders {
		n.logMovement()
		return
	}
	ground := n.ground()
	n.X = n.Random().Next() * ground.width
	n.Y = n.Random().Next() * ground.height
	n.Z, n.updated = 0, 0
	n.wander()
}

func (n *MobileNode) wander() {
	n.Speed = n.Random().Next() * wanderMaxSpeed
	y := n.Random().Next() * n.topography.height // ns-2 draws y first
	x := n.Random().Next() * n.topography.width
	n.Check(n.setDestination(x, y, n.Speed))
	n.After(wanderInterval, func() {
		n.advance(n.Now())
		n.wander()
	})
}
