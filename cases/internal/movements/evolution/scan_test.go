package evolution

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/bound"
	casekeys "laudo/cases/internal/keys"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/table"
	"laudo/cases/internal/tree"
)

// printed is 50.000,00 by the SAC in 100 months, at 0,8% and corrected by 0,1% to 0,3%.
func printed(count int) (cells [][]string) {
	money := func(n int) string { return fmt.Sprintf("%d,%02d", n/100, n%100) }
	balance := 5_000_000
	for n := range count {
		correction := balance * (100 + n*37%200) / 100_000
		interest, amortisation := ((balance+correction)*8+500)/1000, (balance+correction)/(100-n)
		balance += correction - amortisation
		cells = append(cells, []string{
			fmt.Sprintf("%03d", n+1), fmt.Sprintf("17/%02d/%d", n%12+1, 2004+n/12),
			money(correction), money(interest), money(amortisation), money(interest + amortisation), money(balance),
		})
	}
	return cells
}

// scan understands the cells as if they had been recognised in a picture, and returns them as read.
func scan(t *testing.T, cells [][]string) (*sheet, [][]string) {
	t.Helper()
	text := "Parcela;Vencimento;Correção;Juros;Amortização;Prestação;Saldo"
	for _, row := range cells {
		text += "\n" + strings.Join(row, ";")
	}
	found, _ := table.Read(table.Source{File: "t", Data: []byte(text)}, Columns())
	for _, r := range found.Rows {
		table.RawRow(r).Scanned = true
	}
	v := bound.NewFile("t", nil, nil).BindAlone(casekeys.File.Field("planilha_do_credor"), "planilha_do_credor", &tree.Node{Kind: tree.Mapping}, nil)
	s := newSheet(v, found, Options{})
	s.understand()
	var read [][]string
	for _, l := range s.lines {
		row := []string{fmt.Sprintf("%03d", l.n), l.day.String()}
		for _, key := range strings.Fields("correcao juros amortizacao prestacao saldo") {
			text, set := l.texts[key]
			if !set {
				text = l.keyText(key)
			}
			row = append(row, text)
		}
		read = append(read, row)
	}
	return s, read
}

func grave(s *sheet) bool {
	return slices.ContainsFunc(s.doubts, func(f finding) bool { return f.grave })
}

func TestAScansSlipsAreMendedAndListed(t *testing.T) {
	// The fourth row is 004, 17/04/2004, 102,75, 390,42, 503,11, 893,53 and 48.299,25.
	type slip struct {
		row, column int
		from, to    string
	}
	for name, slips := range map[string][]slip{
		"a number":                 {{3, 0, "4", "1"}},
		"the first number":         {{0, 0, "001", "007"}},
		"a month":                  {{2, 1, "/03", "/08"}},
		"an illegible figure":      {{3, 4, "503,11", "soa,n"}, {4, 2, "119", "118"}},
		"no slash":                 {{3, 1, "/04/", "/04"}},
		"a speck after it":         {{3, 5, ",53", ".53,"}},
		"a day":                    {{3, 1, "17", "11"}},
		"a slash":                  {{3, 1, "/2", "12"}},
		"the correction":           {{3, 2, "10", "70"}},
		"the interest":             {{3, 3, "39", "89"}},
		"the amortisation":         {{3, 4, "50", "60"}},
		"the instalment":           {{3, 5, "89", "39"}},
		"the balance":              {{3, 6, "48", "43"}},
		"the last balance":         {{11, 6, "4", "1"}},
		"a comma and a letter":     {{3, 4, ",", ""}, {4, 4, "0", "O"}},
		"a speck for a minus":      {{3, 6, "48", "-48"}},
		"two in a row":             {{3, 3, "39", "89"}, {3, 4, "50", "60"}},
		"two balances in sequence": {{3, 6, "48", "43"}, {4, 6, "47", "41"}},
	} {
		cells := printed(12)
		for _, one := range slips {
			cells[one.row][one.column] = strings.Replace(cells[one.row][one.column], one.from, one.to, 1)
		}
		s, read := scan(t, cells)
		if !slices.EqualFunc(read, printed(12), slices.Equal) || len(s.mended) != len(slips) || grave(s) {
			t.Errorf("%s: %d mended, doubts %v:\n%v", name, len(s.mended), s.doubts, read)
		}
	}
}

func TestALendersErrorOnAScanIsKept(t *testing.T) {
	overcharged := printed(12)
	overcharged[3][3], overcharged[3][5] = "4"+overcharged[3][3][1:], "9"+overcharged[3][5][1:] // 100,00 more of interest, and so of instalment
	unamortised := printed(12)
	for _, row := range unamortised[4:] {
		row[6] = "1" + row[6] // 100.000,00 more from here on
	}
	for name, cells := range map[string][][]string{"interest": overcharged, "balance": unamortised} {
		s, read := scan(t, cells)
		if changed := !slices.EqualFunc(read, cells, slices.Equal); changed && len(s.mended) == 0 || name == "interest" && (changed || grave(s)) || name == "balance" && len(s.mended)+len(s.doubts) == 0 {
			t.Errorf("%s: mended %v, doubts %v:\n%v", name, s.mended, s.doubts, read)
		}
	}
}

// With one cell in thirty misread, a figure that differs from the paper is always listed as in doubt, and most tables come back whole.
func TestRandomSlipsNeverPassUnseen(t *testing.T) {
	const tables = 60
	whole := 0
	for seed := range uint64(tables) {
		r := rand.New(rand.NewPCG(seed, 5))
		cells, want := printed(24), printed(24)
		for range 5 {
			cell := &cells[r.IntN(len(cells))][r.IntN(7)]
			i := r.IntN(len(*cell))
			*cell = (*cell)[:i] + []string{"", "8", "3", "1", "6", "O"}[r.IntN(6)] + (*cell)[i+1:]
		}
		s, read := scan(t, cells)
		if slices.EqualFunc(read, want, slices.Equal) && !grave(s) {
			whole++
			continue
		}
		for i := range min(len(read), len(want)) {
			if !slices.EqualFunc(read[i], want[i], withinRounding) && !slices.ContainsFunc(s.doubts, func(f finding) bool { return abs(f.index-i) <= 1 }) {
				t.Errorf("seed %d: %v was read as %v, and is %v", seed, cells[i], read[i], want[i])
			}
		}
	}
	if whole < tables*3/4 {
		t.Errorf("only %d of %d came back whole", whole, tables)
	}
}

func withinRounding(a, b string) bool {
	x, _ := misread.Amount(a)
	y, _ := misread.Amount(b)
	return a == b || strings.Contains(b, ",") && abs(inUnits(x.Sub(y), 2).units) <= leastSlack
}
