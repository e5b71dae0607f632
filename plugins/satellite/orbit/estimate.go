package orbit

import "math"

// relativeError bounds how far an estimate is from the exact point, as a part of
// its radius. Most of the true error, some 3e-13, comes from ns-2's short π.
const relativeError = 1e-10

type estimate struct {
	time float64
	point
}

func (b *Body) estimateAt(time float64) *point {
	if b.estimated.time != time {
		b.estimated = estimate{time, b.quickPoint(time)}
	}
	return &b.estimated.point
}

func (b *Body) quickPoint(time float64) point {
	// At the top and bottom of an orbit the exact formula is ill-conditioned, and may even pick the wrong side.
	const nearTop = 1e-3
	sin, cos := math.Sincos(b.angleAt(time))
	switch {
	case !b.inclined:
		return point{b.radius * b.sinTilt * cos, b.radius * b.sinTilt * sin, b.radius * b.cosTilt}
	case math.Abs(cos) < nearTop:
		return b.pointAt(time)
	}
	along, across := b.radius*cos, b.radius*sin*b.cosTilt
	return point{along*b.cosAscension - across*b.sinAscension, along*b.sinAscension + across*b.cosAscension, b.radius * sin * b.sinTilt}
}

// distanceRange brackets the exact distance.
func distanceRange(a, b *Body, time float64) (least, most float64) {
	near, margin := a.estimateAt(time).distanceTo(*b.estimateAt(time)), (a.radius+b.radius)*relativeError
	return near - margin, near + margin
}

// Delay is the seconds that light takes between two bodies.
func Delay(a, b *Body, time float64) float64 {
	const stepsPerKm = resolution / lightSpeed
	least, most := distanceRange(a, b, time)
	// Both ends are above -0.5 steps, so cutting off the fraction rounds down.
	if steps := int64(least*stepsPerKm + 0.5); steps == int64(most*stepsPerKm+0.5) && steps >= 0 {
		return float64(steps) / resolution
	}
	return exactDelay(a, b, time)
}

// Nearer reports whether a is nearer than b to from.
func Nearer(a, b, from *Body, time float64) bool {
	leastA, mostA := distanceRange(a, from, time)
	leastB, mostB := distanceRange(b, from, time)
	if mostA < leastB || mostB < leastA {
		return mostA < leastB
	}
	return distance(a, from, time) < distance(b, from, time)
}

// InSight reports whether the line between two satellites passes above the atmosphere.
func InSight(a, b *Body, time float64) bool {
	least, most := distanceRange(a, b, time)
	if sure := clearsAtmosphere(a.radius, most); sure == clearsAtmosphere(a.radius, max(least, 0)) {
		return sure
	}
	return clearsAtmosphere(a.radius, distance(a, b, time))
}

// Elevation is the radians by which a satellite stands above a terminal's horizon, or 0 if it is not above mask.
func Elevation(satellite, terminal *Body, time, mask float64) float64 {
	if least, _ := distanceRange(satellite, terminal, time); least > satellite.horizon() {
		return 0
	}
	if elevation := exactElevation(satellite, terminal, time); elevation > mask {
		return elevation
	}
	return 0
}

// BeyondLatitude reports whether the body is more than so many radians north or south.
func (b *Body) BeyondLatitude(time, limit float64) bool {
	excess := math.Abs(b.estimateAt(time).z)/b.radius - math.Sin(limit)
	if math.Abs(excess) > relativeError && math.Abs(limit) < pi/2 {
		return excess > 0
	}
	return math.Abs(b.Latitude(time)) > limit
}
