package ocr

import (
	"image"
	"slices"
)

// clean leaves a level picture with dark letters on white. It erases the rules, which tesseract
// reads as letters, and the specks, which it reads as points and signs. It returns the rules.
func clean(picture *image.Gray, letter float64) (rules []image.Rectangle) {
	invertBands(picture, letter)
	whiten(picture, letter)
	faint := faintInk(picture)
	w, h := picture.Rect.Dx(), picture.Rect.Dy()
	thickest := int(letter / 2.5)
	level := straightLines(picture.Pix, faint, axis{w, 1}, axis{h, w}, int(5*letter), thickest)
	plumb := straightLines(picture.Pix, faint, axis{h, w}, axis{w, 1}, int(2.5*letter), thickest)
	for _, mask := range [][]uint8{level, plumb} {
		for _, b := range blots(&image.Gray{Pix: mask, Stride: w, Rect: picture.Rect}, 1) {
			if float64(b.length()) > 1.2*letter && min(b.Dx(), b.Dy()) <= 2*thickest {
				rules = append(rules, b.Rectangle)
			}
		}
		for i, kept := range mask {
			if kept == 0 {
				picture.Pix[i] = 255
			}
		}
	}
	eraseSpecks(picture, faint, letter)
	return rules
}

// axis is one way through a picture: how many pixels, and how far apart in memory.
type axis struct{ count, step int }

// straightLines returns a mask that is 0 on the thin lines that run along an axis. Where a letter
// crosses one the ink is thick, and is left alone.
func straightLines(pixels []uint8, ink uint8, along, across axis, shortest, thickest int) []uint8 {
	const fringe = 2 // pixels of blur beside a line
	mask := slices.Repeat([]uint8{1}, len(pixels))
	dark := func(i, j int) bool { return j >= 0 && j < across.count && pixels[i*along.step+j*across.step] < ink }
	for j := range across.count {
		for i := 0; i < along.count; i++ {
			start := i
			for i < along.count && pixels[i*along.step+j*across.step] < ink {
				i++
			}
			if i-start < shortest {
				continue
			}
			for k := start; k < i; k++ {
				first, last := j, j
				for last-first < thickest && dark(k, first-1) {
					first--
				}
				for last-first < thickest && dark(k, last+1) {
					last++
				}
				if last-first >= thickest {
					continue
				}
				for at := max(first-fringe, 0); at <= min(last+fringe, across.count-1); at++ {
					if first <= at && at <= last || !dark(k, at) {
						mask[k*along.step+at*across.step] = 0
					}
				}
			}
		}
	}
	return mask
}

// eraseSpecks erases the blots that are too small to be a point, and the small ones that are far from any letter.
func eraseSpecks(picture *image.Gray, ink uint8, letter float64) {
	all := blots(picture, ink)
	small := func(b blot) bool { return float64(b.length()) < letter*0.27 }
	// Letters that touch are one wide blot, so a neighbour is sought among the pixels.
	taken := image.NewGray(picture.Rect)
	for _, b := range all {
		if !small(b) && float64(b.Dy()) < 3*letter {
			fill(taken, b.Inset(-int(letter*0.7)), 1)
		}
	}
	for _, b := range all {
		if small(b) && (taken.GrayAt(b.Min.X, b.Min.Y).Y == 0 || float64(b.pixels) < letter*letter/200) {
			fill(picture, b.Inset(-1), 255)
		}
	}
}

func fill(picture *image.Gray, r image.Rectangle, grey uint8) {
	r = r.Intersect(picture.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			picture.Pix[y*picture.Stride+x] = grey
		}
	}
}
