package xmlss

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// parseFormat reads a number format, which may be given by name.
func parseFormat(pattern string) spreadsheet.Format {
	switch pattern {
	case "General Date", "Long Date", "Medium Date", "Short Date":
		return spreadsheet.Date
	case "Percent":
		return spreadsheet.Percent
	case "General Number", "Currency", "Euro Currency", "Fixed", "Standard", "Scientific",
		"Long Time", "Medium Time", "Short Time", "Yes/No", "True/False", "On/Off":
		return spreadsheet.Plain
	}
	return spreadsheet.ParseFormat(pattern)
}

// cell returns the cell that has just ended.
func (r *reader) cell() grid.Cell {
	text := spreadsheet.Tidy(string(r.text))
	switch {
	case text == "" && r.formula && r.kind != "String":
		return spreadsheet.Uncalculated()
	case text == "":
	case r.kind == "Number" && !strings.Contains(text, ","): // some exporters type 1.234,56 as a number
		return r.format().ParseCell(text, r.epoch)
	case r.kind == "DateTime":
		day, _, _ := strings.Cut(text, "T")
		if date, err := typed.Date(day); err == nil {
			return grid.Cell{Text: date.String(), Origin: grid.FromDate}
		}
	case r.kind == "Boolean":
		return spreadsheet.Boolean(spreadsheet.IsTrue(text))
	case r.kind == "Error":
		return grid.Cell{Text: text, Origin: grid.FromError}
	}
	return grid.Cell{Text: text}
}

// format is that of the cell's own style, or else its row's, its column's or its table's.
func (r *reader) format() spreadsheet.Format {
	columnStyle := ""
	i, _ := slices.BinarySearchFunc(r.columnStyles, r.column, func(run columnRun, column int) int { return run.last - column })
	if i < len(r.columnStyles) && r.columnStyles[i].first <= r.column {
		columnStyle = r.columnStyles[i].style
	}
	return r.styles[cmp.Or(r.cellStyle, r.rowStyle, columnStyle, r.tableStyle, "Default")]
}
