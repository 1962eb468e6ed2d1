// Package sheettest serves the tests of the formats' readers.
package sheettest

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Rate wants the sheet that has a cell with the text "data".
func Rate(s *grid.Sheet) grid.Rating {
	for _, r := range s.Rows {
		for _, c := range r.Cells {
			if c.Text == "data" {
				return grid.Rating{Headings: 1, Complete: true}
			}
		}
	}
	return grid.Rating{}
}

// Read gives a file to a reader, and fails unless the answer is a fault or a sheet that the rest of the program can rely on.
func Read(t *testing.T, read grid.Reader, content, sheet string) (*grid.Sheet, error) {
	t.Helper()
	s, err := read(grid.File{Name: "tabela", Data: []byte(content), Text: content, Sheet: sheet}, Rate)
	if err != nil {
		if !errors.As(err, new(fault.Fault)) {
			t.Fatalf("the error is no fault: %v", err)
		}
		return nil, err
	}
	for i, r := range s.Rows {
		if len(r.Cells) == 0 || r.Number < 1 || i > 0 && r.Number <= s.Rows[i-1].Number {
			t.Fatalf("row %d is blank or out of order", r.Number)
		}
		for j, c := range r.Cells {
			if c.Text == "" || c.Column < 0 || int(c.Column) >= s.Width || j > 0 && c.Column <= r.Cells[j-1].Column {
				t.Fatalf("row %d has a cell that is blank or out of order: %+v", r.Number, c)
			}
		}
	}
	return s, nil
}

// Show writes a reader's answer: ! and the fault's code, or each cell after its reference, the hidden rows and the merges.
// A cell that holds no value has a ! after it.
func Show(s *grid.Sheet, err error) string {
	if f := (fault.Fault{}); errors.As(err, &f) {
		return "!" + f.Code
	}
	var parts []string
	for _, r := range s.Rows {
		for _, c := range r.Cells {
			text := fmt.Sprintf("%s%d=%s", grid.Letters(int(c.Column)), r.Number, c.Text)
			if c.Origin == grid.FromError || c.Origin == grid.FromUncalculated {
				text += "!"
			}
			parts = append(parts, text)
		}
		if r.Hidden {
			parts = append(parts, "(hidden)")
		}
	}
	for _, m := range s.Merges {
		parts = append(parts, fmt.Sprintf("%s%d:%d", grid.Letters(m.Column), m.Top, m.Bottom))
	}
	return strings.Join(parts, " ")
}

// Example is a file, the sheet that the user names, and what Show must give.
type Example struct{ File, Sheet, Want string }

// Expect reads each example, which must also take little memory.
func Expect(t *testing.T, read grid.Reader, examples map[string]Example) {
	t.Helper()
	for name, e := range examples {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		got := Show(Read(t, read, e.File, e.Sheet))
		runtime.ReadMemStats(&after)
		if got != e.Want {
			t.Errorf("%s:\n got %.500q\nwant %.500q", name, got, e.Want)
		}
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used > 400 {
			t.Errorf("%s: took %d MB", name, used)
		}
	}
}

// Fuzz runs Read on variations of the short examples.
func Fuzz(f *testing.F, read grid.Reader, examples map[string]Example) {
	for _, e := range examples {
		if len(e.File) < 8<<10 {
			f.Add(e.File)
		}
	}
	f.Fuzz(func(t *testing.T, content string) { _, _ = Read(t, read, content, "") })
}
