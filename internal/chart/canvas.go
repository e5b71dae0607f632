package chart

import (
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strings"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/font"
)

// The size of a canvas, in pixels.
const width, height = 960, 540

// canvas is a white picture with its origin at the top left.
type canvas interface {
	line(points []Point, colour color.RGBA, thickness float64)
	dot(centre Point, colour color.RGBA, radius float64)
	// write puts a share of the label's width before a point on its baseline.
	write(text label, at Point, share float64)
	// writeUpwards centres the label on the point.
	writeUpwards(text label, at Point)
	writeTo(file io.Writer) error
}

// label is text in a size.
type label struct {
	text string
	size float64
	face font.Face
}

func (l label) width() float64 { return float64(font.MeasureString(l.face, l.text).Ceil()) }

type pngCanvas struct {
	*gg.Context
}

func newPNG() pngCanvas {
	c := pngCanvas{gg.NewContext(width, height)}
	c.SetColor(color.White)
	c.Clear()
	return c
}

func (c pngCanvas) line(points []Point, colour color.RGBA, thickness float64) {
	for _, point := range points {
		c.LineTo(point.X, point.Y)
	}
	c.SetColor(colour)
	c.SetLineWidth(thickness)
	c.Stroke()
}

func (c pngCanvas) dot(centre Point, colour color.RGBA, radius float64) {
	c.DrawCircle(centre.X, centre.Y, radius)
	c.SetColor(colour)
	c.Fill()
}

func (c pngCanvas) write(text label, at Point, share float64) {
	c.SetColor(color.Black)
	c.SetFontFace(text.face)
	c.DrawString(text.text, math.Round(at.X-share*text.width()), math.Round(at.Y))
}

func (c pngCanvas) writeUpwards(text label, at Point) {
	at = Point{math.Round(at.X), math.Round(at.Y)}
	c.Push()
	c.RotateAbout(-math.Pi/2, at.X, at.Y)
	c.write(text, at, 0.5)
	c.Pop()
}

func (c pngCanvas) writeTo(file io.Writer) error { return c.EncodePNG(file) }

type svgCanvas struct {
	body strings.Builder
}

func newSVG() *svgCanvas { return &svgCanvas{} }

func (c *svgCanvas) printf(format string, args ...any) { fmt.Fprintf(&c.body, format, args...) }

func hexOf(colour color.RGBA) string {
	return fmt.Sprintf("#%02x%02x%02x", colour.R, colour.G, colour.B)
}

func (c *svgCanvas) line(points []Point, colour color.RGBA, thickness float64) {
	c.printf(`<path fill="none" stroke="%s" stroke-width="%g" stroke-linejoin="round" d="M`, hexOf(colour), thickness)
	for _, point := range points {
		c.printf(" %.2f,%.2f", point.X, point.Y)
	}
	c.printf("\"/>\n")
}

func (c *svgCanvas) dot(centre Point, colour color.RGBA, radius float64) {
	c.printf(`<circle cx="%.2f" cy="%.2f" r="%g" fill="%s"/>`+"\n", centre.X, centre.Y, radius, hexOf(colour))
}

func (c *svgCanvas) write(text label, at Point, share float64) {
	anchor := [...]string{"start", "middle", "end"}[int(2*share)]
	c.text(text, fmt.Sprintf(`x="%.2f" y="%.2f" text-anchor="%s"`, at.X, at.Y, anchor))
}

func (c *svgCanvas) writeUpwards(text label, at Point) {
	c.text(text, fmt.Sprintf(`transform="translate(%.2f %.2f) rotate(-90)" text-anchor="middle"`, at.X, at.Y))
}

func (c *svgCanvas) text(text label, place string) {
	if text.text == "" {
		return
	}
	c.printf(`<text %s font-size="%g">`, place, text.size)
	_ = xml.EscapeText(&c.body, []byte(text.text)) // a Builder never fails
	c.printf("</text>\n")
}

func (c *svgCanvas) writeTo(file io.Writer) error {
	_, err := fmt.Fprintf(file, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="Liberation Sans, Arial, sans-serif">
<rect width="%[1]d" height="%[2]d" fill="white"/>
%s</svg>
`, width, height, c.body.String())
	return err
}
