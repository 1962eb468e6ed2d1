package sgs

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/indextable"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Export is a file of series: the site's CSV, which may hold several side by
// side, the service's CSV or JSON, or any of them saved again by a spreadsheet.
type Export struct {
	Columns  []Column
	Warnings fault.List

	source     table.Source
	table      *table.Table // nil for JSON, and for a table that is not laid out as the SGS's
	start, end int          // positions of the dates in the table; end may be -1
	rows       []Row        // of JSON
	read       []int        // positions of the columns that Rows gave
	unusual    error        // why the table is not one of the SGS's, if it is not
}

// Column is one series of an Export. Only the site's headings tell its code,
// title and unit: "433 - Índice nacional de preços… - Var. % mensal".
type Column struct {
	Code        int
	Title, Unit string

	index int
	found *indextable.Series // of a column that Find gave
}

var (
	siteHeading  = typed.Pattern(`^(\d{1,7}) ?-(.*?)(?: - ([^-]*))?$`)
	startHeading = typed.Pattern(`^(?:data|date|mes|competencia|periodo)(?:$|[^a-z])`)
	endHeading   = typed.Pattern(`^(?:data_?(?:de_)?fi(?:m|nal)|end_date)(?:$|[^a-z])`)
)

// Open finds the series in a file's content. Its errors are faults.
func Open(src table.Source) (*Export, error) {
	whole, data := fault.Place{File: src.File}, src.Data
	switch text := bytes.TrimLeft(data, "\uFEFF \t\r\n"); {
	case bytes.HasPrefix(text, []byte("[")):
		rows, err := Parse(data)
		if err != nil {
			return nil, fault.Fault{Place: whole, Code: fault.InvalidExport, Message: err.Error() + ". Baixe o arquivo de novo"}
		}
		return &Export{Columns: []Column{{}}, rows: rows}, nil
	case bytes.HasPrefix(text, []byte("{")), bytes.HasPrefix(text, []byte("<")) && !indextable.HasSeries(src):
		return nil, fault.Fault{Place: whole, Code: fault.InvalidExport,
			Message: "o arquivo é uma página ou uma mensagem de erro, e não uma lista de valores. No site do SGS, consulte a série e salve-a como arquivo CSV"}
	}
	if table.IsPDF(src) {
		return &Export{source: src}, nil // Find reads it, and once is dear enough
	}
	t, faults := table.ReadAll(src, "data", "valor")
	if faults.Failed() {
		return &Export{source: src, unusual: join(faults)}, nil
	}
	x := &Export{source: src, table: t, start: -1, end: -1, Warnings: withoutSiteFooter(t, faults)}
	for i, heading := range t.Headings {
		x.addHeading(i, heading)
	}
	if x.start < 0 || len(x.Columns) == 0 {
		return &Export{source: src, unusual: fault.Fault{Place: whole, Code: fault.MissingColumn, Message: fmt.Sprintf(
			"o cabeçalho é %s, e espera-se uma coluna Data seguida dos valores, como nos arquivos do SGS", typed.Quote(strings.Join(t.Headings, "; ")))}}, nil
	}
	return x, nil
}

// withoutSiteFooter drops the warning about the row that ends each of the site's files:
// the word Fonte, and then the source of each series.
func withoutSiteFooter(t *table.Table, warnings fault.List) fault.List {
	footers := map[fault.Place]bool{}
	for _, r := range t.Notes {
		first, _ := r.At(0).Text()
		footers[r.Place()] = first == "Fonte" && len(t.Headings) > 1 && !r.At(1).Empty()
	}
	return slices.DeleteFunc(warnings, func(f fault.Fault) bool { return f.Code == fault.NoteRow && footers[f.Place] })
}

func (x *Export) addHeading(i int, heading string) {
	name := typed.Fold(heading)
	switch c := columnTitled(heading, i); {
	case c.Code != 0:
		x.Columns = append(x.Columns, c)
	case x.end < 0 && endHeading().MatchString(name):
		x.end = i
	case x.start < 0 && startHeading().MatchString(name):
		x.start = i
	default:
		x.Columns = append(x.Columns, c)
	}
}

func columnTitled(heading string, index int) Column {
	site := siteHeading().FindStringSubmatch(typed.Tidy(heading))
	if site == nil {
		return Column{Title: heading, index: index}
	}
	code, _ := strconv.Atoi(site[1])
	return Column{Code: code, Title: strings.TrimSpace(site[2]), Unit: site[3], index: index}
}

// Layout is what the caller knows of a series, which settles how 1.234 and
// 01/02/2020 are read.
type Layout struct {
	Percent bool // the values may carry a % sign
	Levels  bool // the values may be in the thousands
	Daily   bool
}

// Rows reads one column, less the dates that have no value. It reports the
// faults of all its cells at once.
func (x *Export) Rows(c Column, layout Layout) ([]Row, error) {
	switch {
	case c.found != nil:
		return x.foundRows(c.found, layout)
	case x.table == nil:
		return x.rows, nil
	}
	dates, values := table.Month, table.Number
	if layout.Daily {
		dates = table.Date
	}
	if layout.Levels {
		values = table.Level
	}
	faults := slices.Concat(x.table.Declare(x.start, dates), x.table.Declare(c.index, values))
	x.read = append(x.read, c.index)
	var rows []Row
	for _, r := range x.table.Rows {
		var end table.Cell
		if x.end >= 0 {
			end = r.At(x.end)
		}
		rows, faults = layout.appendRow(rows, faults, r.At(x.start), end, r.At(c.index))
	}
	return x.conclude(rows, faults)
}

// appendRow adds a row that has a value, and the faults of its cells.
func (l Layout) appendRow(rows []Row, faults fault.List, start, end, value table.Cell) ([]Row, fault.List) {
	if value.Empty() {
		return rows, faults
	}
	var row Row
	var startErr, endErr, valueErr error
	row.Start, startErr = dayOrMonth(start)
	if !end.Empty() {
		row.End, endErr = end.Date()
	}
	row.Value, valueErr = l.value(value)
	for _, err := range []error{startErr, endErr, valueErr} {
		if f := (fault.Fault{}); errors.As(err, &f) {
			faults = append(faults, f)
		}
	}
	return append(rows, row), faults
}

// conclude returns the rows in order and keeps the warnings, unless there is an error.
func (x *Export) conclude(rows []Row, faults fault.List) ([]Row, error) {
	if faults.Failed() {
		return nil, join(faults)
	}
	for _, f := range faults {
		if !slices.Contains(x.Warnings, f) {
			x.Warnings = append(x.Warnings, f)
		}
	}
	sortRows(rows)
	return rows, nil
}

func dayOrMonth(c table.Cell) (calendar.Date, error) {
	if day, err := c.Date(); err == nil {
		return day, nil
	}
	month, err := c.Month()
	return month.First(), err
}

func (l Layout) value(c table.Cell) (decimal.Decimal, error) {
	if l.Levels {
		return c.Level()
	}
	value, percent, err := c.Number()
	if percent && !l.Percent {
		err = fault.Fault{Place: c.Place(), Code: fault.UnitDiffers, Message: "o valor é um percentual, e a unidade da série é outra. Confira a série e a unidade"}
	}
	return value, err
}

// join makes one error of the faults that are not warnings, a line for each.
func join(faults fault.List) error {
	const most = 20
	var errs []error
	for _, f := range faults {
		if !f.Warning {
			errs = append(errs, f)
		}
	}
	if rest := len(errs) - most; rest > 1 {
		errs = append(errs[:most], fmt.Errorf("e mais %d erros", rest))
	}
	return errors.Join(errs...)
}
