package pdf

import (
	"slices"
	"testing"

	"laudo/report/internal/layout"
)

func TestRulesGoOverBackgroundsAndStackedRectanglesAreJoined(t *testing.T) {
	var rects []rect
	for _, y := range []float64{0, 10, 30} { // shaded rows, the third apart from the others
		rects = append(rects,
			rect{0, y, 100, 10, layout.MarkedGrey}, rect{0, y + 9, 100, 1, layout.HairGrey}, rect{0, y, 2, 10, layout.Black})
	}
	rects = append(rects, rect{0, 40, 100, 1, layout.Black}) // touches the last bar, but is wider
	want := []rect{
		{0, 0, 100, 20, layout.MarkedGrey}, {0, 30, 100, 10, layout.MarkedGrey},
		{0, 9, 100, 1, layout.HairGrey}, {0, 19, 100, 1, layout.HairGrey}, {0, 39, 100, 1, layout.HairGrey},
		{0, 0, 2, 20, layout.Black}, {0, 30, 2, 10, layout.Black}, {0, 40, 100, 1, layout.Black},
	}
	if got := layered(rects); !slices.Equal(got, want) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}
