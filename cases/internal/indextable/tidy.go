package indextable

import (
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

var (
	// footnote is a mark after a value, as in 0,52*, 0,52 (1), 0,52¹ or mar/2020 (p).
	footnote = typed.Pattern(`^(.*?[\pL\d.%])(?: ?(?:\*+|[¹²³⁰⁴-⁹†‡]+|⁽[¹²³⁴-⁹]⁾|\((?:\*+|\d{1,2}|\pL)\)|\[(?:\d{1,2}|\pL)\]))+$`)
	// noValue is what tables print for a month that has none.
	noValue = typed.Pattern(`(?i)^(?:[-–—−_ ]+|\.{2,}|…|x|n[./]?[da]\.?)$`)
)

// tidy undoes, in the cells that hold a value or a month, what only serves the eye: marks of
// footnotes, spaces between the characters, and long dashes. It returns what a reader should be told of it.
func tidy(s *grid.Sheet) (remarks []string) {
	marked := ""
	for i := range s.Rows {
		r := &s.Rows[i]
		for j := range r.Cells {
			c := &r.Cells[j]
			if c.Origin != grid.FromText || len(c.Text) > longestCell || strings.Trim(c.Text, "0123456789/,") == "" {
				continue
			}
			text := typed.Tidy(c.Text)
			if noValue().MatchString(text) {
				c.Text = "-"
				continue
			}
			m := footnote().FindStringSubmatch(text)
			if m != nil {
				text = m[1]
			}
			if text = unspaced(text); text != c.Text && !classify(grid.Cell{Text: text}).isWords() {
				if m != nil && marked == "" {
					marked = c.Text
				}
				c.Text = text
			}
		}
	}
	if marked != "" {
		remarks = append(remarks, "As chamadas de notas de rodapé, como em "+typed.Quote(marked)+", foram desprezadas.")
	}
	return remarks
}

// longestCell bounds the bytes of a cell that may be a value or a month.
const longestCell = 80

// unspaced joins "1 9 9 5", "J A N" and "7 4 1 , 6 6". Other spaces stay, since they may part two values.
func unspaced(text string) string {
	parts := strings.Fields(text)
	for _, part := range parts {
		if len([]rune(part)) > 1 {
			return text
		}
	}
	if len(parts) < 3 {
		return text
	}
	return strings.Join(parts, "")
}
