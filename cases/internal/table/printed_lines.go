package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// These account for the lines of a PDF that are not rows of the wanted table.

// position is where a row stands in a PDF.
type position struct{ page, line int }

func positionOf(r *grid.Row) position { return position{r.Page, r.Line} }

// Why a line is set aside. Each follows "por ser".
const (
	otherTable   = "de outra tabela"
	rivalTable   = "de outra tabela, que tem menos das colunas esperadas"
	outsideTable = "texto fora da tabela"
)

var (
	printedAmount = typed.Pattern(`\d(?:,\d{2,}(?:[^\d%]|$)|\.\d\d(?:[-DC ]|$))`)
	printedDate   = typed.Pattern(`(?i)\b\d\d?(?:/\d\d|\.\d\d\.\d\d|-\d\d-\d\d|(?:[-/ ]| de )(?:jan|fev|mar|abr|mai|jun|jul|ago|set|out|nov|dez))`)
)

// setAsidePrinted takes care of a row of a PDF that is not one of the table's data rows, and reports whether it was.
func (s *classifier) setAsidePrinted(i int) bool {
	rows := s.sheet.Rows
	r := &rows[i]
	aside := func(reason string) {
		s.aside = append(s.aside, reading.Note{Place: s.sheet.Place(r, -1), Text: r.Shown(), Reason: reason})
	}
	switch {
	case s.head.printed == nil:
		return false
	case r.Unsure != "" && r.Table > 0:
		s.found.add(grid.Fail(s.sheet.Place(r, -1), fault.UnsureLayout, "%s; %s", r.Unsure, retype))
		return true
	case r.Heading:
		aside("uma repetição do cabeçalho")
		return true
	case r.Table > 0:
		return false
	}
	text := strings.Join(r.Texts(), " ")
	reason := s.head.printed[positionOf(r)]
	hasAmount := printedAmount().MatchString(text)
	if reason == "" && i >= s.head.end {
		s.Notes = append(s.Notes, Row{s.Table, r})
	}
	if reason == "" && hasAmount && isAmidRows(rows, i) {
		s.drop(r, fault.NoteRow, "uma nota que atravessa as colunas")
		return true
	}
	aside(cmp.Or(reason, outsideTable))
	if reason != rivalTable && hasAmount && printedDate().MatchString(text) && (startsWithDate(r) || !inLetterhead(rows, i)) {
		s.unplaced = append(s.unplaced, r)
	}
	return true
}

// startsWithDate reports whether a line begins as a row does.
func startsWithDate(r *grid.Row) bool {
	at := printedDate().FindStringIndex(r.Shown())
	return at != nil && at[0] <= 6
}

// inLetterhead reports whether a line stands above the table's heading, with none of its rows higher on the page.
func inLetterhead(rows []grid.Row, at int) bool {
	for i := at + 1; i < len(rows) && rows[i].Page == rows[at].Page; i++ {
		if rows[i].Table > 0 {
			return rows[i].Heading && opensPage(rows, at)
		}
	}
	return false
}

// isAmidRows reports whether a line has rows of the table above and below it on its page, or a data row right below it.
func isAmidRows(rows []grid.Row, at int) bool {
	isRowAt := func(step int) bool {
		for i := at + step; i >= 0 && i < len(rows) && rows[i].Page == rows[at].Page; i += step {
			if rows[i].Table > 0 {
				return step < 0 || !rows[i].Heading
			}
		}
		return false
	}
	overRow := at+1 < len(rows) && rows[at+1].Table > 0 && !rows[at+1].Heading && rows[at+1].Page == rows[at].Page
	return overRow || isRowAt(-1) && isRowAt(1)
}

// warnOfUnplaced gives one warning for the lines on the table's pages that have a date and an amount and are not its rows.
// It quotes first those that start with a date, as a row does.
func (s *classifier) warnOfUnplaced() {
	const most = 5
	if s.unplaced == nil {
		return
	}
	slices.SortStableFunc(s.unplaced, func(a, b *grid.Row) int { return oneIf(startsWithDate(b)) - oneIf(startsWithDate(a)) })
	first := s.unplaced[0]
	var others []string
	for _, r := range s.unplaced[1:min(len(s.unplaced), most+1)] {
		others = append(others, grid.LineNumber(s.sheet.Place(r, -1)))
	}
	more := ""
	if n := len(s.unplaced) - 1; n > most {
		more = fmt.Sprintf("; o mesmo vale para outras %d, como a linha %s", n, strings.Join(others, ", a "))
	} else if n > 0 {
		more = "; o mesmo vale para a linha " + strings.Join(others, ", a ")
	}
	s.found.add(grid.Warn(s.sheet.Place(first, -1), fault.UnplacedFigures, "%s tem data e valor, mas está fora da tabela e não foi lida como uma de suas linhas%s", first.Quote(), more))
}
