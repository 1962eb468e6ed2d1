// Package spreadsheet holds what the readers of workbooks share, whatever the file's format: number
// formats, the choice of a sheet, and the faults and limits of any workbook.
package spreadsheet

import (
	"encoding/xml"
	"errors"

	"golang.org/x/text/unicode/norm"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// The limits of a workbook.
const (
	MaxSheets = 1000
	MaxStyles = 1 << 17 // twice what a spreadsheet allows
)

// Epoch1904 is the days to add to a serial number in a workbook that counts them from 1904.
const Epoch1904 = 1462

// Tidy returns a cell's text without the spaces around it, and with its accents composed.
func Tidy(text string) string { return norm.NFC.String(grid.Trim(text)) }

// Boolean writes a logical value as a case file does.
func Boolean(yes bool) grid.Cell {
	if yes {
		return grid.Cell{Text: "sim"}
	}
	return grid.Cell{Text: "não"}
}

// Uncalculated is a formula saved without its result.
func Uncalculated() grid.Cell {
	return grid.Cell{Text: "(fórmula)", Origin: grid.FromUncalculated, Formula: true}
}

// MarkUncalculated distrusts the result of every formula. Some libraries calculate nothing and store 0 for each.
func MarkUncalculated(s *grid.Sheet) {
	for _, r := range s.Rows {
		for i, c := range r.Cells {
			if c.Formula {
				r.Cells[i].Origin = grid.FromUncalculated
			}
		}
	}
}

// AddMerge notes a merged range. One within a row needs nothing: it is its first cell.
func AddMerge(s *grid.Sheet, m grid.Merge) {
	if m.Top < m.Bottom && len(s.Merges) < grid.MaxRows {
		s.Merges = append(s.Merges, m)
	}
}

// OrDamaged returns a fault as it is, and any other error as that of a damaged file.
func OrDamaged(file string, err error) error {
	if err == nil || errors.As(err, new(fault.Fault)) {
		return err
	}
	return grid.Refuse(file, fault.FileDamaged, "a planilha está danificada ou incompleta; copie-a de novo, ou abra-a no Excel ou no LibreOffice e salve outra vez como .xlsx")
}

// TooManySheets refuses a file past MaxSheets.
func TooManySheets(file string) error {
	return grid.Refuse(file, fault.TooManySheets, "a planilha passa do limite de 1.000 abas; copie só a tabela para uma planilha nova")
}

// TooMuchMarkup refuses a file whose empty cells alone would take too long to read.
func TooMuchMarkup(file string) error {
	return grid.Refuse(file, fault.TooManyCells, "a planilha tem células demais, contadas as vazias que têm formatação; copie só a tabela para uma planilha nova ou salve-a como .csv")
}

// Attribute returns the value of an attribute, in whatever namespace.
func Attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// IsTrue reads a logical value of XML.
func IsTrue(s string) bool { return s == "1" || s == "true" }
