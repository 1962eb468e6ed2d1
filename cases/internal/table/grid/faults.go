package grid

import (
	"fmt"
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// SaveAs is the remedy for a format that a spreadsheet program opens and no reader here does.
const SaveAs = "abra-o no Excel ou no LibreOffice e salve como .xlsx ou .csv"

// Fail returns an error at a place.
func Fail(place fault.Place, code, format string, args ...any) fault.Fault {
	return fault.Fault{Place: place, Code: code, Message: fmt.Sprintf(format, args...)}
}

// Warn returns a warning at a place.
func Warn(place fault.Place, code, format string, args ...any) fault.Fault {
	f := Fail(place, code, format, args...)
	f.Warning = true
	return f
}

// AboutRow makes "a linha" the subject of a fault's message.
func AboutRow(f fault.Fault) fault.Fault {
	f.Message, f.Hint.AboutRow = "a linha "+f.Message, true
	return f
}

// Refuse returns an error about a whole file.
func Refuse(file, code, format string, args ...any) fault.Fault {
	return Fail(fault.Place{File: file}, code, format, args...)
}

// TooManyRows refuses a file past the limit of rows.
func TooManyRows(file string) fault.Fault {
	return Refuse(file, fault.TooManyRows, "a tabela passa do limite de 200.000 linhas; deixe nela só o período que interessa ao cálculo")
}

// TooManyCells refuses a file past MaxCells.
func TooManyCells(file string) fault.Fault {
	return Refuse(file, fault.TooManyCells, "a tabela passa do limite de 5 milhões de células preenchidas; apague as colunas que o cálculo não usa")
}

// WordDocument refuses a word processor's file, of any version.
func WordDocument(file string) error {
	return Refuse(file, fault.FormatDocument, "o arquivo é um documento de texto (Word ou Writer), e não uma planilha; copie a tabela para o Excel ou o LibreOffice Calc e salve como .xlsx, ou exporte o documento como PDF")
}

// ListOf quotes the first few of some texts for a message.
func ListOf(texts []string) string {
	const most = 15
	var quoted []string
	for _, text := range texts[:min(len(texts), most)] {
		quoted = append(quoted, typed.Quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}

// Quote shows the start of a row in a message.
func (r *Row) Quote() string { return typed.Quote(r.Shown()) }

// Shown is the start of a row as one text.
func (r *Row) Shown() string {
	var shown []string
	for _, c := range r.Cells[:min(len(r.Cells), 8)] {
		shown = append(shown, c.Text[:min(len(c.Text), LongestLabel)])
	}
	return strings.Join(shown, " | ")
}
