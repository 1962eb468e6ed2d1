package pdf

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"laudo/cases"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/money"
	"laudo/report"
	"laudo/report/internal/doc"
	"laudo/report/internal/testtool"
)

// compose returns the document that a case asks for.
func compose(t testing.TB, yaml []byte) (*doc.Document, *engine.Result) {
	t.Helper()
	in := compute(t, yaml)
	return composeFrom(t, in), in.Result
}

func compute(t testing.TB, yaml []byte) report.Input {
	t.Helper()
	c, found := cases.Read(cases.Source{Name: strings.Repeat("caso-de-nome-longo-", 10) + ".yaml", Data: yaml})
	if c == nil {
		t.Fatal(found)
	}
	res, notes := engine.Run(c.Engine)
	if res == nil {
		t.Fatal(c.Explain(notes))
	}
	in := report.Input{Result: res, Record: c.Record, Warnings: c.Explain(notes)}
	if c.Statement != nil {
		in.Audit = audit.Run(res, c.Statement, c.Candidates)
	}
	return in
}

func composeFrom(t testing.TB, in report.Input) *doc.Document {
	t.Helper()
	d, found := report.Compose(in)
	if d == nil {
		t.Fatal(found)
	}
	return d
}

// sampleFiles holds each sample that a test has written, by its name.
var sampleFiles = struct {
	sync.Mutex
	byName map[string]written
}{byName: map[string]written{}}

func sampleFile(t *testing.T, sample cases.Sample) written {
	t.Helper()
	sampleFiles.Lock()
	defer sampleFiles.Unlock()
	w, ok := sampleFiles.byName[sample.Name]
	if !ok {
		d, _ := compose(t, sample.Data)
		w = written{d, writer.Bytes(t, d)}
		sampleFiles.byName[sample.Name] = w
	}
	return w
}

func TestFileIsDatedByTheDocumentOrElseByTheBaseDate(t *testing.T) {
	const loan = "contrato: {tipo: bancario, assinatura: 10/01/2020, valor: 1000, prazo: 12, juros: 1% a.m.}\napuracao: {data: 15/06/2021}\n"
	for yaml, want := range map[string]string{loan: "D:20210615", loan + "data: 20/07/2021\n": "D:20210720"} {
		d, _ := compose(t, []byte(yaml))
		file := string(writer.Bytes(t, d))
		if !strings.Contains(file, "/CreationDate ("+want) || !strings.Contains(file, "/ModDate ("+want) {
			t.Errorf("the file is not dated %s", want)
		}
	}
}

// hugeCase has 420 months across three currencies, amounts of fifteen digits before the comma and very long names.
func hugeCase() []byte {
	name := strings.Repeat("Maria Auxiliadora da Conceição ", 5) + strings.Repeat("Bragança", 6)
	yaml := fmt.Appendf(nil, `processo: {juizo: %[1]s, comarca: %[1]s, autor: %[1]s, reu: %[1]s}
perito: {nome: %[1]s, profissao: %[1]s, local: %[1]s}
contrato:
  tipo: sfh
  credor: %[1]s
  assinatura: 07/06/1991
  valor: 987.654.321.098.765,43
  prazo: 420
  juros: 12%% a.a. nominal
  ces: 1,15
  acessorios: {%[1]s: "1.234.567.890.123,45", DFI: "0,04%% do saldo"}
  correcao_saldo: tr
  reajuste_prestacao: inpc
  mora: {correcao: sim, juros_remuneratorios: sim, juros: 1%% a.m., multa: 2%%}
cenarios:
  - {id: a, titulo: %[1]s, amortizacao_negativa: conta_apartada, reajuste_prestacao: nenhum}
  - {id: b, titulo: Sem reajuste %[1]s, reajuste_prestacao: nenhum}
  - {id: c, sistema: sac, reajuste_prestacao: saldo}
apuracao: {data: 07/06/2026, juros: 1%% a.m., devolucao: dobro}
pagamentos:
  lista:
`, name)
	for n := 1; n <= 400; n++ {
		yaml = fmt.Appendf(yaml, "    - {parcela: %d, data: 20/%02d/%d, valor: \"1.876.543.210.987,65\"}\n", n, (n+5)%12+1, 1991+(n+5)/12)
	}
	return yaml
}

var amount = regexp.MustCompile(`\d{1,3}(\.\d{3})*,\d\d\b`)

func TestSamplesFitTheirColumnsAndTheFilingLimits(t *testing.T) {
	t.Parallel()
	for _, sample := range cases.Samples() {
		t.Run(sample.Name, func(t *testing.T) { checkCase(t, sampleFile(t, sample)) })
	}
}

func TestAHugeCaseFitsItsColumnsAndTheFilingLimits(t *testing.T) {
	t.Parallel()
	d, res := compose(t, hugeCase())
	whole := checkCase(t, written{d, writer.Bytes(t, d)})
	longest := 0
	for _, figure := range tableAmounts(d) {
		longest = max(longest, len(figure))
	}
	rows := res.Scenarios[1].Rows
	if len(rows) != 420 || longest < len("100.000.000.000.000,00") || !whole[money.Format(rows[419].Balance.Cents(), 2)] {
		t.Errorf("%d months, with amounts of up to %d characters", len(rows), longest)
	}
}

// checkCase checks the pages of a case's document, and returns the amounts that they show uncut.
func checkCase(t *testing.T, w written) (whole map[string]bool) {
	t.Helper()
	pages := checkFit(t, w.file)
	if !slices.ContainsFunc(pages[0].Words, func(word testtool.Word) bool { return word.Text == "Resultado" }) {
		t.Error("the result is not on the first page")
	}
	whole = map[string]bool{}
	for i, page := range pages {
		checkApart(t, i+1, page.Words)
		for _, word := range page.Words {
			whole[amount.FindString(word.Text)] = true
		}
	}
	for _, figure := range tableAmounts(w.doc) {
		if !whole[figure] {
			t.Fatalf("%s is cut or missing", figure)
		}
	}
	return whole
}

func tableAmounts(d *doc.Document) (all []string) {
	for _, s := range d.Sections {
		for _, b := range s.Blocks {
			table, _ := b.(doc.Table)
			for _, row := range table.Rows {
				all = append(all, amount.FindAllString(strings.Join(row.Cells, " "), -1)...)
			}
		}
	}
	return all
}

func checkApart(t *testing.T, page int, words []testtool.Word) {
	t.Helper()
	const across, down = 0.1, 3 // a word's box is taller than its letters
	for i, w := range words {
		for _, o := range words[:i] {
			if min(w.Right, o.Right)-max(w.Left, o.Left) > across && min(w.Bottom, o.Bottom)-max(w.Top, o.Top) > down {
				t.Fatalf("page %d: %+v overlaps %+v", page, w, o)
			}
		}
	}
}

func BenchmarkHugeCase(b *testing.B) {
	d, _ := compose(b, hugeCase())
	b.ReportAllocs()
	for b.Loop() {
		if err := Write(io.Discard, d); err != nil {
			b.Fatal(err)
		}
	}
}
