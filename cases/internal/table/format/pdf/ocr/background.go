package ocr

import (
	"image"
	"slices"
)

// invertBands turns dark bands with light letters, as headings often are, the other way round.
func invertBands(picture *image.Gray, letter float64) {
	// A band is sought in a coarser picture, where the rules that touch it have vanished.
	side := max(int(letter/5), 2)
	for _, b := range blots(lightest(picture, side), 150) {
		if float64(b.Dy()*side) < letter || float64(b.Dx()*side) < 2*letter || b.pixels < b.Dx()*b.Dy()*2/5 {
			continue
		}
		band := image.Rectangle{b.Min.Mul(side), b.Max.Mul(side)}
		var greys []uint8
		for y := band.Min.Y; y < band.Max.Y; y += 3 {
			greys = append(greys, picture.Pix[picture.PixOffset(band.Min.X, y):][:band.Dx()]...)
		}
		slices.Sort(greys)
		darkest, usual, palest := int(greys[len(greys)/100]), int(greys[len(greys)/2]), int(greys[len(greys)*99/100])
		if palest-usual <= max(usual-darkest, 60) {
			continue
		}
		inside := slices.Clone(picture.Pix[picture.PixOffset(band.Min.X, band.Min.Y) : picture.PixOffset(band.Max.X-1, band.Max.Y-1)+1])
		fill(picture, band.Inset(-side), 255)
		for y := range band.Dy() {
			for x, grey := range inside[y*picture.Stride:][:band.Dx()] {
				picture.Pix[picture.PixOffset(band.Min.X+x, band.Min.Y+y)] = uint8(min(max(255*(palest-int(grey))/(palest-usual), 0), 255))
			}
		}
	}
}

// lightest is a smaller picture, with the lightest pixel of each whole square of so many a side.
func lightest(picture *image.Gray, side int) *image.Gray {
	small := image.NewGray(image.Rectangle{Max: picture.Rect.Size().Div(side)})
	for y := range small.Rect.Dy() * side {
		from, to := picture.Pix[y*picture.Stride:], small.Pix[y/side*small.Stride:][:small.Rect.Dx()]
		for x := range to {
			to[x] = max(to[x], slices.Max(from[x*side:][:side]))
		}
	}
	return small
}

// whiten divides each pixel by the paper around it, which removes shaded rows, shadows and the colour of the sheet.
func whiten(picture *image.Gray, letter float64) {
	side := max(int(letter/7), 2)
	paper := lightest(picture, side)
	w, h := paper.Rect.Dx(), paper.Rect.Dy()
	if w == 0 || h == 0 {
		return
	}
	// Spreading the light and then the dark removes strokes and keeps the edges of a shaded area.
	spread(paper, 3, func(a, b uint8) uint8 { return max(a, b) })
	spread(paper, 4, func(a, b uint8) uint8 { return min(a, b) })
	// The lightest pixel is above the paper's usual grey, so what is nearly as light becomes white too.
	var gain [256]int
	for grey := range gain {
		gain[grey] = 280 << 8 / max(grey, 60)
	}
	for y := range picture.Rect.Dy() {
		row, behind := picture.Pix[y*picture.Stride:][:picture.Rect.Dx()], paper.Pix[min(y/side, h-1)*w:][:w]
		for x, grey := range row {
			row[x] = uint8(min(int(grey)*gain[behind[min(x/side, w-1)]]>>8, 255))
		}
	}
}

// spread gives each pixel the pick of those within reach of it.
func spread(picture *image.Gray, reach int, pick func(a, b uint8) uint8) {
	for _, step := range []int{1, picture.Stride} {
		before := slices.Clone(picture.Pix)
		for i := range picture.Pix {
			for j := i - reach*step; j <= i+reach*step && j < len(before); j += step {
				if j >= 0 {
					picture.Pix[i] = pick(picture.Pix[i], before[j])
				}
			}
		}
	}
}
