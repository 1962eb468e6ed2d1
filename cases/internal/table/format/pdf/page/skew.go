package page

import (
	"math"
	"slices"
)

// Point is a place on a page.
type Point struct{ X, Y float64 }

// Skew is the angle, clockwise and within 7 degrees, at which points best fall into lines.
// Two points are in line when they are less than about tolerance apart across it.
func Skew(points []Point, tolerance float64) float64 {
	const degree, mostPoints = math.Pi / 180, 5000
	stride := len(points)/mostPoints + 1
	levels := make([]float64, 0, len(points)/stride+1)
	inLine := func(angle float64) (score float64) {
		sin, cos := math.Sincos(angle)
		levels = levels[:0]
		for i := 0; i < len(points); i += stride {
			levels = append(levels, points[i].Y*cos-points[i].X*sin)
		}
		slices.Sort(levels)
		// Each pair scores by how near it is, through a window that keeps the sum of its levels.
		first, sum := 0, 0.0
		for i, level := range levels {
			for ; first < i && level-levels[first] > 2*tolerance; first++ {
				sum -= levels[first]
			}
			score += float64(i-first)*(2*tolerance-level) + sum
			sum += level
		}
		return score
	}
	level := inLine(0)
	best, most := 0.0, level
	for _, pass := range []struct{ step, count float64 }{{0.2 * degree, 35}, {0.02 * degree, 10}} {
		centre := best
		for i := -pass.count; i <= pass.count; i++ {
			if score := inLine(centre + i*pass.step); score > most {
				best, most = centre+i*pass.step, score
			}
		}
	}
	if most < 1.02*level {
		return 0
	}
	return best
}
