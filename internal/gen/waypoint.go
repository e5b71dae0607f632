package gen

import (
	"math"

	"nsgo/pluginapi/libm"
	"nsgo/pluginapi/random"
)

type point struct{ x, y float64 }

func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }
func (p point) dot(q point) float64 { return float64(p.x*q.x) + float64(p.y*q.y) }
func (p point) length() float64     { return math.Sqrt(p.dot(p)) }

// leg is a straight trip, or a pause if its speed is 0.
type leg struct {
	start, end float64
	from, to   point
	speed      float64
}

func (l leg) velocity() point {
	if l.speed == 0 {
		return point{}
	}
	way := l.to.minus(l.from)
	return point{way.x / (l.end - l.start), way.y / (l.end - l.start)}
}

func (l leg) at(time float64) point {
	v := l.velocity()
	return point{l.from.x + float64(v.x*(time-l.start)), l.from.y + float64(v.y*(time-l.start))}
}

// walker draws the legs of the random waypoint model.
type walker struct {
	Movement
	random random.Stream
}

// walk returns one node's legs, which cover the whole duration.
func (w walker) walk() []leg {
	legs := []leg{w.firstLeg()}
	for last := legs[0]; last.end < w.Duration; last = legs[len(legs)-1] {
		if last.speed > 0 && w.Pause > 0 {
			legs = append(legs, w.pause(last.end, last.to))
		} else {
			legs = append(legs, w.trip(last.end, last.to, w.speed()))
		}
	}
	return legs
}

// firstLeg can start in the steady state, so that the mean speed does not decay
// (Yoon, Liu and Noble, "Sound mobility models", MobiCom 2003).
func (w walker) firstLeg() leg {
	place := w.anywhere()
	if w.MaxSpeed == 0 {
		return leg{end: w.Duration, from: place, to: place}
	}
	if !w.SteadyState {
		return w.pause(0, place)
	}
	if w.random.Next() < w.Pause/(w.Pause+w.meanTripTime()) {
		return w.pause(0, place)
	}
	// Slow trips last longer, so more nodes are on one at any instant.
	for {
		if speed := w.speed(); w.random.Next() < w.MinSpeed/speed {
			return w.trip(0, place, speed)
		}
	}
}

func (w walker) anywhere() point {
	return point{w.random.Uniform(0, w.Width), w.random.Uniform(0, w.Height)}
}

func (w walker) trip(start float64, from point, speed float64) leg {
	to := w.anywhere()
	return leg{start, start + to.minus(from).length()/speed, from, to, speed}
}

func (w walker) pause(start float64, at point) leg {
	length := w.Pause
	if w.UniformPause {
		length = w.random.Uniform(0, 2*w.Pause)
	}
	return leg{start: start, end: start + length, from: at, to: at}
}

func (w walker) speed() float64 {
	for {
		speed := w.random.Uniform(w.MinSpeed, w.MaxSpeed)
		if !w.NormalSpeed || w.random.Next() < w.speedWeight(speed) {
			return speed
		}
	}
}

// speedWeight is the density of speeds, scaled to a peak of 1. The normal one is cut off at two deviations.
func (m Movement) speedWeight(speed float64) float64 {
	if !m.NormalSpeed || m.MinSpeed == m.MaxSpeed {
		return 1
	}
	deviations := (speed - (m.MinSpeed+m.MaxSpeed)/2) / ((m.MaxSpeed - m.MinSpeed) / 4)
	return libm.Exp(-deviations * deviations / 2)
}

// meanTripTime is the mean distance times the mean of 1/speed.
func (m Movement) meanTripTime() float64 {
	const steps = 1000
	var slowness, weights float64
	for i := range steps {
		speed := m.MinSpeed + (m.MaxSpeed-m.MinSpeed)*(float64(i)+0.5)/steps
		weight := m.speedWeight(speed)
		slowness, weights = slowness+weight/speed, weights+weight
	}
	return meanDistance(m.Width, m.Height) * slowness / weights
}

// meanDistance is that between two random points of an a by b rectangle.
func meanDistance(a, b float64) float64 {
	d := math.Hypot(a, b)
	return (a*a*a/(b*b)+b*b*b/(a*a)+d*(3-a*a/(b*b)-b*b/(a*a)))/15 + (b*b/a*math.Asinh(a/b)+a*a/b*math.Asinh(b/a))/6
}
