package layout

import (
	"fmt"
	"math"
	"strings"

	"laudo/cases/internal/typed"
)

// signAcross reports whether one of two groups has only the sign of an amount that the other has.
func (s *stacker) signAcross(above, below band) bool {
	for i, c := range s.columns {
		if c.kind != amount {
			continue
		}
		x, y := cellOf(s.parts(above, i), c), cellOf(s.parts(below, i), c)
		if isSign(x) && takesSign(y, x, true) || isSign(y) && takesSign(x, y, false) {
			return true
		}
	}
	return false
}

// takesSign reports whether an amount lacks a sign that stands before or after it.
func takesSign(sum, mark string, before bool) bool {
	if !isAmount(sum) || !isCurrency(mark) && strings.ContainsAny(strings.NewReplacer("CR$", "", "Cr$", "", "Cz$", "", "CZ$", "").Replace(sum), "-+DC(") {
		return false
	}
	if before {
		return isAmount(mark + sum)
	}
	return isAmount(sum + mark)
}

// loneSign is a sign with no figure in its cell, and the sides on which an amount could take it.
type loneSign struct {
	line, column int
	up, down     bool
}

// joinSigns gives each sign that the spacing left alone to the amount above or below it.
func (s *stacker) joinSigns() {
	var signs []loneSign
	lean := 0 // positive if the table's signs go before their amounts, and negative if after
	for _, b := range s.groups() {
		for i, c := range s.columns {
			if c.kind != amount {
				continue
			}
			switch cell := cellOf(s.parts(b, i), c); {
			case isSign(cell):
				one := loneSign{b.start, i, s.mayTake(b, i, cell, false), s.mayTake(b, i, cell, true)}
				signs, lean = append(signs, one), lean+int(oneIf(one.down && !s.isRow(b))-oneIf(one.up && !s.isRow(b)))
			case isAmount(cell):
				lean += int(oneIf(strings.HasPrefix(cell, "-")) - oneIf(strings.HasSuffix(cell, "-")))
			}
		}
	}
	for _, one := range signs {
		b := s.groupAt(one.line)
		mark := cellOf(s.parts(b, one.column), s.columns[one.column])
		if !isSign(mark) {
			continue
		}
		if s.hasDate(b) && !s.hasAmount(b) {
			one.up = false
		}
		switch {
		case one.up && one.down && lean == 0:
			s.doubt(b, mark, "do valor acima quanto do valor abaixo")
		case one.down && (!one.up || lean > 0):
			s.giveSign(b, s.groupAt(b.end), mark, b.end-1)
		case one.up:
			s.giveSign(b, s.groupAt(b.start-1), mark, b.start-1)
		case !s.isRow(b) && !s.hasText(b) && len(signs) == 1:
			s.doubt(b, mark, "de um valor desta página quanto de nenhum")
		}
	}
}

// mayTake reports whether the group below or above a sign's could be one row with it, and has an amount that lacks it.
func (s *stacker) mayTake(b band, column int, mark string, down bool) bool {
	at, other := b.start-1, b.start-1
	if down {
		at, other = b.end-1, b.end
	}
	if at < 0 || math.IsInf(s.gaps[at], 1) || s.ruled[at] || !s.isWithinReach(at) {
		return false
	}
	o := s.groupAt(other)
	if mark == "-" && s.hasAmount(b) && s.has(o, amount, func(part string) bool { return part == "-" }) {
		return false // the table marks its empty cells so
	}
	bothRows := s.hasDate(b) && s.hasDate(o) && (s.hasAmount(b) || s.hasText(o) && s.hasText(b)) && !s.isLesserDate(b, o) && !s.isLesserDate(o, b) || s.hasKey(b) && s.hasKey(o)
	return takesSign(cellOf(s.parts(o, column), s.columns[column]), mark, down) && !s.clash(b, o) && !bothRows
}

// giveSign joins a sign's group to an amount's. If each could be a row by itself, a dash may as well mark an empty cell.
func (s *stacker) giveSign(b, other band, mark string, at int) {
	if mark == "-" && s.hasAmount(b) && s.hasText(b) && s.hasText(other) {
		s.doubt(b, mark, "o sinal do valor da linha vizinha quanto uma célula vazia")
		return
	}
	s.join(at)
}

func (s *stacker) doubt(b band, mark, readings string) {
	s.lines[b.start].unsure = fmt.Sprintf("o %s sozinho tanto pode ser %s", typed.Quote(mark), readings)
}
