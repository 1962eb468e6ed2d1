package evolution

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// finding is about a cell of a scan, or about a whole line if its column is −1.
type finding struct {
	*line
	column int
	reason string
	grave  bool // it would move a result
}

func (s *sheet) doubt(l *line, column int, grave bool, format string, args ...any) {
	s.doubts = append(s.doubts, finding{l, column, fmt.Sprintf(format, args...), grave})
}

// judge lists each figure that was mended, and each that the sums leave in doubt.
func (m *mender) judge() {
	for i, l := range m.lines {
		for k, c := range m.sums {
			in := instance{k, i}
			if !m.fails(in) {
				continue
			}
			suspects := slices.DeleteFunc(spots(c.sum, i), func(at spot) bool { return m.cleared(in, at) })
			withinTolerance, _ := m.holds(c.sum, i)
			if len(suspects) == 0 {
				m.doubt(l, -1, false, "a linha não fecha, mas cada valor é confirmado por outra soma, e ela foi lida como está")
				continue
			}
			var texts []string
			for _, at := range suspects {
				texts = append(texts, typed.Quote(at.text(m.lines[at.line])))
			}
			grave := !withinTolerance && slices.ContainsFunc(suspects, func(at spot) bool { return m.layout.uses(at.column) })
			m.doubt(l, suspects[0].Index, grave, "a linha não fecha, e as somas não dizem qual seria o valor certo de %s", phrase.OrList(texts))
		}
	}
	var dropped []spot
	for _, c := range m.figuresTaken() {
		dropped = append(dropped, m.judgeColumn(c)...)
	}
	for _, at := range dropped {
		*m.figure(at) = figure{garbled: true}
	}
	m.doubtGaps()
	m.judgeWhole()
}

// judgeWhole doubts a scan that is mostly illegible, or in which a sum fails throughout: its columns may have been cut wrongly.
func (m *mender) judgeWhole() {
	illegible := m.count(func(l *line) bool {
		return slices.ContainsFunc(m.figuresTaken(), func(c *column) bool { return c.at(l).garbled })
	})
	if 2*illegible > len(m.lines) {
		m.doubt(m.lines[0], -1, true, "a maioria das linhas tem valores ilegíveis, e convém digitalizar de novo, a 300 dpi")
		return
	}
	for _, c := range m.checks(m.layout) {
		if t, failed := m.failing(c); !c.silent && !t.recurs() && slices.ContainsFunc(failed, func(l *line) bool { return l.scanned }) {
			m.doubt(failed[0], -1, true, "%s só em %d de %s, e não há como separar os erros da tabela dos de reconhecimento", c.says, t.held, phrase.Plural(t.tried, "linha", "linhas"))
			return
		}
	}
}

// figuresTaken lists the columns whose figures reach the case.
func (m *mender) figuresTaken() (all []*column) {
	for r := opening; r < roleCount; r++ {
		for _, t := range m.layout.net(r) {
			if !slices.Contains(all, t.column) {
				all = append(all, t.column)
			}
		}
	}
	return all
}

// judgeColumn returns the cells to leave out, lest a misreading pass for the author's error.
func (m *mender) judgeColumn(c *column) (dropped []spot) {
	var loose []*line
	for i, l := range m.lines {
		at, f := spot{c, i}, c.at(l)
		if !l.scanned {
			continue
		}
		sums, habits := m.support(at)
		inDoubt := slices.ContainsFunc(m.through(at), m.fails)
		repeats := slices.ContainsFunc(m.around(i, 1), func(k int) bool { return c.at(m.lines[k]).ok && c.at(m.lines[k]).units == f.units })
		switch {
		case f.garbled:
			m.doubt(l, c.Index, false, "o valor está ilegível, e ficou de fora")
		case !f.ok:
			if !c.sparse && m.layout.bills(l) {
				m.doubt(l, c.Index, false, "o valor não foi reconhecido, ou falta no documento")
			}
		case f.reread && sums > 0:
			m.mended = append(m.mended, finding{line: l, column: c.Index, reason: "lido como " + c.shown(f.units) + ", que é o que as somas dão"})
		case f.reread && (habits > 0 || repeats):
			m.mended = append(m.mended, finding{line: l, column: c.Index, reason: "lido como " + c.shown(f.units) + ", de acordo com as linhas vizinhas"})
		case f.reread && !inDoubt:
			dropped = append(dropped, at)
			m.doubt(l, c.Index, false, "nenhuma soma confirma que seja %s, e o valor ficou de fora", c.shown(f.units))
		case sums+habits > 0 || inDoubt || repeats:
		case m.besideIllegible(at):
			dropped = append(dropped, at)
			m.doubt(l, c.Index, false, "um valor ilegível impede a soma que o confirmaria, e ele ficou de fora")
		case !m.breaksHabit(at):
			loose = append(loose, l)
		}
	}
	if 2*len(loose) > len(m.lines) {
		m.doubt(loose[0], c.Index, false, "nenhuma soma confirma a coluna %s, nesta linha e em mais %s", c.name(), phrase.Count(len(loose)-1))
		return dropped
	}
	for _, l := range loose {
		m.doubt(l, c.Index, false, "nenhuma soma confirma o valor")
	}
	return dropped
}

// besideIllegible reports whether a sum would have checked a cell, but for another that could not be read.
func (m *mender) besideIllegible(at spot) bool {
	return slices.ContainsFunc(m.through(at), func(in instance) bool {
		return slices.ContainsFunc(spots(m.sums[in.sum].sum, in.line), func(other spot) bool { return m.figure(other).garbled })
	})
}

// breaksHabit doubts a figure that no sum checks, and that is one slip away from what its neighbours suggest.
func (m *mender) breaksHabit(at spot) bool {
	for _, h := range m.habits {
		if units, slack, ok := h.expect(at.line); ok && h.of == at.column {
			if units = m.likeliest(at, units, slack); m.cost(at, units).Likely() {
				grave := !slices.Contains(m.layout.parts, at.column) && abs(units-m.figure(at).units) > m.slack
				m.doubt(m.lines[at.line], at.Index, grave, "nenhuma soma confirma o valor, e as linhas vizinhas sugerem %s", at.shown(units))
				return true
			}
		}
	}
	return false
}

func (c *column) shown(units int64) string {
	if c.negated {
		units = -units
	}
	return money.Format(decimal.New(units, -c.places), int(c.places))
}

func (s *sheet) explainScan() {
	account := s.key.Reading()
	var mended, doubted []*line
	for _, f := range s.mended {
		account.Mended, mended = append(account.Mended, s.note(f)), appendOnce(mended, f.line)
	}
	for _, f := range s.doubts {
		note := s.note(f)
		if slices.Contains(account.Doubts, note) {
			continue
		}
		account.Doubts = append(account.Doubts, note)
		if !f.grave {
			doubted = appendOnce(doubted, f.line)
			continue
		}
		s.key.Report(fault.Fault{Place: note.Place, Code: fault.ScannedStatementInDoubt, Message: "na digitalização, " + f.reason +
			"; grave a tabela com laudo ler --mesmo-com-erros, corrija-a pelo original e indique em arquivo a cópia corrigida"})
	}
	const seeList = "; laudo ler mostra cada um, para cotejar com o original"
	rows.Warn(outOf(mended), fault.ScannedStatementMended, "teve valores da digitalização emendados pelas somas"+seeList, "tiveram valores da digitalização emendados pelas somas"+seeList)
	rows.Warn(outOf(doubted), fault.ScannedStatementInDoubt, "tem valores da digitalização que as somas não confirmam"+seeList, "têm valores da digitalização que as somas não confirmam"+seeList)
}

func appendOnce(lines []*line, l *line) []*line {
	if slices.Contains(lines, l) {
		return lines
	}
	return append(lines, l)
}

func (s *sheet) note(f finding) reading.Note {
	raw := table.RawRow(f.Row)
	n := reading.Note{Place: table.SheetOf(s.table).Place(raw, f.column), Text: raw.Shown(), Reason: f.reason}
	if f.column >= 0 {
		n.Text = raw.At(f.column).Text
	}
	return n
}
