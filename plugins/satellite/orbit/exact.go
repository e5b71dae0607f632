package orbit

import (
	"math"

	"nsgo/pluginapi/libm"
)

// resolution is the steps to a km or a second, to which ns-2 rounds distances and delays.
const resolution = 1e8

func rounded(x float64) float64 { return math.Floor(float64(x*resolution)+0.5) / resolution }

// point is in km from the Earth's centre; z is north.
type point struct {
	x, y, z float64
}

func square(x float64) float64 { return float64(x * x) }

func (p point) distanceTo(q point) float64 {
	return math.Sqrt(square(p.x-q.x) + square(p.y-q.y) + square(p.z-q.z))
}

func (b *Body) pointAt(time float64) point {
	at := b.placeAt(time)
	fromAxis := b.radius * libm.Sin(at.colatitude)
	return point{
		float64(fromAxis * libm.Cos(at.azimuth)), float64(fromAxis * libm.Sin(at.azimuth)), float64(b.radius * libm.Cos(at.colatitude)),
	}
}

func distance(a, b *Body, time float64) float64 {
	return rounded(a.pointAt(time).distanceTo(b.pointAt(time)))
}

func exactDelay(a, b *Body, time float64) float64 { return rounded(distance(a, b, time) / lightSpeed) }

// horizon is how far the body is from the points of the ground that see it set.
func (b *Body) horizon() float64 { return math.Sqrt(square(b.radius) - earthRadius*earthRadius) }

func exactElevation(satellite, terminal *Body, time float64) float64 {
	slant, radius := distance(satellite, terminal, time), satellite.radius
	if !(slant < satellite.horizon()) {
		return 0
	}
	atCentre := libm.Acos((earthRadius*earthRadius + square(radius) - square(slant)) / (2 * earthRadius * radius))
	return libm.Acos(libm.Sin(atCentre) * radius / slant)
}

// clearsAtmosphere takes both ends of a link to be at one radius, as ns-2 does.
func clearsAtmosphere(radius, length float64) bool {
	return math.Sqrt(square(radius)-square(length/2)) >= earthRadius+atmosphere
}
