package satellite

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nsgo/plugins/satellite/orbit"
	"nsgo/sdk"
)

type positionKind int

const (
	onGround positionKind = iota
	geostationary
	polar
)

// Position is where a node is, as time passes.
type Position struct {
	sdk.Object
	TimeAdvance float64 `ns:"time_advance_" help:"seconds that all orbits have run when the simulation starts"`

	kind  positionKind
	body  *orbit.Body
	node  *Node
	given []element
	// For a polar satellite: its plane, and the satellite that follows it there.
	plane *int
	next  *Position

	text positionText
}

// element is one of the numbers that fix a position.
type element struct {
	name        string
	least, most float64
	value       float64
}

func positionClass(name, help string, create func() sdk.Instance, commands ...sdk.Command) *sdk.Class {
	return &sdk.Class{
		Name: "Position/Sat/" + name, Help: help, New: create, Commands: append(commands,
			sdk.Command{Name: "setnode", Args: "node", Help: "name its node", Run: func(p *Position, node *Node) { p.node = node }}),
		Script: "if {[Position/Sat info vars time_advance_] eq {}} {Position/Sat set time_advance_ 0}",
	}
}

// VariableSet shares the time advance with all positions.
func (p *Position) VariableSet(name string) {
	if name == "time_advance_" {
		networkOf(p).timeAdvance = p.TimeAdvance
	}
}

// read takes the elements from a list, to so many bits. Those left out are zero.
func (p *Position) read(args []sdk.Word, bits int, elements ...element) ([]float64, error) {
	var words []sdk.Word
	for _, arg := range args {
		words = append(words, arg.Fields()...)
	}
	values := make([]float64, len(elements))
	for i, word := range words[:min(len(words), len(elements))] {
		value, err := strconv.ParseFloat(strings.TrimSpace(string(word)), bits)
		if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
			return values, fmt.Errorf("the %s must be a number, not %q", elements[i].name, word)
		}
		values[i], elements[i].value = value, value
	}
	p.given = elements
	return values, nil
}

// checkRanges follows ns-2 in stopping only for a polar satellite.
func (p *Position) checkRanges() {
	for _, e := range p.given {
		if e.value >= e.least && e.value <= e.most {
			continue
		}
		limits := fmt.Sprintf("from %g to %g", e.least, e.most)
		if math.IsInf(e.most, 1) {
			limits = fmt.Sprintf("at least %g", e.least)
		} else if whole := math.Ceil(e.most); whole != e.most {
			limits = fmt.Sprintf("at least %g and below %g", e.least, whole)
		}
		problem := fmt.Sprintf("the %s of node %d is %.7g; it must be %s", e.name, p.node.id, e.value, limits)
		if p.kind == polar {
			p.Failf("%s", problem)
		}
		p.Warnf("%s", problem)
	}
}

func longitudeElement() element { return element{name: "longitude", least: -180, most: 180} }

// ns-2 reads a geostationary position in double precision, and the others in single.
const (
	single = 32
	double = 64
)

type terminalPosition struct {
	Position
}

func terminalPositionClass() *sdk.Class {
	return positionClass("Term", "a point on the ground: {latitude longitude}", func() sdk.Instance { return &terminalPosition{} })
}

func (p *terminalPosition) Init(args []sdk.Word) error {
	at, err := p.read(args, single, element{name: "latitude", least: -90, most: 90}, longitudeElement())
	p.kind, p.body = onGround, orbit.Terminal(at[0], at[1])
	return err
}

type geoPosition struct {
	Position
}

func geoPositionClass() *sdk.Class {
	return positionClass("Geo", "a geostationary orbit: longitude", func() sdk.Instance { return &geoPosition{} })
}

func (p *geoPosition) Init(args []sdk.Word) error {
	at, err := p.read(args, double, longitudeElement())
	p.kind, p.body = geostationary, orbit.Geostationary(at[0])
	return err
}

type polarPosition struct {
	Position
	Plane int `ns:"plane_=0" help:"the number of its orbital plane"`
}

func polarPositionClass() *sdk.Class {
	return positionClass("Polar", "a circular orbit: {altitude inclination longitude alpha plane}",
		func() sdk.Instance { return &polarPosition{} },
		sdk.Command{Name: "set_next", Args: "position", Help: "name the satellite that follows it", Run: func(p, next *polarPosition) {
			p.next = &next.Position
		}})
}

func (p *polarPosition) Init(args []sdk.Word) error {
	at, err := p.read(args, single,
		element{name: "altitude", most: math.Inf(1)}, element{name: "inclination", most: 180}, longitudeElement(),
		element{name: "alpha", most: math.Nextafter(360, 0)}, element{name: "plane", least: math.MinInt32, most: math.MaxInt32})
	p.kind, p.body, p.plane = polar, orbit.Inclined(at[0], at[1], at[2], at[3]), &p.Plane
	if plane := at[4]; plane != 0 {
		p.Plane = int(plane)
	}
	return err
}
