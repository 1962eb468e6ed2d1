package layout

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

// placed is a line of a frame with its pieces in the columns.
type placed struct {
	*line
	cells  []string // one for each column; nil for a note, which runs across them
	unsure string   // why it may be misplaced, if so
}

// place puts the pieces of a line in a frame's columns.
func (f *frame) place(l *line, body stripes) *placed {
	p := &placed{line: l}
	pieces := l.pieces()
	if len(pieces) > 2*mostColumns || len(f.columns) == 0 || !l.isData() && isSection(l) || l.isDayTitle() {
		return p
	}
	at := make([]int, len(pieces))
	var across, astray []int
	dated, sums := false, 0
	for i, piece := range pieces {
		switch {
		case piece.isFigure():
			var sure bool
			if at[i], sure = f.columnOfFigure(piece, body, l); !sure {
				astray = append(astray, i)
			} else if f.columns[at[i]].kind == amount {
				sums++
			}
			dated = dated || sure && piece.kind == date && f.columns[at[i]].kind == date
		case piece.kind == text:
			var fits bool
			if at[i], fits = f.columnOfText(piece, l); !fits {
				across = append(across, i)
			}
		}
	}
	if isRow := dated && (sums > 0 || len(across) == 0); !isRow && (len(across) > 0 && !f.mayLabel(pieces, across, at, sums) || len(astray) > 0 && len(across) > 0) {
		return p
	}
	if isSentence(pieces, f.columns[at[0]]) && (!dated || sums == 0 || f.columns[at[0]].kind != text) {
		return p
	}
	for _, i := range astray {
		if pieces[i].kind == amount {
			p.unsure = fmt.Sprintf("%s não está alinhado a uma só coluna", typed.Quote(pieces[i].text))
		}
	}
	p.cells = make([]string, len(f.columns))
	for i, piece := range pieces {
		if piece.kind == sign {
			at[i] = f.columnOfSign(p, pieces, at, i, body)
		}
	}
	for i, piece := range pieces {
		c := f.columns[at[i]]
		if c.rival != "" && c.kind == amount && (piece.kind == amount && c.title != nil || piece.kind == sign) {
			p.unsure = fmt.Sprintf("%s tanto pode ser de %s quanto de %s", typed.Quote(piece.text), c.name(), c.rivalName())
		}
		p.cells[at[i]] = strings.TrimPrefix(p.cells[at[i]]+" "+piece.text, " ")
	}
	return p
}

// isDayTitle reports whether a line has a day and its balance over that day's entries, and so is not in their columns.
func (l *line) isDayTitle() bool {
	return slices.ContainsFunc(l.words, func(w token) bool { return w.text == "dia:" }) && dayWithBalance().MatchString(l.text())
}

// isSentence reports whether a line is one phrase that only happens to have figures, as "Limite: 500,00" or "SAC 0800 000 0000".
func isSentence(pieces []token, startsIn column) bool {
	if len(pieces) < 2 || pieces[0].kind != text || slices.ContainsFunc(pieces[1:], func(p token) bool { return !p.tight }) {
		return false
	}
	return startsIn.kind != text || slices.ContainsFunc(pieces, func(p token) bool { return strings.HasSuffix(p.text, ":") })
}

func (c column) name() string {
	if c.title == nil {
		return "uma coluna sem título"
	}
	return typed.Quote(c.title.text())
}

func (c column) rivalName() string {
	if c.rival == neighbour {
		return c.rival
	}
	return typed.Quote(c.rival)
}

// neighbour is the rival of a column whose signs may be another's.
const neighbour = "uma coluna vizinha"

// nearest returns the column that a stretch is most in, or nearest to.
func (f *frame) nearest(s span) int {
	best, most := 0, math.Inf(-1)
	for i, c := range f.columns {
		if c.title != nil {
			c.span = c.with(c.title.cell)
		}
		if c.overlap(s) > most {
			best, most = i, c.overlap(s)
		}
	}
	return best
}

func (f *frame) columnOfFigure(p token, body stripes, l *line) (at int, sure bool) {
	met := slices.DeleteFunc(body.met(p.span), func(s *stripe) bool { return s.kind() == sign })
	if len(met) == 0 {
		return f.nearest(p.span), p.kind != amount
	}
	if len(met) > 1 {
		aligned := slices.DeleteFunc(slices.Clone(met), func(s *stripe) bool {
			return s.kind() != p.kind || s.column != met[0].column && s.column != met[len(met)-1].column || !near(s.right, p.right, l.slack()) && !near(s.left, p.left, l.slack())
		})
		if len(aligned) != 1 {
			return f.nearest(p.span), met[0].column == met[len(met)-1].column
		}
		met = aligned
	}
	at = met[0].column
	if own := f.columns[at].title; p.kind == amount && own != nil {
		// A stripe may have run two columns together, if the figures of one reach under the other's title.
		for _, c := range f.columns {
			if c.stripes == nil && c.title.overlap(p.span) > max(own.overlap(p.span)/2, 0.3*p.width()) && wordingOf(c.title.text()).sums > 0 {
				return at, false
			}
		}
	}
	return at, true
}

// columnOfText returns the column that a text starts in. It does not fit if it runs into a column of figures from another.
func (f *frame) columnOfText(p token, l *line) (at int, fits bool) {
	var met []int
	figures := 0
	for i, c := range f.columns {
		if slices.ContainsFunc(c.stripes, func(s *stripe) bool { return s.meets(p.span) }) || c.stripes == nil && c.meets(p.span) {
			met = append(met, i)
			figures += int(oneIf(c.kind != text))
		}
	}
	switch {
	case len(met) == 0:
		at = f.nearest(p.span)
		if left := at - 1; f.columns[at].kind != text && !f.columns[at].meets(p.span) && left >= 0 && f.columns[left].kind == text && p.right < f.columns[at].left {
			at = left
		} else if right := at + 1; f.columns[at].kind != text && !f.columns[at].meets(p.span) && right < len(f.columns) && f.columns[right].kind == text && p.left > f.columns[at].right {
			at = right
		}
		return at, true
	case len(met) == 1:
		c := f.columns[met[0]]
		return met[0], c.kind == text || c.with(p.span).width() < c.width()+3*l.height()
	}
	for _, i := range met {
		if f.columns[i].kind == text && f.columns[i].stripes != nil {
			return i, i == met[0] && (figures == 0 || figures <= min(i+1, 3) && near(p.left, f.columns[i].stripes[0].left, 2*l.height()))
		}
	}
	return met[0], figures == 0 && len(met) == 2
}

// mayLabel reports whether the texts that run across columns only name the line's amounts, as SALDO ANTERIOR and TOTAL do.
func (f *frame) mayLabel(pieces []token, across, at []int, sums int) bool {
	return sums > 0 && !slices.ContainsFunc(across, func(i int) bool {
		overAmounts := slices.ContainsFunc(f.columns, func(c column) bool {
			return c.kind == amount && slices.ContainsFunc(c.stripes, func(s *stripe) bool { return s.meets(pieces[i].span) })
		})
		return overAmounts && f.columns[at[i]].kind != text || hasAmountWithin(pieces[i].text)
	})
}

func hasAmountWithin(s string) bool { return slices.ContainsFunc(strings.Fields(s), isAmount) }

// columnOfSign returns the column of a sign: that of its figure, unless it stands in a column where the line has nothing else.
func (f *frame) columnOfSign(p *placed, pieces []token, at []int, i int, body stripes) int {
	s, host := pieces[i], hostOf(pieces, i)
	for _, under := range body.met(s.span) {
		taken := slices.ContainsFunc(pieces, func(o token) bool { return o.kind != sign && under.meets(o.span) })
		if under.holds(s.centre()) && (host < 0 || !taken && (s.text == "-" && under.kind() != text || under.kind() == amount)) {
			return under.column
		}
	}
	switch host {
	case noHost:
		return f.nearest(s.span)
	case twoHosts:
		if side := f.usualSide(s.span); side != 0 && i+side >= 0 && i+side < len(pieces) {
			for j := i + side; j >= 0 && j < len(pieces); j += side {
				if pieces[j].kind != sign {
					return at[j]
				}
			}
		}
		p.unsure = fmt.Sprintf("o sinal %s tanto pode ser do valor à esquerda quanto do valor à direita", typed.Quote(s.text))
		return f.nearest(s.span)
	}
	return at[host]
}

// usualSide tells from other lines whether a sign at some place is of the figure before it (-1) or after it (1). It is 0 if they do not agree.
func (f *frame) usualSide(s span) int {
	before, after := false, false
	for _, l := range f.body[:min(len(f.body), 300)] {
		for i, w := range l.words {
			if w.kind == sign && w.meets(s) {
				host := hostOf(l.words, i)
				before, after = before || host >= 0 && host < i, after || host > i
			}
		}
	}
	return int(oneIf(after) - oneIf(before))
}
