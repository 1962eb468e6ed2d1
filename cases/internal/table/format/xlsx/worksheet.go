package xlsx

import (
	"encoding/xml"
	"strconv"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// textReader gathers the text of a string or a value, leaving out phonetic guides.
type textReader struct {
	text             []byte
	inside, phonetic bool
}

func (t *textReader) take(token xml.Token) error {
	switch e := token.(type) {
	case xml.StartElement:
		t.inside = e.Name.Local == "t" || e.Name.Local == "v"
		t.phonetic = t.phonetic || e.Name.Local == "rPh"
	case xml.EndElement:
		t.inside = false
		t.phonetic = t.phonetic && e.Name.Local != "rPh"
	case xml.CharData:
		if t.inside && !t.phonetic {
			t.text = append(t.text, e...)
		}
	}
	if len(t.text) > longestToken {
		return errMalformed
	}
	return nil
}

var escapedCharacter = typed.Pattern(`_x[0-9A-Fa-f]{4}_`)

// flush returns the text gathered, tidied, and starts afresh.
func (t *textReader) flush() string {
	text := string(t.text)
	t.text = t.text[:0]
	if strings.Contains(text, "_x") {
		text = escapedCharacter().ReplaceAllStringFunc(text, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16)
			if code < ' ' && code != '\n' && code != '\t' {
				return ""
			}
			return string(rune(code))
		})
	}
	return spreadsheet.Tidy(text)
}

func (w *workbook) readStrings(part string) error {
	if w.parts[part] == nil {
		return nil
	}
	var reader textReader
	return w.scan(part, func(token xml.Token) error {
		if e, ok := token.(xml.EndElement); ok && e.Name.Local == "si" {
			w.strings = append(w.strings, reader.flush())
			if len(w.strings) > grid.MaxCells {
				return grid.TooManyCells(w.file)
			}
		}
		return reader.take(token)
	})
}

// sheetReader follows the rows and cells of one sheet. The declared dimension is never used.
type sheetReader struct {
	textReader
	book  *workbook
	sheet *grid.Sheet
	most  int // rows to read

	row               grid.Row
	column            int
	kind, style       string
	formula, hasValue bool
	calculated        bool // some formula has a result other than 0
	past              bool // the end of the rows; drawings have elements named row too
}

func (w *workbook) readSheet(t tab, most int) (*grid.Sheet, error) {
	s := &grid.Sheet{File: w.file, Format: "XLSX", Epoch: w.epoch}
	r := sheetReader{book: w, sheet: s, most: most}
	err := w.scan(t.part, func(token xml.Token) error {
		if err := r.take(token); err != nil {
			return err
		}
		switch e := token.(type) {
		case xml.StartElement:
			return r.start(e)
		case xml.EndElement:
			return r.end(e.Name.Local)
		}
		return nil
	})
	if w.stale && !r.calculated {
		spreadsheet.MarkUncalculated(s)
	}
	return s, err
}

func (r *sheetReader) start(e xml.StartElement) error {
	if r.past {
		if e.Name.Local == "mergeCell" {
			addMerge(r.sheet, spreadsheet.Attribute(e, "ref"))
		}
		return nil
	}
	switch e.Name.Local {
	case "row":
		number, err := strconv.Atoi(spreadsheet.Attribute(e, "r"))
		if err != nil {
			number = r.row.Number + 1
		}
		if number <= r.row.Number || number > 1<<20 {
			return errMalformed
		}
		r.row = grid.Row{Line: number, Number: number, Hidden: spreadsheet.IsTrue(spreadsheet.Attribute(e, "hidden")), Cells: r.row.Cells[:0]}
		r.column = -1
	case "c":
		column := r.column + 1
		if reference := spreadsheet.Attribute(e, "r"); reference != "" {
			column = grid.ColumnIndex(reference)
		}
		if column <= r.column || column >= grid.MaxColumns {
			return errMalformed
		}
		r.column, r.kind, r.style = column, spreadsheet.Attribute(e, "t"), spreadsheet.Attribute(e, "s")
		r.formula, r.hasValue, r.text = false, false, r.text[:0]
	case "f":
		r.formula = true
	case "v", "is":
		r.hasValue = true
	}
	return nil
}

func (r *sheetReader) end(name string) error {
	r.past = r.past || name == "sheetData"
	if r.past {
		r.text = r.text[:0]
		return nil
	}
	switch name {
	case "c":
		value := r.flush()
		r.calculated = r.calculated || r.formula && value != "" && value != "0"
		c, err := r.cell(value)
		if err != nil {
			return err
		}
		c.Column, c.Formula = int16(r.column), r.formula
		if c.Text != "" {
			r.row.Cells = append(r.row.Cells, c)
		}
		r.formula, r.kind = false, ""
	case "row":
		if err := r.sheet.Add(r.row); err != nil {
			return err
		}
		r.row.Cells = r.row.Cells[:0]
		if len(r.sheet.Rows) >= r.most {
			return errEnough
		}
	}
	return nil
}

func (r *sheetReader) cell(value string) (grid.Cell, error) {
	switch {
	case r.formula && value == "" && (!r.hasValue || r.kind != "str"):
		return spreadsheet.Uncalculated(), nil
	case value == "":
		return grid.Cell{}, nil
	}
	switch r.kind {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(r.book.strings) {
			return grid.Cell{}, errMalformed
		}
		return grid.Cell{Text: r.book.strings[i]}, nil
	case "str", "inlineStr", "d":
		return grid.Cell{Text: value}, nil
	case "e":
		return grid.Cell{Text: value, Origin: grid.FromError}, nil
	case "b":
		return spreadsheet.Boolean(spreadsheet.IsTrue(value)), nil
	}
	var f spreadsheet.Format
	if i, _ := strconv.Atoi(r.style); i >= 0 && i < len(r.book.formats) {
		f = r.book.formats[i]
	}
	return f.ParseCell(value, r.book.epoch), nil
}

// addMerge notes a range such as A2:A5.
func addMerge(s *grid.Sheet, reference string) {
	from, to, _ := strings.Cut(reference, ":")
	number := func(corner string) int {
		n, _ := strconv.Atoi(corner[len(strings.TrimRight(corner, grid.Digits)):])
		return n
	}
	spreadsheet.AddMerge(s, grid.Merge{Column: grid.ColumnIndex(from), Top: number(from), Bottom: number(to)})
}
