package indextable

import (
	"strings"
	"testing"

	"laudo/cases/internal/table/grid"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// printedSheet is the sheet that a PDF's reader would give for one table. A line that starts with > stands outside it.
func printedSheet(text string, scanned bool) *grid.Sheet {
	s := &grid.Sheet{File: "t.pdf", Format: "PDF"}
	for i, text := range strings.Split(strings.TrimSpace(text), "\n") {
		r := grid.Row{Page: 1, Line: i + 1, Number: i + 1, Table: 1, Heading: i == 0, Scanned: scanned}
		if loose, ok := strings.CutPrefix(text, ">"); ok {
			text, r.Table = loose, 0
		}
		for column, field := range strings.Split(text, ";") {
			if field != "" {
				r.Cells = append(r.Cells, grid.Cell{Text: field, Column: int16(column)})
			}
		}
		_ = s.Add(r) // it is far below the limits
	}
	return s
}

// Each index number is the one above times its month's change, to the cent: 2.000 × 1,005 = 2.010; × 1,004 = 2.018,04; and so on.
const (
	scanWithSums = `Ano;Mês;Número índice;Variação no mês
2013;JAN;2.000,00;0,30
;FEV;2.010,00;0,50
;MAR;2.018,04;0,40
;ABR;2.030,15;0,60
;MAI;2.036,24;0,30
;JUN;2.046,42;0,50
;JUL;2.054,61;0,40
;AGO;2.066,94;0,60`
	scanAlone = "Mês;2013\nJAN;2.000,00\nFEV;2.010,00\nMAR;2.018,04\nABR;2.030,15\nMAI;2.036,24\nJUN;2.046,42\nJUL;2.054,61\nAGO;2.066,94"
)

func TestAScanIsMendedOnlyWhereItsFiguresTell(t *testing.T) {
	const mended, doubted, scan = "serie-valor-corrigido ", "serie-valor-duvidoso ", "serie-digitalizada"
	for name, c := range map[string]struct {
		text, printed, read string
		unit                series.Unit
		has, codes          string
	}{
		"clean":               {scanWithSums, "", "", series.Percent, "05/2013=0,30", scan},
		"a digit":             {scanWithSums, "24;0,30", "24;0,80", series.Percent, "05/2013=0,30", mended + scan},
		"a lost comma":        {scanWithSums, "15;0,60", "15;060", series.Percent, "04/2013=0,60", mended + scan},
		"a letter":            {scanAlone, "2.030,15", "2.O3O.l5", series.Level, "04/2013=2030,15", mended + scan},
		"a month":             {scanAlone, "ABR", "4er", series.Level, "04/2013=2.030,15", mended + scan},
		"another month":       {scanAlone, "ABR", "AGO", series.Level, "04/2013=2.030,15", mended + scan},
		"a blank's dashes":    {scanAlone, "2.066,94", "eme", series.Level, "07/2013=2.054,61", doubted + scan},
		"a year":              {scanWithSums, ";JUL", "2073;JUL", series.Level, "", doubted + scan},
		"a leap with no sums": {scanAlone, "2.030,15", "2.080,15", series.Level, "04/2013=2.080,15", doubted + scan},
		"against the sums":    {scanWithSums, "2.030,15", "2.080,15", series.Level, "", doubted + scan + " serie-nao-fecha"},
	} {
		found, faults := ReadSheet(printedSheet(strings.Replace(c.text, c.printed, c.read, 1), true), wanting(c.unit, ""))
		if got := shown(found); !strings.Contains(got, c.has) || codesOf(faults) != c.codes || faults.Failed() != (c.has == "") {
			t.Errorf("%s: got %s with [%s]\n%v", name, got, codesOf(faults), faults)
		} else if r := found.Reading; len(r.Mended) != strings.Count(c.codes, mended) || len(r.Doubts) != strings.Count(c.codes, doubted) || !r.Scanned {
			t.Errorf("%s: the reading is %+v", name, r)
		}
	}
}

func TestAFigureThatIsNotScannedIsNeverMended(t *testing.T) {
	found, faults := ReadSheet(printedSheet(strings.Replace(scanWithSums, "24;0,30", "24;0,80", 1), false), wanting(series.Percent, ""))
	if got := shown(found); !strings.Contains(got, "05/2013=0,80") || codesOf(faults) != "serie-nao-fecha" {
		t.Errorf("got %s with %v", got, faults)
	}
}

func TestAMonthTypedApartReplacesAScans(t *testing.T) {
	w := wanting(series.Level, "")
	w.Given = map[calendar.Month]bool{calendar.NewMonth(2013, 4): true}
	found, faults := ReadSheet(printedSheet(strings.Replace(scanWithSums, "2.030,15", "2.080,15", 1), true), w)
	if got := shown(found); strings.Contains(got, "04/2013") || faults.Failed() || len(found.Reading.Aside) != 1 {
		t.Errorf("got %s with %v", got, faults)
	}
}

func TestARowOutsideAPDFsColumnsIsNotDropped(t *testing.T) {
	if found, faults := ReadSheet(printedSheet(scanAlone+"\n>SET 2.070,00", false), wanting(series.Level, "")); found != nil || codesOf(faults) != "valores-sem-mes" {
		t.Errorf("got %s with %v", shown(found), faults)
	}
}

func TestALineOfItsOwnMayBeAYearOrAPagesNumber(t *testing.T) {
	for text, want := range map[string]string{
		";2011;2012\nJAN;-;0,50\n>2013\nJAN;0,70\nFEV;0,80": "01/2012=0,50 01/2013=0,70 02/2013=0,80",
		"Ano;Mês;%\n2013;JAN;0,70\n>2050\n;FEV;0,80":        "01/2013=0,70 02/2013=0,80",
	} {
		if found, faults := ReadSheet(printedSheet(text, false), wanting(series.Percent, "")); shown(found) != want || faults.Failed() {
			t.Errorf("got %s with %v, want %s", shown(found), faults, want)
		}
	}
}
