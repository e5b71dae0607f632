// Package chart draws series as SVG or PNG, and reads them from traces and xgraph's data files.
//
// It lays out its own axes: gonum's plot loads a dozen fonts in its init, which slows the start of every run.
package chart

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/opentype"
)

// Chart is some series on one pair of axes.
type Chart struct {
	Title, XLabel, YLabel string
	// Categories, if any, name the positions 0, 1, 2... along the x axis.
	Categories []string
	Series     []*Series

	variables []string // the traced ones among the series
}

// Point is a place on a chart, or on its canvas.
type Point struct {
	X, Y float64
}

// Series is one line.
type Series struct {
	Name   string
	Points []Point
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
	s.Points = append(s.Points, Point{X: x, Y: y})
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

// Write draws the chart in the format that the path's extension names.
func (c *Chart) Write(path string) error {
	format := strings.ToLower(filepath.Ext(path))
	if format != ".svg" && format != ".png" {
		return fmt.Errorf("%s must end in .svg or .png", path)
	}
	typeface, err := opentype.Parse(liberationsansregular.TTF)
	if err != nil {
		return err
	}
	var surface canvas = newSVG()
	if format == ".png" {
		surface = newPNG()
	}
	var image bytes.Buffer
	if err = c.draw(surface, typeface); err == nil {
		err = surface.writeTo(&image)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, image.Bytes(), 0o666)
}
