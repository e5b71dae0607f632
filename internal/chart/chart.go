// Package chart draws series as SVG or PNG, and reads them from traces and xgraph's data files.
package chart

import (
	"bytes"
	"errors"
	"fmt"
	"image/color"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Chart is some series on one pair of axes.
type Chart struct {
	Title, XLabel, YLabel string
	// Categories, if any, name the positions 0, 1, 2... along the x axis.
	Categories []string
	Series     []*Series

	variables []string // the traced ones among the series
}

// Series is one line.
type Series struct {
	Name   string
	Points plotter.XYs
	// Margins, if any, are the half-widths of error bars.
	Margins []float64
	// Steps means that each value holds until the next. Dots means no line at all.
	Steps, Dots bool
}

// Add adds a point, unless it has no value.
func (s *Series) Add(x, y float64) (added bool) {
	if sum := x + y; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return false
	}
	s.Points = append(s.Points, plotter.XY{X: x, Y: y})
	return true
}

// Named returns the series of a name, adding it if it is new.
func (c *Chart) Named(name string) *Series {
	i := slices.IndexFunc(c.Series, func(s *Series) bool { return s.Name == name })
	if i < 0 {
		i, c.Series = len(c.Series), append(c.Series, &Series{Name: name})
	}
	return c.Series[i]
}

// colourOf takes Okabe and Ito's colours, which the colour-blind can tell apart.
func colourOf(i int) color.Color {
	palette := []uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000}
	rgb := palette[i%len(palette)]
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}
}

// Write draws the chart in the format that the path's extension names.
func (c *Chart) Write(path string) error {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if format != "svg" && format != "png" {
		return fmt.Errorf("%s must end in .svg or .png", path)
	}
	p, err := c.plot()
	if err != nil {
		return err
	}
	var image bytes.Buffer
	canvas, err := draw.NewFormattedCanvas(10*vg.Inch, 5.6*vg.Inch, format)
	if err == nil {
		const margin = 10
		whole := draw.New(canvas)
		whole.SetColor(color.White)
		whole.Fill(whole.Path())
		p.Draw(draw.Crop(whole, margin, -margin, margin, -margin))
		_, err = canvas.WriteTo(&image)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, image.Bytes(), 0o666)
}

func (c *Chart) plot() (*plot.Plot, error) {
	const mostInLegend = 12
	series := slices.DeleteFunc(slices.Clone(c.Series), func(s *Series) bool { return len(s.Points) == 0 })
	if len(series) == 0 {
		return nil, errors.New("there is nothing to plot")
	}
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = c.Title, c.XLabel, c.YLabel
	p.Title.TextStyle.Font.Variant, p.Legend.TextStyle.Font.Variant, p.Title.Padding = "Sans", "Sans", 8
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font.Variant, axis.Tick.Label.Font.Variant, axis.Tick.Marker = "Sans", "Sans", roundTicks{}
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 230}, color.Gray{Y: 230}
	p.Add(grid)
	p.Legend.Top, p.Legend.Padding = true, 4
	listed := 0
	for i, s := range series {
		sample, err := s.draw(p, colourOf(i))
		if err != nil {
			return nil, err
		}
		if s.Name != "" && len(series) <= mostInLegend {
			p.Legend.Add(s.Name, sample)
			listed++
		}
	}
	p.Y.Min = min(p.Y.Min, 0)
	p.Y.Max += (p.Y.Max - p.Y.Min) * 0.05 * float64(1+listed) // room for the legend
	if c.Categories != nil {
		p.NominalX(c.Categories...)
		p.X.Min, p.X.Max = -0.5, float64(len(c.Categories))-0.5
	}
	if math.IsInf(p.X.Max-p.X.Min, 0) || math.IsInf(p.Y.Max-p.Y.Min, 0) {
		return nil, errors.New("the values are too large to plot")
	}
	return p, nil
}

func (s *Series) draw(p *plot.Plot, colour color.Color) (plot.Thumbnailer, error) {
	line, dots, err := plotter.NewLinePoints(s.Points)
	if err != nil {
		return nil, err
	}
	line.Color, line.Width, dots.Color, dots.Shape, dots.Radius = colour, 1.3, colour, draw.CircleGlyph{}, 1.5
	if s.Steps {
		line.StepStyle = plotter.PostStep
	}
	if s.Margins != nil {
		margins := make(plotter.YErrors, len(s.Margins))
		for i, margin := range s.Margins {
			margins[i].Low, margins[i].High = margin, margin
		}
		bars, err := plotter.NewYErrorBars(struct {
			plotter.XYs
			plotter.YErrors
		}{s.Points, margins})
		if err != nil {
			return nil, err
		}
		bars.Color, bars.CapWidth, dots.Radius = colour, 8, 3.5
		p.Add(bars, dots)
	}
	if s.Dots || len(s.Points) == 1 {
		p.Add(dots)
		return dots, nil
	}
	p.Add(line)
	return line, nil
}

// roundTicks marks an axis at multiples of 1, 2 or 5, more densely than gonum's three labels.
type roundTicks struct{}

func (roundTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	const most = 10
	step := math.Pow(10, math.Floor(math.Log10((high-low)/most)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > most {
			step *= factor
		}
	}
	for i := range most + 1 {
		if value := (math.Ceil(low/step) + float64(i)) * step; value <= high {
			ticks = append(ticks, plot.Tick{Value: value, Label: fmt.Sprintf("%.9g", value)})
		}
	}
	return ticks
}
