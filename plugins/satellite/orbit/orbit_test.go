package orbit

import (
	"math"
	"math/rand/v2"
	"testing"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestAGeostationarySatelliteStaysOverhead(t *testing.T) {
	satellite, terminal := Geostationary(-100), Terminal(0, -100)
	for _, time := range []float64{0, 1000, 50000, 200000} {
		near(t, "longitude", Degrees(satellite.Longitude(time)), -100, 1e-9)
		near(t, "delay", Delay(satellite, terminal, time), 0.11936903, 0) // 35786 km at 299793 km/s
	}
}

func TestAnInclinedOrbitPeaksAtItsInclination(t *testing.T) {
	satellite := Inclined(780, 53, 20, 0)
	near(t, "period", satellite.Period(), 6026.96, 0.01)
	near(t, "latitude after a quarter", Degrees(satellite.Latitude(satellite.Period()/4)), 53, 1e-6)
	near(t, "latitude after three quarters", Degrees(satellite.Latitude(satellite.Period()*3/4)), -53, 1e-6)
	near(t, "longitude after one orbit", Degrees(satellite.Longitude(satellite.Period())), 20-25.181, 1e-3)
}

func TestElevation(t *testing.T) {
	satellite := Geostationary(0)
	near(t, "elevation at 45° north", Degrees(Elevation(satellite, Terminal(45, 0), 0, 0)), 38.17, 0.01)
	near(t, "elevation under a mask of 40°", Elevation(satellite, Terminal(45, 0), 0, Radians(40)), 0, 0)
	near(t, "elevation beyond the horizon", Elevation(satellite, Terminal(82, 0), 0, 0), 0, 0)
}

func TestTheAtmosphereBlocksALongLink(t *testing.T) {
	// At 780 km the line between two satellites grazes 150 km when they are 48.4° apart.
	for apart, want := range map[float64]bool{48: true, 49: false} {
		if got := InSight(Inclined(780, 60, 0, 0), Inclined(780, 60, 0, apart), 100); got != want {
			t.Errorf("satellites %v° apart: in sight is %v", apart, got)
		}
	}
}

func randomBody(r *rand.Rand) *Body {
	longitude := 360*r.Float64() - 180
	switch r.IntN(5) {
	case 0:
		return Terminal(180*r.Float64()-90, longitude)
	case 1:
		return Geostationary(longitude)
	case 2: // over a pole or the equator at time 0
		return Inclined(780, 90, longitude, 90*float64(r.IntN(4)))
	}
	return Inclined(300+20000*r.Float64(), 180*r.Float64(), longitude, 360*r.Float64())
}

func TestEstimatesGiveTheExactAnswers(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 50000 {
		a, b, time := randomBody(r), randomBody(r), float64(r.IntN(4))*math.Exp(20*r.Float64()-8)
		if off := a.estimateAt(time).distanceTo(a.pointAt(time)); off > a.radius*relativeError/10 {
			t.Fatalf("%+v: the estimate is %v km off", a, off)
		}
		if got, want := Delay(a, b, time), exactDelay(a, b, time); got != want {
			t.Fatalf("%+v to %+v: delay %v, want %v", a, b, got, want)
		}
		latitude := math.Abs(a.Latitude(time))
		if a.BeyondLatitude(time, latitude) || !a.BeyondLatitude(time, latitude-1e-13) {
			t.Fatalf("%+v is not just at the latitude %v", a, latitude)
		}
	}
}
