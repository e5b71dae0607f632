package chart

import (
	"errors"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/font/opentype"
)

// Lengths in pixels.
const (
	titleSize, textSize = 17, 14
	margin, gap         = 16, 6
	lineThickness       = 1.7
	sampleLength        = 26
)

const mostInLegend = 12

// colourOf takes Okabe and Ito's colours, which the colour-blind can tell apart.
func colourOf(i int) color.RGBA {
	palette := []uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000}
	rgb := palette[i%len(palette)]
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}
}

func grey(level uint8) color.RGBA { return color.RGBA{R: level, G: level, B: level, A: 0xff} }

// drawing is a chart on its way to a canvas.
type drawing struct {
	canvas
	x, y axis
	text label // with no words
}

func (c *Chart) draw(surface canvas, typeface *opentype.Font) error {
	series := slices.DeleteFunc(slices.Clone(c.Series), func(s *Series) bool { return len(s.Points) == 0 })
	if len(series) == 0 {
		return errors.New("there is nothing to plot")
	}
	var legend []int
	for i, s := range series {
		if s.Name != "" && len(series) <= mostInLegend {
			legend = append(legend, i)
		}
	}
	d := &drawing{canvas: surface}
	text, textErr := labelIn(typeface, textSize)
	title, titleErr := labelIn(typeface, titleSize)
	if err := errors.Join(textErr, titleErr, d.fit(series, len(legend), len(c.Categories))); err != nil {
		return err
	}
	d.text, title.text = text, c.Title
	d.frame(c)
	d.write(title, Point{width / 2, margin + titleSize - gap}, 0.5)
	for i, s := range series {
		d.series(s, colourOf(i))
	}
	for row, i := range legend {
		d.legendRow(row, series[i], colourOf(i))
	}
	return nil
}

func labelIn(typeface *opentype.Font, size float64) (label, error) {
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: size, DPI: 72})
	return label{size: size, face: face}, err
}

func (d *drawing) words(text string) label { return label{text, d.text.size, d.text.face} }

// fit chooses the ranges of the axes.
func (d *drawing) fit(series []*Series, legendRows, categories int) error {
	d.x, d.y = emptyAxis(), emptyAxis()
	d.y.cover(0)
	for _, s := range series {
		for i, point := range s.Points {
			d.x.cover(point.X)
			d.y.cover(point.Y - s.marginAt(i))
			d.y.cover(point.Y + s.marginAt(i))
		}
	}
	if d.y.high == d.y.low {
		d.y.high = 1
	}
	const shareOfRow = 0.05
	d.y.high += (d.y.high - d.y.low) * shareOfRow * float64(1+legendRows)
	if d.x.widen(); categories > 0 {
		d.x.low, d.x.high = -0.5, float64(categories)-0.5
	} else if slices.ContainsFunc(series, (*Series).hasDots) { // keeps them off the frame
		room := (d.x.high - d.x.low) / 40
		d.x.low, d.x.high = d.x.low-room, d.x.high+room
	}
	if lengths := (d.x.high - d.x.low) + (d.y.high - d.y.low); math.IsInf(lengths, 0) || math.IsNaN(lengths) {
		return errors.New("the values are too large to plot")
	}
	return nil
}

func (s *Series) marginAt(i int) float64 {
	if s.Margins == nil {
		return 0
	}
	return s.Margins[i]
}

// frame places the axes, and draws them with their grid and labels.
func (d *drawing) frame(c *Chart) {
	xTicks, yTicks := d.x.ticks(), d.y.ticks()
	if len(c.Categories) > 0 {
		xTicks = nil
		for i, name := range c.Categories {
			xTicks = append(xTicks, tick{float64(i), name})
		}
	}
	widest := 0.0
	for _, mark := range yTicks {
		widest = max(widest, d.words(mark.name).width())
	}
	left, right := margin+textSize+3*gap+widest, float64(width-2*margin)
	top, bottom := float64(margin), float64(height-margin-2*textSize-3*gap)
	if c.Title != "" {
		top += titleSize + gap
	}
	d.x.from, d.x.to, d.y.from, d.y.to = left, right, bottom, top

	ink, grid := grey(0), grey(230)
	for _, mark := range xTicks {
		x := d.x.pixel(mark.value)
		d.line([]Point{{x, top}, {x, bottom}}, grid, 1)
		d.line([]Point{{x, bottom}, {x, bottom + gap}}, ink, 1)
		d.write(d.words(mark.name), Point{x, bottom + gap + textSize}, 0.5)
	}
	for _, mark := range yTicks {
		y := d.y.pixel(mark.value)
		d.line([]Point{{left, y}, {right, y}}, grid, 1)
		d.line([]Point{{left - gap, y}, {left, y}}, ink, 1)
		d.write(d.words(mark.name), Point{left - 1.5*gap, y + baselineDrop}, 1)
	}
	d.line([]Point{{left, top}, {left, bottom}, {right, bottom}}, ink, 1)
	d.write(d.words(c.XLabel), Point{(left + right) / 2, height - margin}, 0.5)
	d.writeUpwards(d.words(c.YLabel), Point{margin + textSize, (top + bottom) / 2})
}

// baselineDrop is how far the baseline of a digit lies below its middle.
const baselineDrop = 0.35 * textSize

func (d *drawing) place(x, y float64) Point { return Point{d.x.pixel(x), d.y.pixel(y)} }

func (s *Series) hasLine() bool { return !s.Dots && len(s.Points) > 1 }

func (s *Series) hasDots() bool { return s.Margins != nil || !s.hasLine() }

func (s *Series) dotRadius() float64 {
	if s.Margins != nil {
		return 4.5
	}
	return 2
}

func (d *drawing) series(s *Series, colour color.RGBA) {
	var path []Point
	for i, point := range s.Points {
		at := d.place(point.X, point.Y)
		if s.Steps && i > 0 {
			path = append(path, Point{at.X, path[len(path)-1].Y})
		}
		path = append(path, at)
		if s.Margins != nil {
			d.errorBar(d.place(point.X, point.Y-s.Margins[i]), d.place(point.X, point.Y+s.Margins[i]), colour)
		}
		if s.hasDots() {
			d.dot(at, colour, s.dotRadius())
		}
	}
	if s.hasLine() {
		d.line(path, colour, lineThickness)
	}
}

func (d *drawing) errorBar(low, high Point, colour color.RGBA) {
	d.line([]Point{low, high}, colour, 1)
	for _, end := range []Point{low, high} {
		d.line([]Point{{end.X - gap, end.Y}, {end.X + gap, end.Y}}, colour, 1)
	}
}

func (d *drawing) legendRow(row int, s *Series, colour color.RGBA) {
	right, y := d.x.to-gap, d.y.to+(float64(row)+0.6)*(textSize+gap)
	if s.hasLine() {
		d.line([]Point{{right - sampleLength, y}, {right, y}}, colour, lineThickness)
	} else {
		d.dot(Point{right - sampleLength/2, y}, colour, s.dotRadius())
	}
	d.write(d.words(s.Name), Point{right - sampleLength - gap, y + baselineDrop}, 1)
}
