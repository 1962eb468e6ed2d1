package layout

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

// piece is a word, or the part of a word that is in one face.
type piece struct {
	text        string // with the space that follows, if any
	face        fonts.Face
	size, rise  float64
	width       float64 // without the space
	space       float64 // the width of the space, where the line may break
	pending     bool
	endsTheLine bool
}

type line []piece

func (l line) width() (w float64) {
	for i, p := range l {
		w += p.width
		if i < len(l)-1 {
			w += p.space
		}
	}
	return w
}

func pieceFor(run doc.Run, style Style) piece {
	p := piece{face: style.Face, size: style.Size, pending: run.Pending}
	if run.Bold {
		p.face |= fonts.Bold
	}
	if run.Italic {
		p.face |= fonts.Italic
	}
	switch {
	case run.Super:
		p.size, p.rise = 0.7*style.Size, 0.36*style.Size
	case run.Sub:
		p.size, p.rise = 0.7*style.Size, -0.16*style.Size
	}
	return p
}

// pieces splits runs into words. Spaces in a row count as one.
func (s *typesetter) pieces(runs []doc.Run, style Style) []piece {
	words := 0
	for _, run := range runs {
		words += strings.Count(run.Text, " ") + 1
	}
	all := make([]piece, 0, words)
	for _, run := range runs {
		text, p := fonts.Printable(run.Text), pieceFor(run, style)
		if run.PageCount {
			text, s.countPrinted = strconv.Itoa(s.pageCount), true
		}
		space := p.face.Width(" ") * p.size
		for text != "" {
			word, end := text, strings.IndexAny(text, " \n")
			p.text, p.space, p.endsTheLine = text, 0, false
			if end >= 0 {
				word, p.text = text[:end], text[:end]
				p.endsTheLine = text[end] == '\n'
				if !p.endsTheLine {
					p.text, p.space = text[:end+1], space
				}
			}
			text = text[min(len(word)+1, len(text)):]
			p.width = p.face.Width(word) * p.size
			if p.text != " " || len(all) > 0 && all[len(all)-1].space == 0 && !all[len(all)-1].endsTheLine {
				all = append(all, p)
			}
		}
	}
	return all
}

// nextLine takes from pieces the words that fit in width. A word that no line
// could hold is cut where this one ends.
func nextLine(pieces []piece, width float64) (l line, rest []piece) {
	x, word := 0.0, 0
	for i, p := range pieces {
		if x+p.width > width+1e-6 {
			if word > 0 && wordWidth(pieces[word:]) <= width {
				return pieces[:word], pieces[word:]
			}
			return cut(pieces, i, width-x)
		}
		if p.endsTheLine {
			return pieces[:i+1], pieces[i+1:]
		}
		x += p.width + p.space
		if p.space > 0 {
			word = i + 1
		}
	}
	return pieces, nil
}

func wordWidth(pieces []piece) (width float64) {
	for _, p := range pieces {
		width += p.width
		if p.space > 0 || p.endsTheLine {
			break
		}
	}
	return width
}

func cut(pieces []piece, i int, room float64) (l line, rest []piece) {
	start, end := pieces[i], &pieces[i]
	n := start.face.Fit(start.text, room/start.size)
	if n == 0 && i == 0 {
		_, n = utf8.DecodeRuneInString(start.text)
	}
	start.text, start.space, start.endsTheLine = start.text[:n], 0, false
	start.width = start.face.Width(start.text) * start.size
	end.text, end.width = end.text[n:], end.width-start.width
	return append(pieces[:i:i], start), pieces[i:]
}

// stretch returns what each space gains when the line is justified. A line
// that would be mostly holes is left short instead.
func (l line) stretch(width, size float64) float64 {
	spaces := 0
	for _, p := range l[:len(l)-1] {
		if p.space > 0 {
			spaces++
		}
	}
	if spaces == 0 || l[len(l)-1].endsTheLine {
		return 0
	}
	if gain := (width - l.width()) / float64(spaces); gain < 1.5*size {
		return gain
	}
	return 0
}

// joined returns the line with each series of pieces that look alike made into one.
func (l line) joined() line {
	var out line
	for len(l) > 0 {
		p, n := l[0], 1
		for n < len(l) && l[n].face == p.face && l[n].size == p.size && l[n].rise == p.rise && l[n].pending == p.pending {
			n++
		}
		var text strings.Builder
		for _, word := range l[:n] {
			text.WriteString(word.text)
		}
		p.text, p.width, p.space = text.String(), l[:n].width(), l[n-1].space
		out, l = append(out, p), l[n:]
	}
	return out
}

func (l line) draw(c Canvas, x, baseline, stretch float64) {
	if stretch == 0 {
		l = l.joined() // only stretched spaces need each word placed on its own
	}
	for i, p := range l {
		advance := p.width
		if p.space > 0 && i < len(l)-1 {
			advance += p.space + stretch
		}
		if p.pending {
			c.Rect(x, baseline-p.rise-0.82*p.size, advance, 1.08*p.size, Highlight)
		}
		if i == len(l)-1 {
			p.text = strings.TrimSuffix(p.text, " ")
		}
		c.Text(x, baseline-p.rise, p.face, p.size, p.text)
		x += advance
	}
}

// baseline returns how far below the top of a line its letters sit.
func baseline(size, leading float64) float64 { return leading/2 + 0.3*size }

// aligned returns how far in from the left a text starts, given the spare width.
func aligned(a doc.Align, spare float64) float64 {
	switch a {
	case doc.Right:
		return spare
	case doc.Center:
		return spare / 2
	default:
		return 0
	}
}

// text sets a paragraph, one strip a line and one at least. It also returns
// where the last line ends.
func (s *typesetter) text(runs []doc.Run, style Style, col column) (strips []strip, end float64) {
	rest := s.pieces(runs, style)
	for indent := style.Indent + style.First; len(strips) == 0 || len(rest) > 0; indent = style.Indent {
		var l line
		l, rest = nextLine(rest, col.width-indent)
		x, stretch := col.left+indent+aligned(style.Align, col.width-indent-l.width()), 0.0
		if style.Justify && len(rest) > 0 {
			stretch = l.stretch(col.width-indent, style.Size)
		}
		drop := baseline(style.Size, style.Leading)
		strips = append(strips, strip{height: style.Leading, draw: func(c Canvas, y float64) { l.draw(c, x, y+drop, stretch) }})
		end = x + l.width()
	}
	strips[0].before, strips[len(strips)-1].after = style.Before, style.After
	return noStrayLines(strips), end
}

// noStrayLines keeps the first two strips together, and the last two.
func noStrayLines(strips []strip) []strip {
	if n := len(strips); n > 1 {
		strips[0].bond, strips[n-2].bond = firm, firm
	}
	return strips
}

// plain sets a string, or nothing when it is empty.
func (s *typesetter) plain(text string, style Style, col column) []strip {
	if text == "" {
		return nil
	}
	strips, _ := s.text(doc.Text(text), style, col)
	return strips
}
