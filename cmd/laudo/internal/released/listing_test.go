package main

import (
	"go/parser"
	"go/token"
	"strings"
	"testing"
)

// change replaces a piece of a text, and names what that breaks, if anything.
type change struct{ from, to, want string }

func tryChanges(t *testing.T, text string, broken func(released, later string) []string, changes []change) {
	t.Helper()
	for _, c := range changes {
		t.Run(c.from+" to "+c.to, func(t *testing.T) {
			if !strings.Contains(text, c.from) {
				t.Fatalf("the text lacks %q", c.from)
			}
			expectBroken(t, broken(text, strings.Replace(text, c.from, c.to, 1)), c.want)
		})
	}
}

// compareWith passes the released listing through its text, as the snapshot does.
func compareWith(list func(text string) listing) func(released, later string) []string {
	return func(released, later string) []string {
		return parseListing(list(released).String()).brokenBy(list(later))
	}
}

func TestAListingMayOnlyPromiseMore(t *testing.T) {
	tryChanges(t, "gerar\ngerar --saida\tstring\t-s\nlote --modelo\t?required\n", compareWith(parseListing), []change{
		{"gerar\n", "gerar\nnovo\t?required\n", ""},
		{"-s\n", "-s\t-o\r\n", ""},
		{"\t?required", "", ""},
		{"gerar\n", "", "gerar: removed"},
		{"\t-s", "", "gerar --saida: lost -s"},
		{"string", "int", "gerar --saida: lost string"},
		{"\t-s", "\t-s\t?required", "gerar --saida: gained ?required"},
	})
}

func TestJSONFieldsAreReadFromTheirTypes(t *testing.T) {
	source := strings.ReplaceAll(`package p
type result struct {
	Lines []line 'json:"linhas"'
	Audit *audit 'json:"auditoria,omitempty"'
	Next *result
}
type line struct {
	N int 'json:"n"'
	updated
}
type updated struct { Total string 'json:"total"' }
type audit struct { Rare map[string]bool 'json:"raro"' }
`, "'", "`")
	list := func(text string) listing {
		positions := token.NewFileSet()
		file, err := parser.ParseFile(positions, "p.go", text, 0)
		if err != nil {
			t.Fatal(err)
		}
		pkg, err := new(module).check("p", positions, file)
		if err != nil {
			t.Fatal(err)
		}
		l := listing{}
		l.addType("$", pkg.Scope().Lookup("result").Type(), nil)
		return l
	}
	tryChanges(t, source, compareWith(list), []change{
		{"N int", "Number int64", ""},
		{"\tupdated\n", "Total string `json:\"total\"`\n", ""},
		{`"raro"`, `"rara"`, "$.auditoria.raro: removed"},
		{`"raro"`, `"-"`, "$.auditoria.raro: removed"},
		{"]bool", "]string", "$.auditoria.raro.*: lost boolean"},
		{"[]line", "line", "$.linhas: lost array"},
		{`"n"`, `"n,string"`, "$.linhas[].n: lost integer"},
		{`"n"`, `"n,omitempty"`, "$.linhas[].n: gained ?omitted"},
		{"N int", "N *int", "$.linhas[].n: gained ?null"},
		{"\tupdated\n", "Updated updated\n", "$.linhas[].total: removed"},
		{"type audit", "func (updated) MarshalJSON() ([]byte, error)\ntype audit", "$.linhas[]: lost object"},
	})
}

func TestPrintedJSONKeepsItsShapes(t *testing.T) {
	list := func(text string) listing {
		l := listing{}
		if err := l.addValue("$", []byte(text)); err != nil {
			t.Fatal(err)
		}
		return l
	}
	tryChanges(t, `{"de": "2020-01-31", "linhas": [{"saldo": "-1.50"}], "avisos": []}`, compareWith(list), []change{
		{"-1.50", "20.00", ""},
		{`"-1.50"`, "-1.50", "$.linhas[].saldo: lost prints 2 places"},
		{"-1.50", "-1,50", "$.linhas[].saldo: lost prints 2 places"},
		{"2020-01-31", "31/01/2020", "$.de: lost prints date"},
		{"[]", "null", "$.avisos: removed"},
	})
}

func TestTheSchemaMayOnlyAcceptMore(t *testing.T) {
	const text = `{"properties": {
		"contrato": {"required": ["valor"], "properties": {
			"sistema": {"enum": ["price", "sac"]},
			"tarifas": {"anyOf": [{"type": ["string"]}, {"patternProperties": {"^": {"type": ["number"]}}}]}}},
		"cenarios": {"items": {"properties": {"sistema": {"$ref": "#/properties/contrato/properties/sistema"}}}}}}`
	list := func(text string) listing {
		l, err := parseSchema([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		return l
	}
	tryChanges(t, text, compareWith(list), []change{
		{`"sac"`, `"sac", "gauss"`, ""},
		{`["valor"]`, `[]`, ""},
		{`"tarifas"`, `"taxas"`, "$.contrato.tarifas.*: removed"},
		{`, "sac"`, "", "$.cenarios[].sistema: lost =sac"},
		{`{"type": ["string"]}, `, "", "$.contrato.tarifas: lost string"},
		{`["valor"]`, `["valor", "prazo"]`, "$.contrato: gained ?needs prazo"},
	})
}

func TestTemplateFieldsAreFollowedFromTheCase(t *testing.T) {
	const text = `CAMPOS DOS MODELOS

Caso
  Cenarios   lista de Cenario
  Moeda      texto
  Tese       Cenario

Cenario
  Base       Cenario
  Saldo      Valor

Valor
  Extenso    texto
`
	tryChanges(t, text, brokenFields, []change{
		{"Valor\n\nValor\n", "Quantia\n\nQuantia\n  Sinal  texto\n", ""},
		{"  Extenso    texto\n", "", "Caso.Cenarios.Saldo.Extenso: removed"},
		{"Moeda      texto", "Moeda  quantidade", "Caso.Moeda: changed from texto to quantidade"},
		{"lista de Cenario", "Cenario", "Caso.Cenarios: changed from lista de Cenario to Cenario"},
		{"Tese       Cenario", "Tese  Valor", "Caso.Tese.Saldo: removed"},
	})
}
