package main

import (
	"maps"
	"strings"
	"testing"
)

const (
	loanTypes = `
type Terms struct {
	Months int
	Rate   Rate
	Dates
	note string
}
type Dates struct{ First, Last int }
type Rate struct{ Percent int }
type Kind string
type Rule interface{ Apply(Terms) int }
type List[T any] struct{ Items []T }

func (t Terms) Due(n int) int { return n }
func (t *Terms) Reset()       {}
func (l List[E]) First() E    { return l.Items[0] }
`
	loanNames = `
const Price Kind = "price"
const Tenth = 0.1

func Run(t Terms) *page.Page { return nil }
`
	loanAliases = `
type (
	Terms       = model.Terms
	Dates       = model.Dates
	Rate        = model.Interest
	Kind        = model.Kind
	Rule        = model.Rule
	List[T any] = model.List[T]
)
`
)

// releasedLoan is a small module. Its package client names a type of package loan.
var releasedLoan = map[string]string{
	"go.mod":                "module laudo\n\ngo 1.26\n",
	"loan/loan.go":          "package loan\nimport \"laudo/internal/page\"\n" + loanTypes + loanNames,
	"internal/page/page.go": "package page\ntype Page struct{ Title string }\nfunc Plumbing() {}\n",
	"client/client.go":      "package client\nimport \"laudo/loan\"\nfunc Read() loan.Terms { return loan.Terms{} }\n",
}

// splitLoan is releasedLoan with its types behind aliases, and one of them renamed there.
func splitLoan() map[string]string {
	renamed := strings.NewReplacer("Rate   Rate", "Rate Interest", "type Rate", "type Interest").Replace(loanTypes)
	files := maps.Clone(releasedLoan)
	files["loan/internal/model/model.go"] = "package model\n" + renamed
	files["loan/loan.go"] = "package loan\nimport \"laudo/internal/page\"\nimport \"laudo/loan/internal/model\"\n" + loanAliases + loanNames
	return files
}

func moduleOf(t *testing.T, files map[string]string) *module {
	t.Helper()
	dir := t.TempDir()
	write(t, dir, files)
	m, err := loadModule(dir)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// expectBroken wants nothing broken if want is empty, and else a message that holds it.
func expectBroken(t *testing.T, broken []string, want string) {
	t.Helper()
	if got := strings.Join(broken, "\n"); (got == "") != (want == "") || !strings.Contains(got, want) {
		t.Errorf("broken: %q, want %q", got, want)
	}
}

func TestGoNamesAreComparedThroughAliases(t *testing.T) {
	released, err := declareAPI(moduleOf(t, releasedLoan))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ name, from, to, want string }{
		{"only moved", "", "", ""},
		{"a new field", "note string", "note string\nGrace int", ""},
		{"an internal function goes", "func Plumbing() {}", "", ""},
		{"a field goes", "Months int", "", "Loan_Terms.Months: removed"},
		{"a field changes type", "Percent int", "Percent string", "Loan_Rate.Percent: changed from int to string"},
		{"a field cannot be set in a literal", "Months int\n\tRate Interest\n\tDates\n\tnote string\n}", "Rate Interest\nDates\nterm\n}\ntype term struct{ Months int }", "Loan_Terms.Months: removed"},
		{"a promoted field goes", "\tDates\n", "Dates Dates\n", "Loan_Terms.First: removed"},
		{"a method goes", "Reset()", "reset()", "Reset: removed"},
		{"a method needs a pointer", "(t Terms) Due", "(t *Terms) Due", "Loan_Terms.Due: removed"},
		{"a generic method goes", "First() E", "first() E", "First: removed"},
		{"comparability goes", "note string", "note []string", "old is comparable, new is not"},
		{"an interface grows", "Apply(Terms) int", "Apply(Terms) int; Name() string", "Rule.Name: added"},
		{"an interface is sealed", "Apply(Terms) int", "Apply(Terms) int; seal()", "added unexported method"},
		{"an alias goes", "Rule        = model.Rule", "", "Loan_Rule: removed"},
		{"a constant changes", "0.1", "0.2", "Loan_Tenth: value changed"},
		{"a function changes", "Run(t Terms)", "Run(t *Terms)", "Loan_Run: changed"},
		{"a result of an internal type loses a field", "Title string", "", "Title: removed"},
		{"a package goes", "package client", "package main", "Client_Read: removed"},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := splitLoan()
			for name, text := range files {
				files[name] = strings.Replace(text, c.from, c.to, 1)
			}
			if c.from != "" && maps.Equal(files, splitLoan()) {
				t.Fatalf("no file holds %q", c.from)
			}
			expectBroken(t, brokenAPI(t, string(released), moduleOf(t, files)), c.want)
		})
	}
}
