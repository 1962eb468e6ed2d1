// Package layout finds the tables among the words of printed pages, and types them into rows of cells.
//
// It knows no lender's form, only how tables are printed. The steps, each with its file:
//
//   - line, phrases: words become lines, without the stamps of courts and browsers (stamps), and in reading order (beside);
//   - heading: a heading is words that stand over figures;
//   - frame, fit: the lines under a heading, and those of later pages that fit its columns, are one frame;
//   - stripes, titles, columns: the stretches that a frame's lines fill are matched with its titles;
//   - place: each line's pieces go to their columns;
//   - rows, signs, dates, texts, boxes, cell: neighbouring lines are joined into rows;
//   - table: frames with the same titles are one table.
//
// No word is dropped, but for specks and rules typed with dashes: what is in no table is a row
// of its own. A row that might be read in two ways says so in Unsure.
package layout

import (
	"slices"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
)

// Rows returns all the text of some pages in reading order.
func Rows(pages []page.Page) []grid.Row {
	all := make([][]*line, len(pages))
	for i, p := range pages {
		all[i] = linesOf(p)
	}
	markFooters(all)
	var order []*line
	own, next := make([][]*line, len(pages)), map[*line]*line{}
	for i, lines := range all {
		own[i] = slices.DeleteFunc(slices.Clone(lines), func(l *line) bool { return l.stamp })
		if len(own[i]) > 0 {
			own[i][0].opensPart = true
		}
		own[i] = inReadingOrder(own[i], 4)
		for j := 1; j < len(own[i]); j++ {
			next[own[i][j-1]] = own[i][j]
		}
		whole := withStamps(own[i], lines)
		if len(whole) != len(lines) { // the page is read in parts, and no two rows may have one place
			for j, l := range whole {
				l.number = j + 1
			}
		}
		order = append(order, whole...)
	}
	typed := typedTables(framesOf(own), next)
	var rows []grid.Row
	for _, l := range order {
		found, inTable := typed[l]
		if !inTable {
			found = []grid.Row{looseRow(l)}
		}
		for _, r := range found {
			if len(r.Cells) > 0 {
				r.Number = len(rows) + 1
				rows = append(rows, r)
			}
		}
	}
	return rows
}

// withStamps puts a page's stamps back, above or below its own lines.
func withStamps(own, all []*line) []*line {
	var above, below []*line
	for _, l := range all {
		switch {
		case !l.stamp:
		case len(own) > 0 && l.number < own[0].number:
			above = append(above, l)
		default:
			below = append(below, l)
		}
	}
	return slices.Concat(above, own, below)
}

func rowAt(l *line) grid.Row {
	return grid.Row{Page: l.page.number, Line: l.number, Scanned: l.page.scanned}
}

// looseRow types a line that is in no table, with a cell for each phrase.
func looseRow(l *line) grid.Row {
	r := rowAt(l)
	for _, phrase := range runs(l.words, func(last, next token) bool {
		return next.tight && (!last.isValue() || !next.isValue()) || last.kind == sign && isCurrency(last.text) && next.kind == amount
	}) {
		text := joined(phrase, " ", text).text
		if n := len(r.Cells); n == mostColumns {
			r.Cells[n-1].Text += " " + text
		} else {
			r.Cells = append(r.Cells, grid.Cell{Text: text, Column: int16(n)})
		}
	}
	return r
}
