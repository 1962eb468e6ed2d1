package entries

import (
	"strings"
	"testing"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/dating"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// recognised is a row of a scan, as "date;amount;balance".
type recognised struct {
	line  int
	cells []string
}

func (r recognised) Place() fault.Place  { return fault.Place{File: "t", Page: 1, Line: r.line} }
func (recognised) Heading(string) string { return "" }

func (r recognised) Cell(name string) table.Cell {
	texts := map[string]string{"data": r.cells[0] + "/2024", "valor": r.cells[1], "saldo": r.cells[2]}
	return table.NewCell(texts[name], r.Place())
}

func TestScannedFigures(t *testing.T) {
	// −1.000,00 + 300,00 − 58,20 = −758,20; − 80,00 = −838,20; − 11,11 = −849,31.
	const (
		page = "01/03;;-1.000,00|10/03;300,00;|10/03;-58,20;-758,20|10/03;-80,00;-838,20|31/03;-11,11;-849,31"
		want = "-1000 300 -58.2 -80 -11.11"
	)
	for name, c := range map[string]struct {
		printed, read  string
		mended, doubts int
		refused        bool
	}{
		"as printed":              {"", "", 0, 0, false},
		"letters for digits":      {"300,00", "3OO.OO", 1, 0, false},
		"a lost comma":            {"-58,20", "-5820", 1, 0, false},
		"a lost minus":            {"-80,00", "80,00", 1, 0, false},
		"a digit of an amount":    {"-80,00", "-30,00", 1, 0, false},
		"a digit of a balance":    {"-758,20", "-753,20", 1, 0, false},
		"a balance past mending":  {"-758,20", "-164,97", 0, 1, false},
		"a digit of a date":       {"10/03;-58", "10/08;-58", 1, 0, false},
		"no balance after":        {"-849,31", "", 0, 1, false},
		"either of two amounts":   {"-58,20", "-53,20", 0, 1, true},
		"a slip in each of two":   {"300,00;|10/03;-58,20", "800,00;|10/03;-58,29", 0, 1, true},
		"the amount or a balance": {"-11,11", "-17,11", 0, 1, true},
	} {
		t.Run(name, func(t *testing.T) {
			file := bound.NewArguments(keys.File.Field("lancamentos"))
			s, span := newLineReader(file.Root, wordCache{}), &dating.Span{}
			s.Reading().Scanned = true
			var lines []line
			for i, text := range strings.Split(strings.Replace(page, c.printed, c.read, 1), "|") {
				l := line{row: &rows.Row{Cells: recognised{i + 1, strings.Split(text, ";")}, Owner: file.Root}, span: span}
				l.scan, l.Date = guessFigures(l.row), l.row.Date("data")
				s.read(&l)
				lines = append(lines, l)
			}
			var got []string
			for _, l := range s.understand(lines) {
				got = append(got, l.amount().String())
			}
			account := s.Reading()
			if s.Failed() != c.refused || len(account.Mended) != c.mended || len(account.Doubts) < c.doubts || c.doubts == 0 && account.Doubts != nil || !c.refused && strings.Join(got, " ") != want {
				t.Errorf("got %v, mended %v, doubts %v\n%s", got, account.Mended, account.Doubts, file.Result())
			}
		})
	}
}
