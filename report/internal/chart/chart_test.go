package chart

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"laudo/engine/calendar"
	"laudo/report/internal/doc"
)

func texts(a axis) string {
	var all []string
	for _, t := range a.ticks {
		all = append(all, t.text)
	}
	return strings.Join(all, " | ")
}

func TestAxes(t *testing.T) {
	day := func(y, m, d int) float64 { return float64(calendar.NewDate(y, m, d)) }
	for want, a := range map[string]axis{
		"0 | 10.000 | 20.000 | 30.000 | 40.000":         valueAxis(12_000, 38_500),
		"-0,04 | -0,02 | 0 | 0,02 | 0,04 | 0,06":        valueAxis(-0.031, 0.05),
		"100 | 101 | 102 | 103 | 104":                   valueAxis(100.2, 104),
		"0 | 1 | 2 | 3 | 4 | 5":                         valueAxis(5, 5),
		"0 | 0,2 | 0,4 | 0,6 | 0,8 | 1,0":               valueAxis(0, 0),
		"0 | 1 × 10²⁰ | 2 × 10²⁰ | 3 × 10²⁰ | 4 × 10²⁰": valueAxis(1, 4e20),
		"1 | 2 | 3":                             countAxis(1, 3, 400),
		"2000 | 2005 | 2010 | 2015 | 2020":      dateAxis(day(1995, 3, 10), day(2024, 2, 10), 400),
		"01/2020 | 04/2020 | 07/2020 | 10/2020": dateAxis(day(2020, 1, 1), day(2020, 12, 1), 200),
		"09/03/1995 | 10/03/1995 | 11/03/1995":  dateAxis(day(1995, 3, 10), day(1995, 3, 10), 400),
	} {
		if got := texts(a); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestThinningKeepsThePeaks(t *testing.T) {
	points := make([]doc.Point, 50_000)
	for i := range points {
		points[i].X = float64(i) / 125
	}
	points[20_003].Y, points[20_004].Y = 90, -70
	kept := thin(points)
	low, high := bounds([]doc.Line{{Points: kept}})
	if len(kept) > 3200 || low.Y != -70 || high.Y != 90 || high.X != points[len(points)-1].X {
		t.Errorf("%d points, from %v to %v", len(kept), low, high)
	}
}

func TestEverythingStaysInsideTheFigure(t *testing.T) {
	value := rapid.OneOf(rapid.Float64(), rapid.Float64Range(-1e6, 1e6), rapid.Float64Range(7e5, 7.4e5), rapid.Just(math.NaN()))
	rapid.Check(t, func(t *rapid.T) {
		c := doc.Chart{Dated: rapid.Bool().Draw(t, "dated"), Shades: []doc.Span{{From: value.Draw(t, "from"), To: value.Draw(t, "to")}}}
		for range rapid.IntRange(0, 4).Draw(t, "lines") {
			line := doc.Line{Name: rapid.String().Draw(t, "name")}
			for range rapid.IntRange(0, 4).Draw(t, "points") {
				line.Points = append(line.Points, doc.Point{X: value.Draw(t, "x"), Y: value.Draw(t, "y")})
			}
			c.Lines = append(c.Lines, line)
		}
		for _, f := range Draw(c, 450) {
			check := func(x, y float64) {
				if inside := x > -0.1 && x < f.Width+0.1 && y >= 0 && y <= f.Height; !inside {
					t.Fatalf("%g, %g is outside %g × %g", x, y, f.Width, f.Height)
				}
			}
			for _, p := range f.Paths {
				for _, point := range p.Points {
					check(point.X, point.Y)
				}
			}
			for _, l := range f.Labels {
				check(l.Left(), l.Y)
				check(l.Left()+l.Width(), l.Y)
			}
		}
	})
}
