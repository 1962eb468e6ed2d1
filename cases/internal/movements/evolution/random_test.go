package evolution_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var draws = flag.Int("draws", 300, "how many random statements to try")

// instalment has a row's figures in cents, by the case's keys and a few more.
type instalment map[string]int

func cents(n int) string {
	if n < 0 {
		return "-" + cents(-n)
	}
	return fmt.Sprintf("%d,%02d", n/100, n%100)
}

// drawLoan is by the SAC or at a level instalment. One row may be wrong in one figure.
func drawLoan(r *rand.Rand, corrected, insured, wrong bool) []instalment {
	balance, term, rate, level := 2_000_000+r.IntN(40_000_000), 60+r.IntN(300), 50+r.IntN(150), r.IntN(2) == 0
	fixed, fee := balance*rate/10_000+balance/term/2, 1000+r.IntN(2000)
	all := make([]instalment, 8+r.IntN(30))
	for n := range all {
		i := instalment{"anterior": balance}
		if corrected && r.IntN(5) > 0 {
			i["correcao"] = balance * (1 + r.IntN(300)) / 100_000
		}
		i["saldo_corrigido"] = balance + i["correcao"]
		i["juros"], i["amortizacao"] = i["saldo_corrigido"]*rate/10_000, i["saldo_corrigido"]/(term-n)
		if level {
			i["amortizacao"] = fixed - i["juros"]
		}
		if insured {
			i["seguro"], i["taxa"] = balance/4000, fee
		}
		if r.IntN(6) == 0 {
			i["mora"] = 500 + r.IntN(5000)
		}
		balance = i["saldo_corrigido"] - i["amortizacao"]
		i["prestacao"], i["acessorios"], i["saldo"] = i["juros"]+i["amortizacao"], i["seguro"]+i["taxa"], balance
		i["encargo"] = i["prestacao"] + i["acessorios"]
		i["pago"] = i["encargo"] + i["mora"]
		all[n] = i
	}
	if wrong {
		all[r.IntN(len(all))][pick(r, "juros", "amortizacao", "prestacao", "saldo")] += 100 + r.IntN(9000)
	}
	return all
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

type printedColumn struct{ figure, title string }

// drawColumns shuffles the columns, and gives each a title of its family. With obscure, some titles say nothing.
func drawColumns(r *rand.Rand, corrected, insured, obscure bool) (all []printedColumn) {
	add := func(present bool, figure string, titles ...string) {
		titles = slices.DeleteFunc(titles, func(title string) bool {
			return slices.ContainsFunc(all, func(c printedColumn) bool { return c.title == title })
		})
		if obscure && r.IntN(3) == 0 {
			titles = []string{"Campo " + string(rune('K'+len(all)))}
		}
		if present {
			all = append(all, printedColumn{figure, pick(r, titles...)})
		}
	}
	add(true, "saldo", "Saldo", "Saldo devedor", "Saldo devedor atualizado", "Saldo atual", "Balance")
	add(r.IntN(2) == 0, "anterior", "Saldo devedor", "Saldo anterior", "Saldo", "Saldo no início")
	add(corrected && r.IntN(3) == 0, "saldo_corrigido", "Saldo corrigido", "Saldo atualizado")
	add(corrected, "correcao", "Correção", "Atualização monetária", "CM")
	add(true, "juros", "Juros", "Juros contratuais", "Interest", "Juros s/ saldo")
	add(true, "amortizacao", "Amortização", "Capital", "Principal", "Amortização mensal")
	bare := !insured || r.IntN(2) == 0
	add(bare, "prestacao", "Prestação", "Valor da parcela", "A+J", "Prestação pura")
	add(insured, "seguro", "Seguro", "MIP", "Seguros MIP/DFI")
	add(insured, "taxa", "TA", "Tarifa", "Taxa de administração")
	add(insured, "encargo", "Encargo", "Total", "Prestação", "Valor da prestação", "Devido")
	add(r.IntN(2) == 0, "mora", "Mora", "Multa e juros de mora")
	add(r.IntN(2) == 0, "pago", "Valor pago", "Pago")
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all
}

// A statement comes back with each figure under its own key, the wrong one too. Under titles
// that say nothing, a column may be left unread or the table refused, but nothing is misread.
func TestShuffledAndRenamedColumnsComeBackOrAreRefused(t *testing.T) {
	whole := 0
	for seed := range uint64(*draws) {
		r := rand.New(rand.NewPCG(seed, 16))
		corrected, insured, obscure := r.IntN(2) == 0, r.IntN(2) == 0, r.IntN(2) == 0
		loan, columns := drawLoan(r, corrected, insured, r.IntN(2) == 0), drawColumns(r, corrected, insured, obscure)
		heading, sign := "Nº", pick(r, 1, 1, 1, -1)
		for _, c := range columns {
			heading += ";" + c.title
		}
		var lines []string
		for n, i := range loan {
			line := fmt.Sprint(n + 1)
			for _, c := range columns {
				if c.figure == "amortizacao" {
					line += ";" + cents(sign*i[c.figure])
				} else {
					line += ";" + cents(i[c.figure])
				}
			}
			lines = append(lines, line)
		}
		if r.IntN(3) == 0 {
			slices.Reverse(lines)
		}
		text := heading + "\n" + strings.Join(lines, "\n")
		got, l, faults := list(text)
		problem := ""
		if faults.Failed() {
			problem = "refused"
		} else if problem = misreadIn(got, loan, strings.Contains(faults.String(), "não foi reconhecida")); problem != "" {
			t.Errorf("seed %d: %s in %v\n%.200s\n%.60s", seed, problem, columns, text, got)
			continue
		}
		for _, c := range columns {
			if _, isKey := map[string]bool{"juros": true, "amortizacao": true, "saldo": true, "correcao": true, "encargo": true}[c.figure]; isKey && problem == "" && !slices.Contains(l.Keys, c.figure) {
				problem = c.figure + " is unread"
			}
		}
		if problem == "" {
			whole++
		} else if !obscure {
			t.Errorf("seed %d: %s in %v\n%.200s\n%.60s", seed, problem, columns, text, got)
		}
	}
	if whole < *draws*85/100 {
		t.Errorf("only %d of %d came back whole", whole, *draws)
	}
}

// misreadIn names the first figure of a listing that is not the loan's. Partly tells that a column was
// left unread, without which the others are only what their titles say.
func misreadIn(csv string, loan []instalment, partly bool) string {
	lines := strings.Split(csv, "\n")
	if len(lines) != len(loan)+1 {
		return "a row is missing"
	}
	keys := strings.Split(lines[0], ";")
	for n, line := range lines[1:] {
		for k, cell := range strings.Split(line, ";")[1:] {
			key := keys[k+1]
			byOpening := key == "saldo" && (cell == "" || n+1 < len(loan) && cell == cents(loan[n+1]["anterior"]))
			onlyTitled := partly && (key == "acessorios" && (cell == cents(loan[n]["seguro"]) || cell == cents(loan[n]["taxa"])) || key == "prestacao" && cell == cents(loan[n]["encargo"]))
			if cell != cents(loan[n][key]) && !byOpening && !onlyTitled {
				return fmt.Sprintf("the %s of row %d is %s", key, n+1, cell)
			}
		}
	}
	return ""
}
