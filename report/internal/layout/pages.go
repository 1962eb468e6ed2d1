package layout

// strip is a slice across the page that is never broken: a line of text, a
// row of a table, a chart.
type strip struct {
	height float64
	// before and after are the space it asks for, dropped at a page's edge.
	before, after float64
	bond          bond
	newPage       bool
	// head is drawn first when the strip opens a page: a table's headings.
	head   []strip
	anchor *Anchor
	draw   func(c Canvas, y float64)
}

// bond is how firmly a strip is kept on the same page as the next one. When the
// strips kept together are taller than a page, the weaker bonds are broken first.
type bond uint8

const (
	loose bond = iota // a page may end here
	whole             // the parts of a short box, a short table or a tall row
	firm              // a heading and its text; the first two lines, and the last two
)

type placed struct {
	y    float64
	draw func(c Canvas, y float64)
}

// flow is the strips of a section, in order.
type flow []*strip

func appendRefs(f flow, strips []strip) flow {
	for i := range strips {
		f = append(f, &strips[i])
	}
	return f
}

// bind raises the bond of every strip to b, at least.
func bind(strips []strip, b bond) []strip {
	for i := range strips {
		strips[i].bond = max(strips[i].bond, b)
	}
	return strips
}

// keepLastLines takes the end of the text to the page of what follows, so that
// a signature never stands alone.
func keepLastLines(f flow) {
	const enough = 40 // three lines, or a heading and one
	for i, held := len(f)-1, 0.0; i >= 0 && held < enough; i-- {
		f[i].bond, held = firm, held+f[i].before+f[i].height
	}
}

func heightOf(strips []strip) (height float64) {
	for i, s := range strips {
		height += s.height
		if i > 0 {
			height += max(strips[i-1].after, s.before)
		}
	}
	return height
}

// gap returns the space above strip i on a page that opens with strip 0.
func (f flow) gap(i int) float64 {
	if i == 0 {
		return heightOf(f[0].head)
	}
	return max(f[i-1].after, f[i].before)
}

// fitting returns how many strips fit on a page; always one at least.
func (f flow) fitting(room float64) int {
	for i, s := range f {
		room -= f.gap(i) + s.height
		if i > 0 && (room < 0 || s.newPage) {
			return i
		}
	}
	return len(f)
}

// pageEnd returns how many strips go on the next page.
func (f flow) pageEnd(room float64) int {
	full := f.fitting(room)
	if full == len(f) || f[full].newPage {
		return full
	}
	for _, broken := range []bond{loose, whole} {
		start, end := full, full+1
		for start > 0 && f[start-1].bond > broken {
			start--
		}
		for end < len(f) && f[end-1].bond > broken && !f[end].newPage {
			end++
		}
		if start > 0 && f[start:end].fitting(room) == end-start {
			return start
		}
	}
	return full
}

func (b *Book) paginate(f flow, sheet Sheet, header Header) {
	for len(f) > 0 {
		end := f.pageEnd(sheet.TextHeight())
		head := appendRefs(nil, f[0].head)
		page := Page{Sheet: sheet, header: header, strips: make([]placed, 0, len(head)+end)}
		page.place(head, len(b.Pages)+1)
		page.place(f[:end], len(b.Pages)+1)
		b.Pages, f = append(b.Pages, page), f[end:]
	}
}

func (p *Page) place(f flow, number int) {
	y := p.Sheet.Top
	for i, s := range f {
		y += f.gap(i)
		if s.anchor != nil {
			*s.anchor = Anchor{Page: number, Y: y}
		}
		p.strips = append(p.strips, placed{y, s.draw})
		y += s.height
	}
}

// drawBeneath draws something beneath the strip's own content.
func (s *strip) drawBeneath(first func(c Canvas, y float64)) {
	then := s.draw
	s.draw = func(c Canvas, y float64) {
		first(c, y)
		if then != nil {
			then(c, y)
		}
	}
}

// pad adds room above and below the strip's content.
func (s *strip) pad(above, below float64) {
	s.height += above + below
	if draw := s.draw; draw != nil && above != 0 {
		s.draw = func(c Canvas, y float64) { draw(c, y+above) }
	}
}
