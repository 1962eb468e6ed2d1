package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/specimen"
)

// scanOf saves a table, whose cells are parted by bars, as a scan with a text layer.
func scanOf(t *testing.T, path string, lines ...string) *specimen.Statement {
	t.Helper()
	s := &specimen.Statement{Above: []string{"Banco Fictício"}, Style: specimen.Style{Font: "Courier", Size: 10, Gap: 2.5, Leading: 0.9, RowsInPage: 20, Recognised: true}}
	for title := range strings.SplitSeq(lines[0], "|") {
		s.Columns = append(s.Columns, specimen.Column{Title: title, Align: specimen.Right})
	}
	for _, line := range lines[1:] {
		s.Rows = append(s.Rows, specimen.Row{Cells: strings.Split(line, "|")})
	}
	printWithGofpdf(t, []drawnStatement{{s, path}})
	return s
}

var paidInstalments = []string{
	"Parcela|Vencimento|Valor pago", "1|10/01/2020|4.578,11", "2|10/02/2020|4.566,93", "3|10/03/2020|4.555,76", "4|10/04/2020|4.544,58", "5|10/05/2020|4.533,41",
}

func TestScannedPaymentsWithNoSums(t *testing.T) {
	for _, c := range []struct{ printed, read, lists, says string }{
		{"4.555,76", "455576", "3;10/03/2020;4555,76", "lido como 4.555,76"},
		{"4.555,76", "1.555,76", "3;10/03/2020;1555,76", "destoa dos valores vizinhos"},
		{"4.555,76", "76", "", "faltam-lhe os centavos"},
		{"10/03/2020", "10/08/2020", "3;10/03/2020;", "pela sequência dos vencimentos"},
		{"10/03/2020", "'1O/03,2020", "3;10/03/2020;", "pela forma dos caracteres"},
		{"\n3|", "\n8|", "3;10/03/2020;", "pela sequência das parcelas"},
		{"3|10/03/2020|4.555,76\n", "", "4;10/04/2020;", "falta uma parcela"},
	} {
		path := filepath.Join(t.TempDir(), "autos.pdf")
		scanOf(t, path, strings.Split(strings.Replace(strings.Join(paidInstalments, "\n"), c.printed, c.read, 1), "\n")...)
		got := laudo(t, "ler", path, "--como", "pagamentos")
		if !strings.Contains(got.stdout, c.lists) || !strings.Contains(got.stderr, c.says) || (got.status == done) != (c.lists != "") {
			t.Errorf("%q read as %q:\n%s%s", c.printed, c.read, got.stdout, got.stderr)
		}
	}
}

// Turning every sign would make these balances hold, but for the first amount, which may be the misread one as well as the opening balance.
func TestAScannedAccountIsNotTurnedInsideOut(t *testing.T) {
	path := filepath.Join(t.TempDir(), "autos.pdf")
	scanOf(t, path, "Data|Histórico|Valor|Saldo", "01/03/2020|SALDO ANTERIOR||-5.769,13", "02/03/2020|SAQUE|-2.982,97|-8.702,10",
		"03/03/2020|SAQUE|-77,77|-8.779,87", "04/03/2020|DEPÓSITO|3.592,42|-5.187,45", "05/03/2020|JUR0S|-12,55|-5.200,00")
	got := laudo(t, "ler", path, "--como", "lancamentos", "--mesmo-com-erros")
	contains(t, got.stdout, "DEPÓSITO;3592,42;-5187,45")
	contains(t, got.stderr, "pode ser uma cobrança de juros")
}

func TestAScannedScheduleIsNotTakenOnTrust(t *testing.T) {
	path := saveCase(t, "contrato: {tipo: bancario, assinatura: 10/12/2019, valor: 1500, parcelas: {arquivo: autos.pdf}}\n")
	scanOf(t, filepath.Join(filepath.Dir(path), "autos.pdf"), "Vencimento|Valor", "10/01/2020|530,00", "10/02/2020|580,00", "10/03/2020|530,00")
	got := laudo(t, "validar", path)
	contains(t, got.stdout+got.stderr, "nenhuma soma confere os seus valores e vencimentos")
	contains(t, got.stdout+got.stderr, "destoa das duas parcelas vizinhas")
}

// A typewriter's commas are what tesseract most easily loses.
func TestPicturesThroughTesseract(t *testing.T) {
	outside(t, "tesseract")
	for _, turned := range []bool{false, true} {
		path := filepath.Join(t.TempDir(), "autos")
		s := scanOf(t, path+".pdf", paidInstalments...)
		s.Style.Recognised, s.Style.Turned = false, turned
		printWithGofpdf(t, []drawnStatement{{s, path + ".pdf"}})
		runOutside(t, "pdftoppm", "-gray", "-jpeg", "-jpegopt", "quality=40", "-r", "200", "-singlefile", path+".pdf", path)
		picture, err := os.ReadFile(path + ".jpg")
		if err != nil {
			t.Fatal(err)
		}
		scan, err := specimen.Pictures(200, picture)
		if err != nil {
			t.Fatal(err)
		}
		want := strings.NewReplacer("|", ";", ".", "").Replace(strings.Join(paidInstalments[1:], "\n"))
		contains(t, succeed(t, "ler", save(t, path+".pdf", string(scan)), "--como", "pagamentos"), want)
	}
}

// With the row after it lost, the sequence cannot mend the number, and the audit would blame the lender for it.
func TestAScannedNumberThatStraysIsAnError(t *testing.T) {
	path := filepath.Join(t.TempDir(), "autos.pdf")
	scanOf(t, path, "Parcela|Vencimento|Juros|Amortização|Prestação|Saldo", "1|10/01/2020|9,00|100,00|109,00|800,00", "2|10/02/2020|8,00|100,00|108,00|700,00",
		"83|10/03/2020|7,00|100,00|107,00|600,00", "5|10/05/2020|5,00|100,00|105,00|400,00", "6|10/06/2020|4,00|100,00|104,00|300,00")
	if got := laudo(t, "ler", path, "--como", "planilha"); got.status == done || !strings.Contains(got.stderr, "não condizem") {
		t.Errorf("%s%s", got.stdout, got.stderr)
	}
}
