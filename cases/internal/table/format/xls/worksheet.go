package xls

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
)

// sheetReader gathers one sheet's cells, which exporters write in any order.
type sheetReader struct {
	*workbook
	sheet *grid.Sheet
	rows  map[int]*grid.Row // by position, from 0
	cells int

	row, column int                // of the last cell
	numbers     spreadsheet.Format // of the last cell
	awaitsText  bool               // the last cell is a formula, whose result is in a record to come
	stale       bool               // its writer asks for formulas to be calculated on opening
	calculated  bool               // some formula has a result other than 0
}

func (w *workbook) readSheet(offset int) (*grid.Sheet, error) {
	s := sheetReader{workbook: w, sheet: &grid.Sheet{File: w.file, Format: "XLS", Epoch: w.epoch}, rows: map[int]*grid.Row{}}
	if err := w.scan(offset, s.take); err != nil {
		return nil, err
	}
	for _, position := range slices.Sorted(maps.Keys(s.rows)) {
		r := s.rows[position]
		delete(s.rows, position)
		r.Cells = s.settled(r.Cells)
		if err := s.sheet.Add(*r); err != nil {
			return nil, err
		}
	}
	if s.stale && !s.calculated {
		spreadsheet.MarkUncalculated(s.sheet)
	}
	return s.sheet, nil
}

// settled puts a row's cells in order. Of two in one column the later stands.
func (s *sheetReader) settled(cells []grid.Cell) []grid.Cell {
	slices.SortStableFunc(cells, func(a, b grid.Cell) int { return cmp.Compare(a.Column, b.Column) })
	kept := cells[:0]
	for i, c := range cells {
		if c.Text == "" && c.Formula && s.stale && !s.calculated {
			c.Text = spreadsheet.Uncalculated().Text
		}
		if c.Text != "" && (i+1 == len(cells) || cells[i+1].Column != c.Column) {
			kept = append(kept, c)
		}
	}
	return kept
}

func (s *sheetReader) rowAt(position int) *grid.Row {
	r := s.rows[position]
	if r == nil {
		r = &grid.Row{Line: position + 1, Number: position + 1}
		s.rows[position] = r
	}
	return r
}

func (s *sheetReader) take(r *record) error {
	switch r.kind {
	case recInteger2:
		s.locate(r)
		return s.put(s.number(float64(r.int(2))))
	case recNumber2, recNumber:
		s.locate(r)
		return s.put(s.number(math.Float64frombits(r.bits(8))))
	case recRK:
		s.locate(r)
		return s.put(s.number(unpack(uint32(r.bits(4)))))
	case recMulRK:
		return s.takeNumbers(r)
	case recLabel2:
		s.locate(r)
		return s.put(grid.Cell{Text: s.text(r, 1)})
	case recLabel, recRString:
		s.locate(r)
		return s.put(grid.Cell{Text: s.text(r, 2)})
	case recLabelSST:
		s.locate(r)
		i := r.int(4)
		if i >= len(s.strings) {
			return errMalformed
		}
		return s.put(grid.Cell{Text: s.strings[i]})
	case recBoolErr2, recBoolErr:
		s.locate(r)
		value := r.byte()
		if r.byte() != 0 {
			return s.put(errorCell(value))
		}
		return s.put(spreadsheet.Boolean(value != 0))
	case recFormula, recFormula3, recFormula4:
		return s.takeFormula(r)
	case recString2:
		return s.takeResult(s.text(r, 1))
	case recString:
		return s.takeResult(s.text(r, 2))
	case recUncalced:
		s.stale = true
	case recRow:
		const hidden = 0x20
		position := r.int(2)
		if r.skip(10); r.byte()&hidden != 0 {
			s.rowAt(position).Hidden = true
		}
	case recMergeCells:
		for n := r.int(2); n > 0 && r.left(); n-- {
			top, bottom, column := r.int(2), r.int(2), r.int(2)
			r.skip(2)
			spreadsheet.AddMerge(s.sheet, grid.Merge{Column: column, Top: top + 1, Bottom: bottom + 1})
		}
	}
	return nil
}

// locate reads the place and the style with which every cell's record starts.
func (s *sheetReader) locate(r *record) {
	s.row, s.column, s.awaitsText = r.int(2), r.int(2), false
	if r.kind < recFormula || r.kind == recFormula && s.version == 2 {
		s.numbers = s.format(r.int(3) >> 8 & 0x3F)
		return
	}
	s.takeStyle(r)
}

func (s *sheetReader) takeStyle(r *record) {
	s.numbers = spreadsheet.Plain
	if i := r.int(2); i < len(s.styles) {
		s.numbers = s.format(s.styles[i])
	}
}

func (s *sheetReader) number(x float64) grid.Cell { return s.numbers.Cell(x, s.epoch) }

func (s *sheetReader) put(c grid.Cell) error {
	if s.column >= grid.MaxColumns {
		return errMalformed
	}
	if s.cells++; s.cells > grid.MaxCells {
		return grid.TooManyCells(s.file)
	}
	c.Column = int16(s.column)
	r := s.rowAt(s.row)
	r.Cells = append(r.Cells, c)
	return nil
}

// takeNumbers reads a run of numbers in one row, which ends with its last column.
func (s *sheetReader) takeNumbers(r *record) error {
	s.row, s.column, s.awaitsText = r.int(2), r.int(2), false
	for ; len(r.data) > 2; s.column++ {
		s.takeStyle(r)
		if err := s.put(s.number(unpack(uint32(r.bits(4))))); err != nil {
			return err
		}
	}
	return nil
}

// unpack reads an RK number: an integer or the first 30 bits of a float, either perhaps in hundredths.
func unpack(rk uint32) float64 {
	x := math.Float64frombits(uint64(rk&^3) << 32)
	if rk&2 != 0 {
		x = float64(int32(rk) >> 2)
	}
	if rk&1 != 0 {
		x /= 100
	}
	return x
}

// takeFormula reads the saved result: a number or, under a mark that no number has, a kind and a value.
func (s *sheetReader) takeFormula(r *record) error {
	const (
		text, logical, failure = 0, 1, 2
		calculateOnOpening     = 3
		blankPlaceholder       = 0xFFFF_0000_0000_FF03 // what a library that calculates nothing stores
	)
	s.locate(r)
	result := r.bits(8)
	s.stale = s.stale || r.byte()&calculateOnOpening != 0 || result == blankPlaceholder
	var c grid.Cell
	switch kind, value := byte(result), byte(result>>16); {
	case result>>48 != 0xFFFF:
		c = s.number(math.Float64frombits(result))
		s.calculated = s.calculated || result != 0
	case kind == text:
		c, s.awaitsText = spreadsheet.Uncalculated(), true
	case kind == logical:
		c, s.calculated = spreadsheet.Boolean(value != 0), s.calculated || value != 0
	case kind == failure:
		c, s.calculated = errorCell(value), true
	}
	c.Formula = true
	return s.put(c)
}

func (s *sheetReader) takeResult(text string) error {
	if !s.awaitsText {
		return nil
	}
	s.awaitsText, s.calculated = false, s.calculated || text != ""
	return s.put(grid.Cell{Text: text, Formula: true})
}

func errorCell(code byte) grid.Cell {
	names := map[byte]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}
	return grid.Cell{Text: cmp.Or(names[code], "#N/A"), Origin: grid.FromError}
}
