// Package layout places the nodes of a graph in the plane. It minimises stress by stochastic gradient
// descent (Zheng, Pawar and Goodman, 2019), around the parts whose shape is given.
package layout

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
)

// Point is x + iy, in lengths of one edge.
type Point = complex128

// Edge joins two nodes by their indices.
type Edge struct {
	From, To int
	// Offset, unless 0, is where To must lie from From. An edge that closes a loop gives way.
	Offset Point
}

// Place returns a position for each node. The same graph always gives the same positions.
func Place(nodes int, edges []Edge) []Point {
	random := rand.New(rand.NewPCG(1, 1))
	points := make([]Point, nodes)
	for i := range points {
		points[i] = complex(random.Float64(), random.Float64())
	}
	bodies := rigidBodies(nodes, edges)
	if len(bodies) == 1 && len(bodies[0]) == nodes {
		bodies[0].restore(points)
		return points
	}
	springs, longest := springsOf(nodes, edges)
	random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
	// Chains straighten slowly, and a small graph can afford to wait for that.
	const fewestEpochs, mostEpochs, work, lastStep = 40, 2000, 2_000_000, 0.02
	epochs := min(max(work/(len(springs)+1), fewestEpochs), mostEpochs)
	for epoch := range epochs {
		step := longest * longest * math.Pow(lastStep/(longest*longest), float64(epoch)/float64(epochs-1))
		for _, s := range springs {
			s.relax(points, step)
		}
		for _, body := range bodies {
			body.restore(points)
		}
	}
	if len(bodies) == 0 {
		level(points)
	}
	return points
}

// level turns the points so that their longest axis is horizontal, with the first on the left.
func level(points []Point) {
	var centre, spread Point
	for _, p := range points {
		centre += p / complex(float64(len(points)), 0)
	}
	for _, p := range points {
		spread += (p - centre) * (p - centre)
	}
	turn := cmplx.Rect(1, -cmplx.Phase(spread)/2)
	if len(points) > 0 && real((points[0]-centre)*turn) > 0 {
		turn = -turn
	}
	for i, p := range points {
		points[i] = (p - centre) * turn
	}
}
