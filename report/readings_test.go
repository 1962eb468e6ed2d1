package report

import (
	"strings"
	"testing"

	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// scannedSample is the sample audit as if its statement had come from pages 3 to 5 and 9 of a scan.
func scannedSample(t *testing.T) Input {
	t.Helper()
	file := record.Input{Name: "autos.pdf", SHA256: "0123abcd"}
	at := func(page, line int, key string) fault.Place {
		return fault.Place{File: file.Name, Page: page, Line: line, Key: key}
	}
	in := with(named(t, "auditoria"), func(r *record.Record) {
		r.Inputs = []record.Input{r.Inputs[0], file}
		r.Readings = []record.Reading{{
			Key: "planilha_do_credor", File: file, Format: "PDF", Pages: []int{3, 4, 5, 9}, Scanned: true,
			Columns: []record.ReadColumn{{Key: "juros", Title: "Juros *do mês*", Letter: "C"}, {Title: "Mora", Letter: "H"}},
			Aside: []record.RowNote{
				{Place: at(3, 1, ""), Reason: "um título acima da tabela"},
				{Place: at(4, 30, ""), Reason: "uma linha de totais", Figures: true}, {Place: at(9, 12, ""), Reason: "uma linha de totais", Figures: true},
			},
			Mended:  []record.RowNote{{Place: at(4, 7, "coluna C"), Text: "1B5,56", Reason: "lido como 185,56"}},
			Doubts:  []record.RowNote{{Place: at(5, 2, "coluna J"), Text: "45,28", Reason: "nenhuma conta o confirma"}},
			Footing: record.DoesNotFoot, FootingText: "o saldo se encadeia em 10 de 12 linhas",
		}}
	})
	statement := &audit.Statement{Mended: true}
	for _, line := range in.Audit.Lines {
		line.Printed.Page = 4
		statement.Rows = append(statement.Rows, line.Printed)
	}
	last, ten := &statement.Rows[len(statement.Rows)-1], calc.Int(10) // a divergence, for the page to be cited
	last.Interest, last.Amortisation, last.Balance = last.Interest.Add(ten), last.Amortisation.Sub(ten), last.Balance.Add(ten)
	in.Audit = audit.Run(in.Result, statement, nil)
	return in
}

var toldOfTheScan = []string{
	"| autos.pdf, páginas 3 a 5 e 9 do arquivo | 0123abcd",
	"em formato PDF, páginas 3 a 5 e 9 (conta-se desde a primeira página do arquivo, e não pelas folhas dos autos).",
	"As contas do próprio documento não fecham com os valores lidos. O saldo se encadeia em 10 de 12 linhas. Não foi lida a coluna de valores “Mora”.",
	"Ficaram de fora 2 linhas que trazem valores (páginas 4 e 9), por ser cada qual uma linha de totais.",
	"| 4 | 7 | Juros *do mês* | 1B5,56 | Lido como 185,56.",
	"| 5 | 2 | J | 45,28 | Nenhuma conta o confirma.",
	"1 valor foi corrigido na leitura e 1 valor ficou em dúvida.",
	"já com as correções de leitura",
}

func TestTheLaudoTellsHowAScanWasRead(t *testing.T) {
	text := transcript(compose(t, scannedSample(t)))
	for _, want := range append(toldOfTheScan, "| Nº | Vencimento | Pág. | Valor | Na planilha", "Pág. é a página do arquivo PDF") {
		if !strings.Contains(text, want) {
			t.Errorf("no %q", want)
		}
	}
	if strings.Contains(text, "sem nenhuma emenda") {
		t.Error("mended figures are called unmended")
	}
}

func TestAnOlderRegisterGivesWayOnlyToAPDF(t *testing.T) {
	office, faults := LoadTemplates(folder(map[string]string{"anexos/registro.txt": "@anexo Nosso registro\n\nNada mais.\n"}), "escritorio")
	if faults.Failed() {
		t.Fatal(faults)
	}
	plain, scanned := named(t, "auditoria"), scannedSample(t)
	plain.Templates, scanned.Templates = office, office
	if !strings.Contains(transcript(compose(t, plain)), "Nosso registro") {
		t.Error("the office's register is gone from a case with no PDF")
	}
	d, faults := Compose(scanned)
	if !strings.Contains(faults.String(), "a leitura de um PDF") {
		t.Errorf("no warning: %v", faults)
	}
	for _, want := range toldOfTheScan {
		if !strings.Contains(transcript(d), want) {
			t.Errorf("no %q", want)
		}
	}
}
