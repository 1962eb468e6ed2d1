package xlsx_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/report/internal/testtool"
)

// trial is a workbook to recalculate, and the engine's own workbook for the same premises.
type trial struct {
	name       string
	book, want []byte
}

func unchanged(t *testing.T, name, text string) trial {
	t.Helper()
	book := workbook(t, text)
	return trial{name, book, book}
}

// edited types into the workbook of one case the input cells that differ in another's.
func edited(t *testing.T, name, from, to string) trial {
	t.Helper()
	book, want := workbook(t, from), workbook(t, to)
	f, before, after := open(t, book), values(t, book), values(t, want)
	typed := map[string]string{}
	for _, sheet := range []string{"Premissas", "Séries"} {
		for r, row := range before[sheet] {
			for c, value := range row {
				formula, err := f.GetCellFormula(sheet, cellName(r, c))
				must(t, err)
				if now := after.at(sheet, r, c); formula == "" && now != value && number.MatchString(now) {
					typed[fmt.Sprintf(`(<c r="%s" s="\d+"><v>)%s(</v>)`, cellName(r, c), regexp.QuoteMeta(value))] = "${1}" + now + "${2}"
				}
			}
		}
	}
	if len(typed) == 0 {
		t.Fatalf("%s: no input cell differs", name)
	}
	for pattern, replacement := range typed {
		cell, before := regexp.MustCompile(pattern), book
		book = rewriteSheets(t, book, func(sheet []byte) []byte { return cell.ReplaceAll(sheet, []byte(replacement)) })
		if bytes.Equal(before, book) {
			t.Fatalf("%s: no cell matches %s", name, pattern)
		}
	}
	return trial{name, book, want}
}

var number = regexp.MustCompile(`^-?[0-9.]+$`)

func run(t *testing.T, trials []trial) {
	t.Helper()
	var books [][]byte
	for _, tr := range trials {
		books = append(books, tr.book)
	}
	for i, got := range recalculate(t, books) {
		tr := trials[i]
		compare := everyCell
		if !bytes.Equal(tr.book, tr.want) {
			compare = results
		}
		if wrong := compare(got, values(t, tr.want)); len(wrong) > 0 {
			t.Errorf("%s: %d sheets differ:\n%s", tr.name, len(wrong), strings.Join(wrong[:min(len(wrong), 6)], "\n"))
		}
	}
}

// everyCell names the first cell of each sheet that differs.
func everyCell(got, want grid) (wrong []string) {
sheets:
	for sheet, rows := range want {
		for r, row := range rows {
			for c, value := range row {
				if found := got.at(sheet, r, c); !agree(found, value) {
					wrong = append(wrong, fmt.Sprintf("%s!%s (%s) = %s, want %s", sheet, cellName(r, c), want.at(sheet, 2, c), found, value))
					continue sheets
				}
			}
		}
	}
	slices.Sort(wrong)
	return wrong
}

// results compares what does not depend on the layout: the summary by its
// labels, and the main columns of each ledger by their headings.
func results(got, want grid) (wrong []string) {
	for _, row := range want["Resumo"] {
		if len(row) < 2 || !number.MatchString(row[len(row)-1]) {
			continue
		}
		r := slices.IndexFunc(got["Resumo"], func(other []string) bool { return len(other) > 0 && other[0] == row[0] })
		for c := 1; c < len(row); c++ {
			if r < 0 || !agree(got.at("Resumo", r, c), row[c]) {
				wrong = append(wrong, fmt.Sprintf("Resumo, %s, scenario %d = %s, want %s", row[0], c, got.at("Resumo", max(r, 0), c), row[c]))
			}
		}
	}
	const headings = 2
	for sheet, rows := range want {
		if len(rows) <= headings || !slices.Contains(rows[headings], "Amortização") || sheet[0] > '9' {
			continue
		}
		for _, title := range []string{"Juros", "Prestação", "Saldo devedor"} {
			c, other := slices.Index(rows[headings], title), slices.Index(got[sheet][headings], title)
			for r := headings + 1; r < min(len(rows), len(got[sheet]))-1; r++ {
				if found := got.at(sheet, r, other); !agree(found, want.at(sheet, r, c)) {
					wrong = append(wrong, fmt.Sprintf("%s!%s (%s) = %s, want %s", sheet, cellName(r, other), title, found, want.at(sheet, r, c)))
					break
				}
			}
		}
	}
	return wrong
}

var firstRate = regexp.MustCompile(`(?m)^( +juros: )([0-9,]+)%`)

func TestSamplesRecalculate(t *testing.T) {
	testtool.Need(t, "soffice")
	var trials []trial
	for _, s := range cases.Samples() {
		text := string(s.Data)
		trials = append(trials, unchanged(t, s.Name, text))
		if at := firstRate.FindStringSubmatchIndex(text); at != nil {
			trials = append(trials, edited(t, s.Name+" at another rate", text, text[:at[4]]+"4,27"+text[at[5]:]))
		}
	}
	run(t, trials)
}

func TestEverySystemAndEventRecalculates(t *testing.T) {
	testtool.Need(t, "soffice")
	var trials []trial
	for i, name := range systems {
		live, fixed := scenarios(t, i)
		other := changes
		if name == "variavel" {
			other = changed // its amortisations must add up to the amount
		}
		trials = append(trials,
			unchanged(t, name, contract(i, original, slices.Concat(live, fixed))),
			edited(t, name+" with other premises", contract(i, original, live), contract(i, other, live)))
	}
	run(t, trials)
}
