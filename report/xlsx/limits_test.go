package xlsx

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/record"
	"laudo/report/internal/tables"
)

// oneSheet is a book whose only sheet, Teste, has an empty first row.
func oneSheet() (*book, *sheet) {
	in := Input{Result: &engine.Result{Case: &engine.Case{}, Base: calendar.NewDate(2024, 1, 10)}, Record: &record.Record{}}
	b := newBook(in)
	s := b.addSheet("Teste")
	s.skip()
	return b, s
}

func TestExcelsLimitsAreToldInPortuguese(t *testing.T) {
	input := func() *calc.Num { return calc.Input(decimal.New(7, 0)) }
	for want, fill := range map[string]func(*book, *sheet){
		"a aba “Teste” passaria de 1.048.576 linhas": func(b *book, s *sheet) { b.set(s, excelize.TotalRows, 0, text("a")) },
		"a aba “Teste” passaria de 16.384 colunas":   func(b *book, s *sheet) { b.set(s, 0, excelize.MaxColumns, text("a")) },
		"a aba “Auxiliar” passaria de 1.048.576 linhas": func(b *book, s *sheet) {
			b.working.rows = make([]row, excelize.TotalRows)
			b.addRow(s, body, tables.Figure(tables.Money, input().Mul(input())))
		},
		"o texto da célula A2 da aba “Teste” passa de 32.767 caracteres": func(b *book, s *sheet) {
			b.addRow(s, body, text(strings.Repeat("😀", 16384))) // Excel counts each as two
		},
		"a fórmula da célula A2 da aba “Teste” passaria de 8.192 caracteres": func(b *book, s *sheet) {
			other, figure := b.addSheet("Outra"), tables.Figure(tables.Money, input())
			other.prefix = strings.Repeat("a", longestFormula)
			b.addRow(other, body, figure)
			b.addRow(s, body, figure)
		},
		"o valor da célula A2 da aba “Teste” é maior do que o Excel comporta": func(b *book, s *sheet) {
			b.addRow(s, body, tables.Figure(tables.Number, calc.Input(decimal.New(1, 400))))
		},
	} {
		b, s := oneSheet()
		fill(b, s)
		var out bytes.Buffer
		if err := b.write(&out); err == nil || !strings.HasPrefix(err.Error(), want) || out.Len() > 0 {
			t.Errorf("wrote %d bytes with the error %v; want none, and %q", out.Len(), err, want)
		}
	}
}

// writerFunc lets a test look around while the file is being written.
type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestALargeSheetMakesNoTemporaryFile(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	t.Setenv("TMP", dir)
	b, s := oneSheet()
	longest := strings.Repeat("a", excelize.TotalCellChars)
	for range excelize.StreamChunkSize/len(longest) + 2 {
		b.addRow(s, body, text(longest))
	}
	written := 0
	err := b.write(writerFunc(func(p []byte) (int, error) {
		if files, err := os.ReadDir(dir); err != nil || len(files) > 0 {
			t.Errorf("the temporary folder holds %v: %v", files, err)
		}
		written += len(p)
		return len(p), nil
	}))
	if err != nil || written == 0 {
		t.Errorf("wrote %d bytes: %v", written, err)
	}
}
