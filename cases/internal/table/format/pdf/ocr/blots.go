package ocr

import "image"

// inkOf is the grey below which a pixel is ink, by Otsu's method.
func inkOf(picture *image.Gray) uint8 {
	const lightest = 200 // the grain of a blank sheet is no ink
	var counts [256]float64
	for i := 0; i < len(picture.Pix); i += 7 { // a sample will do
		counts[picture.Pix[i]]++
	}
	var all, sum float64
	for grey, n := range counts {
		all, sum = all+n, sum+float64(grey)*n
	}
	var dark, darkSum, most float64
	first, last := 0, 0 // of the greys that part the pixels equally well
	for grey, n := range counts {
		dark, darkSum = dark+n, darkSum+float64(grey)*n
		if dark == 0 || dark == all {
			continue
		}
		distance := darkSum/dark - (sum-darkSum)/(all-dark)
		if spread := dark * (all - dark) * distance * distance; spread > most {
			most, first, last = spread, grey, grey
		} else if spread == most {
			last = grey
		}
	}
	return uint8(min((first+last)/2+1, lightest))
}

// faintInk also takes in thin rules and hairlines, which a scanner leaves lighter than the stems of letters.
func faintInk(picture *image.Gray) uint8 {
	ink := inkOf(picture)
	return ink + (255-ink)/3
}

// blot is a connected patch of ink.
type blot struct {
	image.Rectangle
	pixels int
}

// blots finds the patches of pixels darker than ink.
func blots(picture *image.Gray, ink uint8) []blot {
	type stroke struct{ from, to, blot int }
	var all []blot
	var parent []int
	root := func(i int) int {
		for parent[i] != i {
			parent[i], i = parent[parent[i]], parent[i]
		}
		return i
	}
	var above, here []stroke
	for y := range picture.Rect.Dy() {
		row := picture.Pix[y*picture.Stride:][:picture.Rect.Dx()]
		for x, next := 0, 0; x < len(row); x++ {
			if row[x] >= ink {
				continue
			}
			s := stroke{from: x, blot: -1}
			for x < len(row) && row[x] < ink {
				x++
			}
			s.to = x
			for next < len(above) && above[next].to < s.from {
				next++
			}
			for i := next; i < len(above) && above[i].from <= s.to; i++ {
				if other := root(above[i].blot); s.blot < 0 {
					s.blot = other
				} else if other != s.blot {
					all[s.blot] = blot{all[s.blot].Union(all[other].Rectangle), all[s.blot].pixels + all[other].pixels}
					parent[other] = s.blot
				}
			}
			if s.blot < 0 {
				s.blot, all, parent = len(all), append(all, blot{}), append(parent, len(all))
			}
			b := &all[s.blot]
			*b = blot{b.Union(image.Rect(s.from, y, s.to, y+1)), b.pixels + s.to - s.from}
			here = append(here, s)
		}
		above, here = here, above[:0]
	}
	whole := all[:0]
	for i, b := range all {
		if parent[i] == i {
			whole = append(whole, b)
		}
	}
	return whole
}

func (b blot) length() int { return max(b.Dx(), b.Dy()) }

func (b blot) centre() (x, y float64) {
	return float64(b.Min.X+b.Max.X) / 2, float64(b.Min.Y+b.Max.Y) / 2
}

// neighbourhood finds the blots near a place.
type neighbourhood struct {
	reach int
	cells map[image.Point][]blot
}

func newNeighbourhood(all []blot, reach int) neighbourhood {
	n := neighbourhood{max(reach, 1), map[image.Point][]blot{}}
	for _, b := range all {
		n.cells[n.cell(b)] = append(n.cells[n.cell(b)], b)
	}
	return n
}

func (n neighbourhood) cell(b blot) image.Point { return b.Min.Add(b.Max).Div(2 * n.reach) }

// nearest is the way from a blot's centre to that of the closest other, if one is within reach.
func (n neighbourhood) nearest(b blot) (dx, dy float64, ok bool) {
	x, y := b.centre()
	least := float64(n.reach * n.reach)
	for i := range 9 {
		for _, other := range n.cells[n.cell(b).Add(image.Pt(i%3-1, i/3-1))] {
			ox, oy := other.centre()
			if distance := (ox-x)*(ox-x) + (oy-y)*(oy-y); other != b && distance < least {
				least, dx, dy, ok = distance, ox-x, oy-y, true
			}
		}
	}
	return dx, dy, ok
}
