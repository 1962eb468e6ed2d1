package table

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// pdfOf prints each text on a page, in a font of fixed pitch.
func pdfOf(t *testing.T, pages ...string) []byte {
	t.Helper()
	doc := gofpdf.New("P", "pt", "A4", "")
	doc.SetFont("Courier", "", 9)
	encode := doc.UnicodeTranslatorFromDescriptor("")
	for _, text := range pages {
		doc.AddPage()
		for i, line := range strings.Split(text, "\n") {
			doc.Text(40, float64(40+12*i), encode(line))
		}
	}
	var out bytes.Buffer
	if err := doc.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// statementPage is a month of an account.
func statementPage(account string, month int) string {
	text := "Banco Fictício    Conta " + account + "\n\nData        Histórico      Valor      Saldo\n"
	for day := 1; day <= 4; day++ {
		text += fmt.Sprintf("%02d/%02d/2020  DEPOSITO       10,00      %d0,00\n", 20+day, month, day)
	}
	return text
}

func TestChoiceOfAPrintedTable(t *testing.T) {
	const (
		prose    = "A parte autora pede a revisão do contrato."
		petition = "Data        Histórico      Valor\n21/01/2019  Cobrança       10,00\n21/02/2019  Cobrança       20,00"
		other    = "Nome        Cargo      Salário\nPrimeiro    Caixa        10,00\nSegundo     Gerente      20,00"
		astray   = "05/01/2020   1,00  SAQUE\n06/01/2020   2,00  SAQUE\n07/01/2020   3,00  SAQUE"
	)
	january, february := statementPage("1234-5", 1), statementPage("1234-5", 2)
	lines := strings.SplitAfter(february, "\n")
	quote, unheaded := prose+"\n\n"+strings.Join(lines[2:5], ""), strings.Join(lines[3:], "")
	const loan = "Parcela  Data        Valor\n1        10/01/2020  10,00\n2        10/02/2020  10,00\n3        10/03/2020  10,00"
	short, _, _ := strings.Cut(february, "23/02")
	columns := []Column{{Name: "data", Kind: Date, Required: true}, {Name: "historico"}, {Name: "valor", Kind: Amount, Required: true}, {Name: "saldo", Kind: Amount}}
	for _, c := range []struct {
		name  string
		pages []string
		named string
		read  string // the pages that gave rows
		code  string // of the only fault
		says  string
	}{
		{"monthly statements", []string{prose, january, february, prose}, "", "2-3", "", ""},
		{"with a cover between them", []string{january, prose, february}, "", "1, 3", "", ""},
		{"a lesser table", []string{petition, prose, january, february}, "", "3-4", fault.TableSetAside, "na página 1"},
		{"the lesser one by its page", []string{petition, prose, january}, "1", "1", "", ""},
		{"two that fit alike", []string{petition, prose, strings.Replace(petition, "Valor", "Valor  Doc", 1)}, "", "", fault.AmbiguousPages, "na página 3"},
		{"another account", []string{january, statementPage("9876-5", 2)}, "", "", fault.AmbiguousPages, "página 2 (nº 9876-5)"},
		{"both accounts named", []string{january, statementPage("9876-5", 2)}, "1-2", "1-2", fault.AmbiguousPages, "contas ou contratos diferentes"},
		{"filed twice", []string{january, february, january, february}, "", "", fault.AmbiguousPages, "páginas 3-4 (com as mesmas linhas da página 1)"},
		{"a page filed twice", []string{january, january, february}, "", "", fault.AmbiguousPages, "sem as repetidas, são 1, 3"},
		{"a short last page, filed twice", []string{january, short, january, short}, "", "", fault.AmbiguousPages, "páginas 3-4 (com"},
		{"a dated amount in the letterhead", []string{"Limite em 09/01/2020: R$ 55,00\n" + january}, "", "1", "", ""},
		{"one of the copies", []string{january, february, january, february}, "3-", "3-4", "", ""},
		{"rows quoted on the page before", []string{quote, february}, "", "", fault.AmbiguousPages, "página 1 (só com linhas"},
		{"two loans with no number", []string{loan, strings.ReplaceAll(loan, "10,00", "20,00")}, "", "", fault.AmbiguousPages, "página 1; página 2"},
		{"a blank page within", []string{january, "", unheaded}, "", "1, 3", "", ""},
		{"many blank pages within", []string{january, "", "", "", unheaded}, "", "", fault.AmbiguousPages, "página 5"},
		{"the rest after a petition", []string{january, prose, prose, unheaded}, "", "1", fault.UnplacedFigures, "na página 4"},
		{"the rest by its pages", []string{january, prose, prose, unheaded}, "1, 4", "1, 4", "", ""},
		{"no such table", []string{prose, other}, "", "", fault.MissingHeading, `"Nome", "Cargo", "Salário", na página 2`},
		{"rows that do not line up", []string{january, astray}, "1-2", "", fault.UnplacedFigures, "05/01/2020"},
		{"rows on the page before", []string{astray, february}, "", "2", fault.UnplacedFigures, "na página 1"},
		{"a dated amount under the table", []string{january + "\n\n\n\nEm 09/01/2020 foi debitado R$ 55,00."}, "", "1", fault.UnplacedFigures, "R$ 55,00"},
		{"a minus that two rows might have", []string{strings.Replace(january, "\n22/01", "\n                               -\n22/01", 1)}, "", "1", fault.UnsureLayout, "página 1, linha 3"},
	} {
		t.Run(c.name, func(t *testing.T) {
			found, faults := Read(Source{File: "autos.pdf", Data: pdfOf(t, c.pages...), Pages: c.named}, columns)
			var account reading.Reading
			if found != nil {
				Describe(found, &account)
			}
			if got := grid.PageList(account.Pages); got != c.read {
				t.Errorf("read pages %q, want %q", got, c.read)
			}
			if len(faults) != oneIf(c.code != "") || c.code != "" && (faults[0].Code != c.code || !strings.Contains(faults[0].String(), c.says)) {
				t.Errorf("faults %v, want %s with %q", faults, c.code, c.says)
			}
		})
	}
}

func TestReadAllOfAPDF(t *testing.T) {
	found, faults := ReadAll(Source{Data: pdfOf(t, statementPage("1234-5", 1), statementPage("1234-5", 2))}, "data")
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	var account reading.Reading
	Describe(found, &account)
	last := found.Rows[len(found.Rows)-1]
	if text, _ := last.Cell("saldo").Text(); len(found.Rows) != 8 || text != "40,00" || last.Place().Page != 2 || len(found.Headings) != 4 || len(account.Aside) != 3 {
		t.Errorf("%d rows under %v end with %q at %v, and %v was set aside", len(found.Rows), found.Headings, text, last.Place(), account.Aside)
	}
}
