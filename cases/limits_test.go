package cases

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/faultlog"
	"laudo/engine/calendar"
)

func repeated(n int, line func(i int) string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(line(i))
	}
	return b.String()
}

func scenarios(n int) string {
	return loan + "cenarios:\n" + repeated(n, func(i int) string { return fmt.Sprintf("  - {id: c%d, prazo: %d}\n", i, i+1) })
}

// accountWith is an account of n entries, twenty a day, with its balance column.
func accountWith(n int) Source {
	start := calendar.NewDate(1995, 1, 13)
	table := "Data;Histórico;Valor;Saldo\n" + repeated(n, func(i int) string {
		text := "Compra no débito"
		if i%600 == 599 {
			text = "Juros do limite"
		}
		return fmt.Sprintf("%s;%s;-1,25;-%d,%02d\n", start+calendar.Date(i/20), text, (i+1)*125/100, (i+1)*125%100)
	})
	return source("contrato: {tipo: cheque_especial}\nlancamentos: {arquivo: t, historicos_de_juros: juros}\ncenarios: [{id: a, excluir_tarifas: compra}]\n", folder{"t": table})
}

func TestLimits(t *testing.T) {
	mustRead(t, source(scenarios(50), nil))
	mustRead(t, source(strings.Replace(loan, "prazo: 12", "prazo: 1.200", 1), nil))
	mustRead(t, source(strings.Replace(loan, "12.000,00", "999.999.999.999.999.999,99", 1), nil))
	if n := len(mustRead(t, accountWith(200_000)).Engine.Entries); n != 200_000 {
		t.Errorf("%d entries", n)
	}

	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + repeated(9, func(i int) string {
		return fmt.Sprintf("a%d: &a%d [%s]\n", i+1, i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 10))
	})
	for _, c := range []struct {
		src  Source
		says string
	}{
		{source(scenarios(51), nil), "o limite é de 50"},
		{source(strings.Replace(loan, "prazo: 12", "prazo: 1201", 1), nil), "1.200"},
		{source(strings.Replace(loan, "12.000,00", "1.000.000.000.000.000.000,00", 1), nil), "18"},
		{accountWith(200_001), "200.000"},
		{source(loan+"#"+strings.Repeat(" ", MaxBytes), nil), "10 MB"},
		{source(loan+"pagamentos: {arquivo: t}\n", folder{"t": strings.Repeat("\n", 50<<20+1)}), "50 MB"},
		{source(loan+"textos: "+strings.Repeat("[", 33)+strings.Repeat("]", 33)+"\n", nil), "32"},
		{source(loan+bomb, nil), "repet"},
	} {
		if got, faults := Read(c.src); got != nil || len(faults) != 1 || !strings.Contains(faults[0].Message, c.says) {
			t.Errorf("want one fault with %q, got %.500s", c.says, faults)
		}
	}
}

func TestOneMistakeOnEveryRowStaysReadable(t *testing.T) {
	_, faults := Read(source(loan+"pagamentos:\n"+strings.Repeat("  - {parcela: 1, valor: x}\n", 80), nil))
	if len(faults) != faultlog.MostOfAKind || !strings.HasSuffix(faults.String(), "(há mais 30 ocorrências como esta)") {
		t.Errorf("%d faults, the last: %s", len(faults), faults[len(faults)-1])
	}
}

// longLoan has 360 months, three scenarios, official series and 300 payments.
func longLoan() Source {
	first := calendar.NewDate(1995, 7, 7)
	return source("contrato: {assinatura: 07/06/1995, valor: 24.046,96, prazo: 360, juros: 9% a.a. nominal, ces: 1,15, correcao_saldo: tr, reajuste_prestacao: salario-minimo}\n"+
		"cenarios: [{id: a, amortizacao_negativa: conta_apartada}, {id: b, ces: 1, correcao_saldo: inpc}]\npagamentos:\n"+
		repeated(300, func(i int) string {
			return fmt.Sprintf("  - parcela: %d\n    data: %s\n    valor: %d,14\n", i+1, first.AddMonths(i), 286+i)
		}), nil)
}

func TestACaseDoesNotKeepTheTreeOfItsList(t *testing.T) {
	const payments = 20_000
	var text strings.Builder
	text.WriteString(loan + "pagamentos:\n")
	for i := range payments {
		fmt.Fprintf(&text, "- {parcela: 1, valor: %d.%02d}\n", 1+i/100, i%100)
	}
	src := source(text.String(), nil)
	mustRead(t, src) // loads the embedded series
	before := liveBytes()
	c := mustRead(t, src)
	if each := (liveBytes() - before) / payments; each > 400 || len(c.Engine.Payments) != payments {
		t.Errorf("each of %d payments keeps %d bytes", len(c.Engine.Payments), each)
	}
	runtime.KeepAlive(c)
}

func liveBytes() int64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func BenchmarkRead(b *testing.B) {
	for _, c := range []struct {
		name string
		src  Source
	}{{"loan", longLoan()}, {"5000 entries", accountWith(5000)}, {"50000 entries", accountWith(50_000)}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustRead(b, c.src)
			}
		})
	}
}

// FuzzRead checks that no file panics, and that a refusal always says why and where.
func FuzzRead(f *testing.F) {
	for _, path := range badCaseFiles() {
		for _, b := range badCases(f, path) {
			text, _ := b.expand()
			f.Add(text)
		}
	}
	for _, c := range loanTerms {
		f.Add(loan + "pagamentos: {em_dia_ate: 6}\ncenarios:\n  - {id: a, " + c[0] + "}\n")
	}
	for _, c := range accountTerms {
		f.Add(account + "cenarios:\n  - {id: a, " + c[0] + "}\n")
	}
	f.Add(cleanCase)
	// Findings: debts that one scenario clears before the other does.
	f.Add(loan + "  prorrogacao: 6\ncenarios: [{id: a, ces: 1.15}]\n")
	f.Add(strings.Replace(loan, "1%", "-99%", 1) + "  reajuste_prestacao: nenhum\ncenarios: [{id: a, reajuste_prestacao: inpc}]\npagamentos: [{data: 20/09/2020, valor: 900}]\n")
	f.Fuzz(checkAnyCase)
}

// Mutating bytes seldom leaves valid YAML, so this test mixes whole keys and values instead.
func TestRandomMixesOfKeys(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(list []string) string { return list[random.IntN(len(list))] }
	odd := []string{
		"", "nenhum", "0", "1", "-1", "12", "1200", "0%", "100%", "0,001", "x", "[]", "{}", "[1]", "[{}]", "{valor: 1}", "{serie: x}", "credor", "implicita",
		"selic", "legal", "sim", "01/01/1900", "31/12/2199", "10/01/2020", "31/01/1994", "999.999.999.999.999.999", "99.999% a.m.", "-99% a.m.",
	}
	tails := []string{
		"", "pagamentos: {em_dia_ate: 6, lista: [{data: 20/09/2020, valor: 900}]}\n", "apuracao: {data: 10/06/2022, juros: legal, correcao: inpc, dobro_desde: 10/03/2020}\n",
		"planilha_do_credor: [{parcela: 1, fator: 1.01, prestacao: 1000, saldo: 11000}, {parcela: 2, juros: 110, prestacao: 1010, saldo: 10000}]\n",
	}
	scalar := regexp.MustCompile(`: [^{\[\n](?:[^,}\n]|,\d)*`)
	for range *mixes {
		base, table := loan, loanTerms
		if random.IntN(5) == 0 {
			base, table = account, accountTerms
		}
		some := func() string { return table[random.IntN(len(table))][0] }
		head, contract, _ := strings.Cut(base, "contrato:\n")
		fields := strings.ReplaceAll(strings.TrimSpace(contract), "\n ", ",")
		text := fmt.Sprintf("%scontrato: {%s, %s}\ncenarios: [{id: a, %s, %s}]\n%s", head, fields, some(), some(), some(), pick(tails))
		if tail := pick(tails); !strings.Contains(text, tail) {
			text += tail
		}
		for range random.IntN(3) {
			found := scalar.FindAllStringIndex(text, -1)
			at := found[random.IntN(len(found))]
			text = text[:at[0]] + ": " + pick(odd) + text[at[1]:]
		}
		checkAnyCase(t, text)
	}
}

var mixes = flag.Int("mixes", 500, "how many random mixes of keys to try")

func checkAnyCase(t *testing.T, text string) {
	defer func() {
		if cause := recover(); cause != nil {
			t.Errorf("panic: %v\n%s\n%s", cause, text, debug.Stack())
		}
	}()
	res, faults := compute(source(text, nil))
	if (res == nil) != faults.Failed() {
		t.Fatalf("result %v with the faults %s\n%s", res != nil, faults, text)
	}
	for _, f := range faults {
		garbled := slices.ContainsFunc([]string{"%!", "o cálculo apontou"}, func(s string) bool { return strings.Contains(f.Message, s) && !strings.Contains(text, "!") })
		if f.File != "caso.yaml" || f.Code == "" || f.Message == "" || garbled {
			t.Fatalf("bad fault %#v\n%s", f, text)
		}
	}
}
