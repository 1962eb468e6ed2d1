package inss

import (
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// letters reduces a heading to its letters, since narrow columns break it anywhere.
func letters(text string) string {
	return strings.ReplaceAll(typed.WholeWords(text[:min(len(text), grid.LongestLabel)]), " ", "")
}

func joined(r *grid.Row) string {
	return strings.Join(strings.Fields(strings.Join(r.Texts(), " ")), " ")
}

// emptied returns a sheet of the same file with no rows.
func emptied(s *grid.Sheet) *grid.Sheet {
	return &grid.Sheet{File: s.File, Name: s.Name, Format: s.Format, Prefix: s.Prefix}
}

// add appends a row of texts that stands where another did.
func add(s *grid.Sheet, at grid.Row, texts ...string) {
	at = grid.Row{Page: at.Page, Line: at.Line, Number: at.Number, Scanned: at.Scanned, Hidden: at.Hidden}
	for i, text := range texts {
		if text != "" {
			at.Cells = append(at.Cells, grid.Cell{Text: text, Column: int16(i)})
		}
	}
	s.Rows, s.Width = append(s.Rows, at), max(s.Width, len(texts))
}
