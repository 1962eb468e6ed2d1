package law

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/templates"
)

const heading = "assunto;tipos;de;ate;regra;citacao;conferida_em;conferida_com\n"

func TestTheEmbeddedTableCoversEverySubjectAndSaysWhatWasChecked(t *testing.T) {
	text, err := fs.ReadFile(templates.FS(), "normas.csv")
	if err != nil {
		t.Fatal(err)
	}
	table, faults := Parse("normas.csv", string(text))
	if faults != nil {
		t.Fatal(faults)
	}
	covered := map[Subject]bool{}
	for _, r := range table {
		covered[r.Subject] = true
		if r.Against == "" {
			t.Errorf("%s does not say what it was checked against", r.Citation)
		}
	}
	if len(covered) != len(subjects) {
		t.Errorf("covers only %v", covered)
	}
}

func TestARuleIsForItsSubjectAndKinds(t *testing.T) {
	table, faults := Parse("n.csv", heading+"taxa;sfh sfi;7/7/2009;;\"a; b\";A;;\n;;;;;;;\ntaxa;;;;c;B;;\nmora;;;;d;C;;\n")
	if faults != nil {
		t.Fatal(faults)
	}
	if rules := table.For(Rate, engine.SFI); len(rules) != 2 || rules[0].Text != "a; b" || rules[0].From != calendar.NewDate(2009, 7, 7) || rules[0].To != 0 {
		t.Errorf("SFI: %+v", rules)
	}
	if rules := table.For(Rate, engine.Card); len(rules) != 1 || rules[0].Citation != "B" {
		t.Errorf("card: %+v", rules)
	}
}

func TestABadLineIsNamed(t *testing.T) {
	for line, says := range map[string]string{
		"juros;;;;a;b;;":                    "assunto desconhecido",
		"taxa;banco;;;a;b;;":                "tipo de contrato desconhecido",
		"taxa;;2009-07-07;;a;b;;":           "não é uma data",
		"taxa;;01/01/2010;01/01/2009;a;b;;": "termina antes",
		"taxa;;;;a;;;":                      "faltam a regra ou a citação",
		"taxa;;;;a;b;c;d;e":                 "tem 9 colunas",
	} {
		if _, faults := Parse("n.csv", heading+line); len(faults) != 1 || faults[0].Line != 2 || !strings.Contains(faults[0].Message, says) {
			t.Errorf("%s: %v", line, faults)
		}
	}
	if _, faults := Parse("n.csv", strings.ReplaceAll(heading, ";", ",")); len(faults) != 1 || faults[0].Line != 1 {
		t.Errorf("commas: %v", faults)
	}
}

func TestTheFirstReleasesTableLoadsAndGivesABankNoteTheBankRules(t *testing.T) {
	text, err := os.ReadFile("testdata/first-release.csv")
	if err != nil {
		t.Fatal(err)
	}
	table, faults := Parse("normas.csv", strings.TrimPrefix(string(text), "\ufeff"))
	if faults != nil {
		t.Fatal(faults)
	}
	if rules := table.For(Rate, engine.BankNote); len(rules) != 1 || rules[0].Citation != "Súmula 382 do STJ" {
		t.Errorf("bank note: %+v", rules)
	}
	table = append(table, Rule{Subject: Fine, Kinds: []engine.Kind{engine.BankNote}})
	if rules := table.For(Rate, engine.BankNote); len(rules) != 0 {
		t.Errorf("a table that names the bank note gave it %+v", rules)
	}
}
