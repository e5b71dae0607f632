// Package orbit is the geometry of satellite networks (manual section 17.1):
// circular orbits about a round Earth, in a frame in which the Earth turns.
//
// Its results are ns-2's to the last bit, which takes slow trigonometry. So each
// question is first put to a quick estimate, and worked out in full only if the
// estimate is too near a boundary to settle it.
package orbit

import (
	"math"

	"nsgo/pluginapi/libm"
)

// The constants, with ns-2's values. Lengths are in km.
const (
	earthRadius           = 6378
	geostationaryAltitude = 35786
	// atmosphere is the height below which a link between satellites is blocked.
	atmosphere    = 150
	siderealDay   = 86164    // s
	gravitational = 398601.2 // km³/s²
	lightSpeed    = 299793   // km/s

	pi       float64 = 3.1415926535897 // ns-2 cuts it short
	fullTurn         = 2 * pi
)

// Radians converts from degrees.
func Radians(degrees float64) float64 { return degrees * pi / 180 }

// Degrees converts from radians.
func Degrees(radians float64) float64 { return radians * 180 / pi }

// Body is something that circles the Earth's axis with the ground, or circles its centre in an inclined plane.
type Body struct {
	radius, period float64
	// start is the angle round its circle at time 0.
	start float64

	inclined   bool
	ascension  float64 // the azimuth at which an inclined orbit crosses the equator northwards
	colatitude float64 // of a body that turns with the Earth
	// The sine and cosine of the inclination or of the colatitude, and of the ascension.
	sinTilt, cosTilt, sinAscension, cosAscension float64

	exact     place
	estimated estimate
}

// place is where a body is at a time, in spherical coordinates.
type place struct {
	time, colatitude, azimuth float64
}

// Terminal is a point on the ground. Angles are in degrees.
func Terminal(latitude, longitude float64) *Body {
	return turningWithEarth(earthRadius, Radians(90-latitude), longitude)
}

// Geostationary is a satellite that stays over a point of the equator.
func Geostationary(longitude float64) *Body {
	return turningWithEarth(earthRadius+geostationaryAltitude, pi/2, longitude)
}

func turningWithEarth(radius, colatitude, longitude float64) *Body {
	b := newBody(radius, siderealDay, eastward(longitude), colatitude)
	b.colatitude = colatitude
	return b
}

// Inclined is a satellite whose orbit crosses the equator northwards at a
// longitude, and which starts phase degrees past that crossing.
func Inclined(altitude, inclination, longitude, phase float64) *Body {
	radius := altitude + earthRadius
	b := newBody(radius, fullTurn*math.Sqrt(radius*radius*radius/gravitational), Radians(phase), Radians(inclination))
	b.inclined, b.ascension = true, eastward(longitude)
	b.sinAscension, b.cosAscension = math.Sincos(b.ascension)
	return b
}

func newBody(radius, period, start, tilt float64) *Body {
	return &Body{
		radius: radius, period: period, start: start, sinTilt: libm.Sin(tilt), cosTilt: libm.Cos(tilt),
		exact: place{time: math.NaN()}, estimated: estimate{time: math.NaN()},
	}
}

func eastward(longitude float64) float64 {
	if longitude < 0 {
		longitude += 360
	}
	return Radians(longitude)
}

// Period is the seconds that the body takes to go round once.
func (b *Body) Period() float64 { return b.period }

func turned(time, period float64) float64 {
	return float64(libm.Mod(time, period) / period * fullTurn)
}

func (b *Body) angleAt(time float64) float64 {
	return libm.Mod(b.start+turned(time, b.period), fullTurn)
}

func (b *Body) placeAt(time float64) place {
	if b.exact.time == time {
		return b.exact
	}
	angle := b.angleAt(time)
	b.exact = place{time, b.colatitude, angle}
	if b.inclined {
		azimuth := libm.Atan(b.cosTilt*libm.Tan(angle)) + b.ascension
		if headingSouth := angle > pi/2 && angle < 3*pi/2; headingSouth {
			azimuth += pi
		}
		b.exact = place{time, pi/2 - libm.Asin(b.sinTilt*libm.Sin(angle)), libm.Mod(azimuth+fullTurn, fullTurn)}
	}
	return b.exact
}

// Latitude is in radians, north of the equator.
func (b *Body) Latitude(time float64) float64 { return pi/2 - b.placeAt(time).colatitude }

// Longitude is in radians, from -π to π, east of Greenwich.
func (b *Body) Longitude(time float64) float64 {
	const negligible = 0.0001 // ns-2 never prints -0.00
	longitude := libm.Mod(b.placeAt(time).azimuth-turned(time, siderealDay), fullTurn)
	switch {
	case longitude < -pi:
		longitude += fullTurn
	case longitude > pi:
		longitude -= fullTurn
	}
	if math.Abs(longitude) < negligible {
		return 0
	}
	return longitude
}

// WithinLongitude reports whether two bodies are less than so many radians apart in longitude.
func WithinLongitude(a, b *Body, time, limit float64) bool {
	apart := math.Abs(a.Longitude(time) - b.Longitude(time))
	return apart < limit || apart > fullTurn-limit
}
