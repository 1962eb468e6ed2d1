package listing

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/faultlog"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// rowPlace is what a row and its cells have in common.
type rowPlace struct{ page, line int }

func rowOf(p fault.Place) rowPlace { return rowPlace{p.Page, p.Line} }

func (p rowPlace) before(q rowPlace) bool {
	return p.page < q.page || p.page == q.page && p.line < q.line
}

// markCells marks the cells that were mended or are in doubt. A note on no known column marks its whole row.
func markCells(l *record.Listing) {
	if len(l.Mended)+len(l.Doubts) == 0 {
		return
	}
	rows := map[rowPlace][]record.ListedCell{}
	for _, r := range l.Rows {
		rows[rowOf(r.Place)] = r.Cells
	}
	mark := func(notes []record.RowNote, set func(*record.ListedCell)) {
		for _, n := range notes {
			cells := rows[rowOf(n.Place)]
			if i := keyAt(l, n.Place); i >= 0 && cells != nil {
				cells = cells[i : i+1]
			}
			for i := range cells {
				set(&cells[i])
			}
		}
	}
	mark(l.Mended, func(c *record.ListedCell) { c.Mended = true })
	mark(l.Doubts, func(c *record.ListedCell) { c.Doubtful = true })
}

// keyAt returns the position of the key that a cell of a PDF was read into, or -1.
func keyAt(l *record.Listing, cell fault.Place) int {
	for _, c := range l.Columns {
		if c.Letter != strings.TrimPrefix(cell.Key, "coluna ") {
			continue
		}
		if c.Key == "debito" || c.Key == "credito" {
			c.Key = "valor"
		}
		return slices.Index(l.Keys, c.Key)
	}
	return -1
}

// keepFinalZeros marks as text the factors that end in zero, if half of them do. The audit
// takes a factor's precision from its usual number of places, and a workbook's numbers have no final zeros.
func keepFinalZeros(l *record.Listing) {
	column := slices.Index(l.Keys, "fator")
	if column < 0 {
		return
	}
	var padded []*record.ListedCell
	others := 0
	for _, r := range l.Rows {
		if cell := &r.Cells[column]; strings.HasSuffix(cell.Text, "0") {
			padded = append(padded, cell)
		} else if cell.Text != "" {
			others++
		}
	}
	for _, cell := range padded {
		cell.IsText = len(padded) >= others
	}
}

// addUnreadable gives each row that an error kept out a place in the listing, beside the row above it
// in the file. Its cells are no figures, so whoever mends the listing by hand cannot forget it.
func addUnreadable(l *record.Listing, faults fault.List) {
	if len(l.Rows) == 0 {
		return
	}
	reversed := rowOf(l.Rows[len(l.Rows)-1].Place).before(rowOf(l.Rows[0].Place))
	if reversed {
		slices.Reverse(l.Rows)
	}
	counts, untold := map[string]int{}, false
	for _, f := range faults {
		at := rowOf(f.Place)
		counts[f.Code]++
		if f.Warning || f.Line == 0 || aboutHeading(f) || slices.ContainsFunc(l.Rows, func(r record.ListedRow) bool { return rowOf(r.Place) == at }) {
			continue
		}
		text := fmt.Sprintf("? (linha %d)", at.line)
		if at.page > 0 {
			text = fmt.Sprintf("? (página %d, linha %d)", at.page, at.line)
		}
		l.Rows = slices.Insert(l.Rows, rowAbove(l.Rows, at)+1, unreadable(l, f.Place, text))
		untold = untold || counts[f.Code] >= faultlog.MostOfAKind
	}
	if reversed {
		slices.Reverse(l.Rows)
	}
	if untold {
		l.Rows = append(l.Rows, unreadable(l, fault.Place{}, fmt.Sprintf("? (podem faltar linhas: só %d erros iguais são apontados)", faultlog.MostOfAKind)))
	}
}

// rowAbove returns the position of the row that the file has nearest above a place, or -1.
func rowAbove(rows []record.ListedRow, at rowPlace) int {
	above := -1
	for i, r := range rows {
		if p := rowOf(r.Place); p.before(at) && (above < 0 || !p.before(rowOf(rows[above].Place))) {
			above = i
		}
	}
	return above
}

func unreadable(l *record.Listing, place fault.Place, text string) record.ListedRow {
	return record.ListedRow{Place: place, Unreadable: true, Cells: slices.Repeat([]record.ListedCell{{Text: text, IsText: true}}, len(l.Keys))}
}

func aboutHeading(f fault.Fault) bool {
	return slices.Contains([]string{fault.MissingHeading, fault.AmbiguousHeading, fault.RepeatedHeading, fault.MissingColumn, fault.SecondTable}, f.Code)
}
