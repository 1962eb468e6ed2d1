package pdf

import (
	"cmp"
	"math"
	"slices"

	"laudo/report/internal/chart"
)

// rect is a filled rectangle: a rule, a frame's side or a background.
type rect struct {
	x, y, width, height float64
	colour              chart.Colour
}

// layered sorts a page's rectangles from the lightest to the darkest, and joins
// those of one colour that stand one on top of the other. A rule is then never
// covered by the next row's background, and each colour is set once a page.
// It reuses the memory of its argument.
func layered(rects []rect) []rect {
	slices.SortStableFunc(rects, func(a, b rect) int {
		return cmp.Or(cmp.Compare(lightness(b.colour), lightness(a.colour)), cmp.Compare(a.x, b.x))
	})
	joined := rects[:0]
	for _, r := range rects {
		if last := len(joined) - 1; last >= 0 && r.continues(joined[last]) {
			joined[last].height += r.height
		} else {
			joined = append(joined, r)
		}
	}
	return joined
}

// continues reports whether r starts at the foot of above, and is like it otherwise.
func (r rect) continues(above rect) bool {
	return r.colour == above.colour && r.x == above.x && r.width == above.width && math.Abs(above.y+above.height-r.y) < 1e-6
}

func lightness(c chart.Colour) int {
	red, green, blue := rgb(c)
	return red + green + blue
}
