package gen

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
)

func crowd() Movement {
	return Movement{Nodes: 12, Width: 700, Height: 500, Duration: 100, Pause: 2, MinSpeed: 1, MaxSpeed: 20, Range: 250, Seed: 5}
}

func text(t *testing.T, file interface{ Write(io.Writer) error }) string {
	t.Helper()
	var out strings.Builder
	if err := file.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func legAt(legs []leg, time float64) leg {
	return legs[slices.IndexFunc(legs, func(l leg) bool { return l.end > time })]
}

func TestSeedDecidesMovement(t *testing.T) {
	other := crowd()
	other.Seed++
	_, first, _ := strings.Cut(text(t, crowd()), "$node")
	_, again, _ := strings.Cut(text(t, crowd()), "$node")
	_, different, _ := strings.Cut(text(t, other), "$node")
	if first != again || first == different {
		t.Errorf("same seed, same file: %t; other seed, same file: %t", first == again, first == different)
	}
}

func TestHopCountsFollowThePositions(t *testing.T) {
	m := crowd()
	walker, walks := walker{m, newStirredStream(m.Seed)}, make([][]leg, m.Nodes)
	for i := range walks {
		walks[i] = walker.walk()
	}
	lines := strings.Split(text(t, m), "\n")
	for now := 0.5; now < m.Duration; now += 7 {
		told := map[[2]int]int32{}
		for _, line := range lines {
			var at float64
			var a, b int
			var hops int32
			_, _ = fmt.Sscanf(line, "$ns_ at %f", &at)
			if _, args, found := strings.Cut(line, "set-dist"); found && at <= now {
				_, _ = fmt.Sscanf(args, "%d %d %d", &a, &b, &hops)
				told[[2]int{a, b}] = hops
			}
		}
		g := newGraph(m.Nodes)
		for a := range walks {
			for b := range a {
				if legAt(walks[a], now).at(now).minus(legAt(walks[b], now).at(now)).length() < m.Range {
					g.link(linkChange{a: a, b: b, up: true})
				}
			}
		}
		for b := range walks {
			g.search(b)
			for a := range b {
				if got := told[[2]int{a, b}]; got != g.hops[b][a] {
					t.Fatalf("at %g s the file has %d hops from %d to %d, want %d", now, got, a, b, g.hops[b][a])
				}
			}
		}
	}
}

func TestSteadyStateKeepsItsMeanSpeed(t *testing.T) {
	m := crowd()
	m.SteadyState, m.Duration, m.Pause = true, 1000, 20
	const nodes = 4000
	walker := walker{m, newStirredStream(1)}
	var early, late float64
	for range nodes {
		legs := walker.walk()
		early, late = early+legAt(legs, 0).speed/nodes, late+legAt(legs, 999).speed/nodes
	}
	if math.Abs(early-late) > 0.3 {
		t.Errorf("the mean speed goes from %.2f to %.2f", early, late)
	}
}

func TestTrafficNamesOnlyNodesThatExist(t *testing.T) {
	wrapped := false
	for seed := 1; seed < 20; seed++ {
		for _, c := range (Traffic{Nodes: 3, Connections: 9, Seed: seed}).choose() {
			if c.to >= 3 || c.to == c.from {
				t.Errorf("seed %d connects %d to %d", seed, c.from, c.to)
			}
			wrapped = wrapped || c.to < c.from
		}
	}
	if !wrapped {
		t.Error("the last nodes never send")
	}
}

func radio(model string, distance float64) Threshold {
	return Threshold{model, distance, 0.28183815, 914e6, 1, 1, 1, 1.5, 1.5, 2, 4, 1, 0.95}
}

func TestThresholds(t *testing.T) {
	for want, threshold := range map[string]Threshold{
		"3.65262e-10": radio("TwoRayGround", 250),
		"1.55924e-11": radio("TwoRayGround", 550),
		"7.69113e-08": radio("TwoRayGround", 50),
		"3.07645e-09": radio("FreeSpace", 250),
		"4.22658e-09": radio("Shadowing", 100),
	} {
		if got := text(t, threshold); !strings.Contains(got, " "+want+" ") {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}

func TestBadInputWritesNothing(t *testing.T) {
	with := func(change func(*Movement)) Movement {
		m := crowd()
		change(&m)
		return m
	}
	for want, file := range map[string]interface{ Write(io.Writer) error }{
		"the width is NaN":  with(func(m *Movement) { m.Width = math.NaN() }),
		"above the highest": with(func(m *Movement) { m.MinSpeed = 30 }),
		"no steady state":   with(func(m *Movement) { m.MinSpeed, m.SteadyState = 0, true }),
		"less time":         with(func(m *Movement) { m.Duration = 1e12 }),
		"give cbr or tcp":   Traffic{Kind: "udp"},
		"give FreeSpace":    radio("Nakagami", 1),
	} {
		var out strings.Builder
		if err := file.Write(&out); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("got %v and %d bytes, want an error with %q", err, out.Len(), want)
		}
	}
}
