// Package indextable reads the table of a series in the layouts that courts and statistical offices
// publish: a month in each row, year and month apart, years or months across, in one block or in several.
//
// The cells are first laid out as tracks, one for each column or row of figures that might be the
// series. Titles and arithmetic then rule out all tracks but one, or the user is asked.
package indextable

import (
	"slices"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// Want is what the caller knows of the series.
type Want struct {
	Name    string      // which may be a column's title
	Unit    series.Unit // empty if unknown
	Daily   bool        // it has a percentage for each business day
	Yearly  bool        // that percentage is for a year
	MonthAt string      // the user's choice of the column of months or days
	ValueAt string      // the user's choice of the column or the row of values

	// NameFirst prefers a column titled Name to one with a usual title, such as Taxa.
	NameFirst bool
	// Given are the months that the user typed apart, which replace those of a scan.
	Given map[calendar.Month]bool
	// HowToChoose words the user's choice of a column or row, and HowToSetUnit that of the unit. Each takes
	// one text. The second is empty if the unit is not the user's to set.
	HowToChoose, HowToSetUnit string
	// HowToMend says what to do about a figure of a scan that is wrong.
	HowToMend string
}

// Point is one value, and the cell that says when it holds.
type Point struct{ When, Value table.Cell }

// Series is the values that a table gives. It has either a Table or Points.
type Series struct {
	// Table is that of a series with one row for each month or day. Its columns are When's name and valor.
	Table  *table.Table
	Points []Point
	Title  string // of the column or the row of values
	// Reading has what table.Describe would not say of the Table, and all that there is to say of Points.
	Reading reading.Reading
}

// All returns the Points, or those of the Table.
func (s *Series) All() []Point {
	if s.Table == nil {
		return s.Points
	}
	points := make([]Point, len(s.Table.Rows))
	for i, r := range s.Table.Rows {
		points[i] = Point{r.At(0), r.Cell("valor")}
	}
	return points
}

// HasSeries reports whether a file has any values by month.
func HasSeries(src table.Source) bool {
	s, _ := table.OpenRated(src, Want{}.columns(), rate)
	return s != nil && rate(s).Complete
}

// Read finds the series in a file. It returns nil if it cannot; the cells of a Series may still be unreadable.
func Read(src table.Source, w Want) (*Series, fault.List) {
	s, ofFile := table.OpenRated(src, w.columns(), rate)
	if s == nil {
		return nil, ofFile
	}
	found, faults := ReadSheet(s, w)
	return found, append(ofFile, faults...)
}

// ReadSheet is Read for cells at hand.
func ReadSheet(s *grid.Sheet, w Want) (*Series, fault.List) {
	remarks := tidy(s)
	found, faults := readTidy(s, w)
	if found != nil {
		found.Reading.Remarks = append(remarks, found.Reading.Remarks...)
	}
	return found, faults
}

func readTidy(s *grid.Sheet, w Want) (*Series, fault.List) {
	p := readPlain(s, w)
	if p.stands() && !p.hasOtherFigures() && !p.seemsAccumulated() {
		return &Series{Table: p.table, Title: p.title()}, p.faults
	}
	l := layOut(s, w)
	switch {
	case len(l.tracks) == 0 && p.isScan():
		return nil, append(p.faults, grid.Refuse(s.File, fault.UnplacedValues, "os meses da digitalização não puderam ser reconhecidos; digite os valores ou use uma cópia mais nítida"))
	case len(l.tracks) == 0 && !l.faults.Failed(), l.faults.Failed() && p.isMostlyDated() && !l.printed:
		return p.asItIs()
	case l.faults.Failed() && (!l.printed || s.PagesNamed || len(l.tracks) == 0):
		return nil, l.faults
	}
	usual := l.trackAt(p.valueColumn())
	chosen, refusal := l.choose(usual)
	if chosen == nil {
		return nil, refusal
	}
	l.keepFaultsNear(chosen)
	if l.faults.Failed() {
		return nil, l.faults
	}
	sums := l.check(chosen)
	if p.stands() && chosen == usual && len(chosen.columns) == 1 {
		for _, other := range sums.used {
			table.Use(p.table, checkKey, other.columns[0])
		}
		l.faults = l.doubted
		sums.report(l)
		return &Series{Table: p.table, Title: p.title(), Reading: l.reading}, append(p.faults, l.faults...)
	}
	return l.series(chosen, sums)
}

// checkKey is what a Reading calls a column that only checks the values.
const checkKey = "conferência"

// rate knows a sheet by the months that it has values for.
func rate(s *grid.Sheet) grid.Rating {
	sample := *s
	sample.Rows = slices.Clone(s.Rows[:min(len(s.Rows), grid.HeadRows)])
	for i := range sample.Rows {
		sample.Rows[i].Cells = slices.Clone(sample.Rows[i].Cells)
	}
	tidy(&sample)
	if len(layOut(&sample, Want{}).tracks) == 0 {
		return grid.Rating{}
	}
	return grid.Rating{Headings: 2, Complete: true}
}

// series gives the points of the chosen track, and accounts for all the rest of the sheet.
func (l *layout) series(chosen *track, sums footing) (*Series, fault.List) {
	l.faults = append(l.faults, l.doubted...)
	if l.scanned {
		sums = l.reviewScan(chosen)
	}
	sums.report(l)
	l.describe(chosen, sums.used)
	whens, values := make([]table.Cell, len(chosen.points)), make([]table.Cell, len(chosen.points))
	for i, p := range chosen.points {
		whens[i], values[i] = p.when, p.cell
	}
	l.faults = slices.Concat(l.faults, table.Check(l.want.When().Kind, whens), table.Check(l.want.Kind(), values))
	found := &Series{Title: chosen.name(), Reading: l.reading}
	for i := range whens {
		found.Points = append(found.Points, Point{whens[i], values[i]})
	}
	return found, l.faults
}

// hasLevels reports whether a month's change is a ratio between two values.
func hasLevels(unit series.Unit) bool { return unit != series.Percent && unit != series.Factor }

// Kind is that of the values' column.
func (w Want) Kind() table.Kind {
	if hasLevels(w.Unit) {
		return table.Level
	}
	return table.Number
}
