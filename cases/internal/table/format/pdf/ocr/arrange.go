package ocr

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// phrase is blots side by side, with no more than a space or two between them.
type phrase struct {
	image.Rectangle
	blots    []blot
	baseline int
	height   int // of its digits and capitals
}

func (p *phrase) add(b blot) { p.Rectangle, p.blots = p.Union(b.Rectangle), append(p.blots, b) }

// strip is the phrases on one baseline, and the rows of the arranged picture that hold them.
type strip struct {
	phrases     []*phrase
	top, bottom int
}

// arrange copies a level picture's text to a new one, with room between its lines. Tesseract garbles lines whose heights
// overlap, as those of a table do wherever a cell of one line is centred beside a cell of two.
func arrange(picture *image.Gray, letter float64) (*image.Gray, []strip) {
	strips := stripsOf(picture, letter)
	const tallest = 30_000 // tesseract refuses a picture past 32,767 pixels
	margin := int(letter * 0.6)
	baselines := make([]int, len(strips))
	y := margin
	for i := range strips {
		above, below := 0, 0
		for _, p := range strips[i].phrases {
			above, below = max(above, p.baseline-p.Min.Y), max(below, p.Max.Y-p.baseline)
		}
		strips[i].top, baselines[i] = y, y+margin/2+above
		y = baselines[i] + below + margin/2
		strips[i].bottom = y
	}
	if y > tallest {
		return nil, nil
	}
	arranged := image.NewGray(image.Rect(0, 0, picture.Rect.Dx(), y+margin))
	fill(arranged, arranged.Rect, 255)
	for i, s := range strips {
		for _, p := range s.phrases {
			for _, b := range p.blots {
				from := b.Inset(-3).Intersect(picture.Rect)
				for y := from.Min.Y; y < from.Max.Y; y++ {
					copy(arranged.Pix[arranged.PixOffset(from.Min.X, y-p.baseline+baselines[i]):], picture.Pix[picture.PixOffset(from.Min.X, y):][:from.Dx()])
				}
			}
		}
	}
	return arranged, strips
}

func stripsOf(picture *image.Gray, letter float64) (strips []strip) {
	var letters, marks []blot
	for _, b := range blots(picture, faintInk(picture)) {
		switch height := float64(b.Dy()); {
		case height < 0.5*letter:
			marks = append(marks, b)
		case height < 5*letter:
			letters = append(letters, b)
		}
	}
	// A typewriter's comma is as tall as a small letter, and hangs too low to be chained with the digits.
	phrases := slices.DeleteFunc(chain(letters, letter), func(p *phrase) bool {
		comma := len(p.blots) == 1 && float64(p.Dy()) < 0.8*letter && 4*p.Dx() <= 3*p.Dy()
		if comma {
			marks = append(marks, p.blots[0])
		}
		return comma
	})
	marks = attach(phrases, marks, letter)
	slices.SortStableFunc(phrases, func(a, b *phrase) int { return a.baseline - b.baseline })
	for _, p := range phrases {
		if n := len(strips) - 1; n < 0 || !strips[n].takes(p, letter) {
			strips = append(strips, strip{})
		}
		strips[len(strips)-1].phrases = append(strips[len(strips)-1].phrases, p)
	}
	// A dash that stands alone is a sign, or an empty cell.
	for _, b := range marks {
		if b.Dx() < b.Dy()*3/2 || float64(b.Dx()) < letter/5 || float64(b.Dx()) > 1.6*letter {
			continue
		}
		p := &phrase{baseline: (b.Min.Y+b.Max.Y)/2 + int(0.4*letter), height: int(letter)}
		p.add(b)
		i := slices.IndexFunc(strips, func(s strip) bool { return math.Abs(float64(s.phrases[0].baseline-p.baseline)) < 0.3*letter })
		if i < 0 {
			i, strips = len(strips), append(strips, strip{})
		} else {
			p.baseline = strips[i].phrases[0].baseline
		}
		strips[i].phrases = append(strips[i].phrases, p)
	}
	return strips
}

// takes reports whether a phrase is level with the strip's, or nearly, and has room among them.
func (s strip) takes(p *phrase, letter float64) bool {
	return float64(p.baseline-s.phrases[0].baseline) < 0.4*letter &&
		!slices.ContainsFunc(s.phrases, func(o *phrase) bool { return o.Min.X < p.Max.X && p.Min.X < o.Max.X })
}

// chain puts each letter in the phrase that ends just before it, at its height.
func chain(letters []blot, letter float64) (phrases []*phrase) {
	slices.SortStableFunc(letters, func(a, b blot) int { return a.Min.X - b.Min.X })
	var open []*phrase
	for _, b := range letters {
		open = slices.DeleteFunc(open, func(p *phrase) bool { return float64(b.Min.X-p.Max.X) > 1.1*max(letter, float64(p.height)) })
		var best *phrase
		most := 0.55 // of the height of the lower of the two
		for _, p := range open {
			shared := min(b.Max.Y, p.baseline) - max(b.Min.Y, p.baseline-p.height)
			if share := float64(shared) / float64(min(b.Dy(), p.height)); share > most {
				best, most = p, share
			}
		}
		if best == nil {
			best = &phrase{}
			phrases, open = append(phrases, best), append(open, best)
		}
		best.add(b)
		best.measure(best.blots[max(len(best.blots)-7, 0):])
	}
	for _, p := range phrases {
		p.measure(p.blots)
	}
	return phrases
}

// measure takes the baseline and the height from some letters, of which a few may descend and many be small.
func (p *phrase) measure(letters []blot) {
	tops, bottoms := make([]int, len(letters)), make([]int, len(letters))
	for i, b := range letters {
		tops[i], bottoms[i] = b.Min.Y, b.Max.Y
	}
	slices.Sort(tops)
	slices.Sort(bottoms)
	p.baseline = bottoms[(len(bottoms)-1)/2]
	p.height = max(p.baseline-tops[len(tops)/12], 1)
}

// attach gives points, commas, signs and accents to the nearest phrase, and returns those that are near none.
func attach(phrases []*phrase, marks []blot, letter float64) (loose []blot) {
	byLevel := map[int][]*phrase{}
	for _, p := range phrases {
		for level := int(float64(p.Min.Y)/letter) - 1; level <= int(float64(p.Max.Y)/letter)+1; level++ {
			byLevel[level] = append(byLevel[level], p)
		}
	}
	for _, b := range marks {
		_, y := b.centre()
		distance := func(p *phrase) float64 {
			beside := float64(max(p.Min.X-b.Max.X, b.Min.X-p.Max.X, 0))
			off := max(float64(p.baseline-p.height)-y, y-float64(p.baseline), 0)
			return max(beside/1.1, off/0.45)
		}
		if near := byLevel[int(y/letter)]; len(near) > 0 {
			if p := slices.MinFunc(near, func(a, b *phrase) int { return cmp.Compare(distance(a), distance(b)) }); distance(p) < letter {
				p.add(b)
				continue
			}
		}
		loose = append(loose, b)
	}
	return loose
}
