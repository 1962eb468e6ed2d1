package layout

import (
	"slices"
	"strconv"
	"strings"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

func (s *typesetter) block(block doc.Block, col column) []strip {
	switch b := block.(type) {
	case doc.Heading:
		return s.heading(b, col)
	case doc.Paragraph:
		return s.paragraph(b, col)
	case doc.Box:
		return s.box(b, col)
	case doc.Facts:
		return s.facts(b, col)
	case doc.Table:
		return s.table(b, col)
	case doc.Chart:
		return s.chart(b, col)
	case doc.Contents:
		return s.contents(b, col)
	case doc.Signature:
		return s.signature(b, col)
	}
	return nil
}

// Hanging returns style with the lines after the first starting under a
// heading's text, not under its number.
func Hanging(style Style, h doc.Heading) Style {
	if hang := style.Face.Width(fonts.Printable(h.Number)+" ") * style.Size; h.Number != "" && hang < 100 {
		style.Indent, style.First = style.Indent+hang, -hang
	}
	return style
}

func (s *typesetter) heading(h doc.Heading, col column) []strip {
	strips, _ := s.text(doc.Text(h.Label()), Hanging(HeadingStyle(h.Depth()), h), col)
	strips[0].newPage = h.NewPage
	return bind(strips, firm)
}

func (s *typesetter) paragraph(p doc.Paragraph, col column) []strip {
	style := ParagraphStyle(p.Style, col.boxed)
	strips, _ := s.text(p.Runs, style, col)
	mark := col.left + style.Indent - MarkOffset
	if p.Style == doc.Bullet {
		strips[0].drawBeneath(func(c Canvas, y float64) {
			c.Text(mark, y+baseline(style.Size, style.Leading), fonts.Regular, style.Size, "•")
		})
	}
	if p.Style == doc.Quote {
		for i := range strips {
			strips[i].drawBeneath(func(c Canvas, y float64) { c.Rect(mark+2, y, 1.5, style.Leading, RuleGrey) })
		}
	}
	if p.KeepNext || p.Style == doc.Title {
		strips[len(strips)-1].bond = firm
	}
	return strips
}

// KeepsPrevious reports whether block i should not open a page without the end of the
// one before: a note, the answer to a question, or the table that a part opens by announcing.
func KeepsPrevious(blocks []doc.Block, i int) bool {
	if i == 0 {
		return false
	}
	previous, afterText := blocks[i-1].(doc.Paragraph)
	opening := false
	if afterText && i > 1 {
		_, opening = blocks[i-2].(doc.Heading)
	}
	switch b := blocks[i].(type) {
	case doc.Paragraph:
		return b.Style == doc.Note && previous.Style != doc.Note || opening && previous.Style == doc.Quote
	case doc.Table, doc.Facts:
		const twoLines = 160 // characters
		return opening && len(doc.PlainText(previous.Runs)) < twoLines
	}
	return false
}

// spaced sets a block apart from the text around it.
func spaced(strips []strip, col column) []strip {
	if len(strips) > 0 {
		gap := BlockGap
		if col.boxed {
			gap /= 2
		}
		strips[0].before, strips[len(strips)-1].after = gap, gap
	}
	return strips
}

// captioned puts a caption above a block and a note below it.
func (s *typesetter) captioned(caption string, body []strip, note string, col column) []strip {
	notes := s.plain(note, SourceNote, col)
	if len(notes) > 0 && len(body) > 0 {
		body[len(body)-1].bond = firm
	}
	return spaced(slices.Concat(bind(s.plain(caption, Caption, col), firm), body, notes), col)
}

func (s *typesetter) chart(ch doc.Chart, col column) []strip {
	var strips []strip
	for _, f := range chart.Draw(ch, col.width) {
		strips = append(strips, strip{height: f.Height, draw: func(c Canvas, y float64) {
			for _, p := range f.Paths {
				c.Path(col.left, y, p)
			}
			for _, l := range f.Labels {
				c.Text(col.left+l.Left(), y+l.Y, fonts.Regular, chart.LabelSize, l.Text)
			}
		}})
	}
	return s.captioned(ch.Caption, strips, ch.Note, col)
}

func (s *typesetter) contents(list doc.Contents, col column) []strip {
	strips := bind(s.plain(list.Title, ContentsTitle, col), firm)
	narrow := column{left: col.left, width: col.width - PageNumberRoom}
	for i, h := range s.headings {
		if !list.Lists(h) {
			continue
		}
		style, anchor := Hanging(ContentsStyle(h.Depth()), h), &s.book.Anchors[i]
		lines, end := s.text(doc.Text(h.Label()), style, narrow)
		for j := range lines {
			text, last := lines[j].draw, j == len(lines)-1
			lines[j].draw = func(c Canvas, y float64) {
				c.Link(col.left, y, col.width, style.Leading, *anchor)
				text(c, y)
				if last {
					leader(c, end, col.left+col.width, y+baseline(style.Size, style.Leading), style, anchor.Page)
				}
			}
		}
		strips = append(strips, lines...)
	}
	if len(strips) > 0 {
		strips[0].newPage, strips[len(strips)-1].bond = list.NewPage, loose
		strips[len(strips)-1].after = 2 * BlockGap
	}
	return strips
}

// leader draws dots from the end of an entry to its page number. They are
// counted from the right, so that they line up from one entry to the next.
func leader(c Canvas, from, right, y float64, style Style, page int) {
	number := strconv.Itoa(page)
	dot := fonts.Regular.Width(".") * style.Size
	end := right - float64(max(len(number), 2)*2+1)*dot
	if dots := int((end-from)/dot) - 1; dots > 0 {
		c.Text(end-float64(dots)*dot, y, fonts.Regular, style.Size, strings.Repeat(".", dots))
	}
	c.Text(right-style.Face.Width(number)*style.Size, y, style.Face, style.Size, number)
}

func (s *typesetter) signature(sig doc.Signature, col column) []strip {
	strips, _ := s.text(sig.Place, Place, col)
	strips = append(strips, strip{height: SigningRoom + 3, draw: func(c Canvas, y float64) {
		c.Rect(col.left+(col.width-SigningRule)/2, y+SigningRoom, SigningRule, 0.5, Black)
	}})
	for i, runs := range sig.Lines {
		style := Signer
		if i == 0 {
			style.Face = fonts.Bold
		}
		lines, _ := s.text(runs, style, col)
		strips = append(strips, lines...)
	}
	bind(strips[:len(strips)-1], firm)
	strips[len(strips)-1].after = BlockGap
	return strips
}

// letterhead centres the logo and the office's lines over a rule.
func (s *typesetter) letterhead(lines []string, col column) []strip {
	var strips []strip
	if logo := s.book.Logo; logo.JPEG != nil {
		x := col.left + (col.width-logo.Width)/2
		strips = append(strips, strip{height: logo.Height + 4, draw: func(c Canvas, y float64) { c.Logo(x, y) }})
	}
	for i, text := range lines {
		style := Office
		if i == 0 {
			style = OfficeName
		}
		strips = append(strips, s.plain(text, style, col)...)
	}
	if len(strips) == 0 {
		return nil
	}
	return append(strips, strip{height: 5, after: LetterheadGap, draw: func(c Canvas, y float64) {
		c.Rect(col.left, y+4, col.width, 0.75, Black)
	}})
}
