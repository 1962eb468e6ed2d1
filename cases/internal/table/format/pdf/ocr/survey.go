package ocr

import (
	"image"
	"math"
	"slices"

	"laudo/cases/internal/table/format/pdf/page"
)

// lie is how the text lies in a picture.
type lie struct {
	angle  float64 // of its lines, clockwise
	letter float64 // the height of most letters, in pixels
	sure   bool    // that the lines do not run a quarter turn from the angle
}

func (l lie) turned(quarters int) lie {
	l.angle += float64(quarters) * math.Pi / 2
	return l
}

// bestLetter is the height of a digit, in pixels, at which tesseract erred least (docs/performance.md).
const bestLetter = 22.0

// zoom is the enlargement that brings the letters to their best height, within bounds.
func (l lie) zoom(picture *image.Gray) float64 {
	const mostPixels = 24_000_000
	return min(max(bestLetter/l.letter, 0.7), 2, math.Sqrt(mostPixels/float64(len(picture.Pix))))
}

// survey finds the lie of the text from the blots that may be letters. It fails on a page with none.
func survey(picture *image.Gray, scale float64) (l lie, ok bool) {
	all := blots(picture, inkOf(picture))
	letters := slices.DeleteFunc(slices.Clone(all), func(b blot) bool { return float64(b.length()) < 2.5*scale || float64(b.length()) > 30*scale })
	if len(letters) < 5 {
		return l, false
	}
	slices.SortFunc(letters, func(a, b blot) int { return a.length() - b.length() })
	l.letter = float64(letters[len(letters)*6/10].length())

	// A letter's nearest neighbour is on its own line.
	near := newNeighbourhood(letters, int(1.5*l.letter))
	level, plumb := 0, 0
	for _, b := range letters {
		if dx, dy, ok := near.nearest(b); ok && math.Abs(dx) >= math.Abs(dy) {
			level++
		} else if ok {
			plumb++
		}
	}
	l.sure = max(level, plumb) > 3*min(level, plumb)
	if plumb > level {
		l = l.turned(1)
	}
	sin, cos := math.Sincos(l.angle)
	centres := make([]page.Point, len(letters))
	for i, b := range letters {
		x, y := b.centre()
		centres[i] = page.Point{X: x*cos + y*sin, Y: y*cos - x*sin}
	}
	l.angle += page.Skew(centres, l.letter/8)
	if l.upsideDown(all, near) {
		l = l.turned(2)
	}
	return l, true
}

// upsideDown tells by the points and commas, which stand beside the foot of a letter.
func (l lie) upsideDown(all []blot, letters neighbourhood) bool {
	sin, cos := math.Sincos(l.angle)
	low := 0
	for _, b := range all {
		if size := float64(b.length()); size < l.letter/10 || size > l.letter*0.4 {
			continue
		}
		dx, dy, ok := letters.nearest(b)
		along, down := (dx*cos+dy*sin)/l.letter, (dy*cos-dx*sin)/l.letter
		if ok && math.Abs(along) > 0.35 && math.Abs(down) > 0.25 && math.Abs(down) < 0.7 {
			low -= int(math.Copysign(1, down))
		}
	}
	return low < -2
}

// straighten turns a picture so that lines at the angle are level, and enlarges it.
func straighten(picture *image.Gray, angle, zoom float64) *image.Gray {
	sin, cos := math.Sincos(angle)
	width, height := float64(picture.Rect.Dx()), float64(picture.Rect.Dy())
	w, h := int(zoom*(width*math.Abs(cos)+height*math.Abs(sin))), int(zoom*(width*math.Abs(sin)+height*math.Abs(cos)))
	out := image.NewGray(image.Rect(0, 0, w, h))
	sin, cos = sin/zoom, cos/zoom
	for y := range h {
		u, v := -float64(w)/2, float64(y)-float64(h)/2
		sx, sy := width/2+u*cos-v*sin, height/2+u*sin+v*cos
		for x := range w {
			grey := 255.0
			if sx >= 0 && sy >= 0 && sx < width-1 && sy < height-1 {
				left, top := int(sx), int(sy)
				fx, fy := sx-float64(left), sy-float64(top)
				upper := picture.Pix[top*picture.Stride+left:]
				lower := upper[picture.Stride:]
				grey = (float64(upper[0])*(1-fx)+float64(upper[1])*fx)*(1-fy) + (float64(lower[0])*(1-fx)+float64(lower[1])*fx)*fy
			}
			out.Pix[y*w+x] = uint8(grey + 0.5)
			sx, sy = sx+cos, sy+sin
		}
	}
	return out
}
