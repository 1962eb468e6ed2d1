package report

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/engine/record"
	"laudo/report/internal/doc"
	"laudo/report/internal/facts"
	"laudo/report/internal/prose"
)

var update = flag.Bool("update", false, "rewrite the golden files and templates/CAMPOS.txt")

func golden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	gotLines, wantLines := strings.Split(got+"\nEOF", "\n"), strings.Split(decode(want)+"\nEOF", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("%s:%d differs; if it is meant to, run go test ./report -update\n got: %s\nwant: %s", path, i+1, gotLines[i], wantLines[i])
		}
	}
}

// withoutHashes keeps a comment added to a case from changing its golden file.
func withoutHashes(r *record.Record) {
	r.Inputs = slices.Clone(r.Inputs)
	for i := range r.Inputs {
		r.Inputs[i].SHA256 = "sha256"
	}
}

func TestSamplesReadAsTheyDid(t *testing.T) {
	for _, s := range cases.Samples() {
		t.Run(s.Name, func(t *testing.T) {
			in := with(fromFile(t, filepath.Join("..", "cases", s.Name+".yaml")), withoutHashes)
			text := strings.ReplaceAll(strings.Join(Headline(in.Result), "\n"), "\u00a0", " ") + "\n\n" + transcript(compose(t, in))
			golden(t, filepath.Join("testdata", s.Name+".golden"), text)
		})
	}
}

func TestParecerAndMemoriaReadAsTheyDid(t *testing.T) {
	in := with(named(t, "banco"), withoutHashes)
	for _, kind := range []record.Kind{record.Parecer, record.Memoria} {
		d := compose(t, with(in, func(r *record.Record) { r.Kind = kind }))
		golden(t, filepath.Join("testdata", string(kind)+".golden"), d.Header+"\n\n"+transcript(d))
	}
}

const fieldsHeading = `CAMPOS DOS MODELOS

Um modelo começa pelos campos de Caso e segue pelos pontos: {{Contratual.SaldoFinal.Extenso}}.
Toda lista tem o campo Quantidade. Os modelos desta pasta mostram cada um em uso.
`

func typeName(t reflect.Type) string {
	switch {
	case t == reflect.TypeFor[*doc.Table]():
		return "tabela"
	case t == reflect.TypeFor[*doc.Chart]():
		return "gráfico"
	case t.Kind() == reflect.Slice:
		return "lista de " + typeName(t.Elem())
	case t.Kind() == reflect.Pointer:
		return t.Elem().Name()
	case t.PkgPath() == "":
		return map[reflect.Kind]string{reflect.String: "texto", reflect.Int: "quantidade", reflect.Bool: "condição"}[t.Kind()]
	}
	return t.Name()
}

func TestTheListOfFieldsIsCurrent(t *testing.T) {
	var b strings.Builder
	b.WriteString(fieldsHeading)
	queue := []reflect.Type{reflect.TypeFor[*facts.Caso]()}
	for i := 0; i < len(queue); i++ {
		b.WriteString("\n" + typeName(queue[i]) + "\n")
		for _, f := range prose.Fields(queue[i]) {
			fmt.Fprintf(&b, "  %-26s%s\n", f.Name, typeName(f.Type))
			next := f.Type
			if next.Kind() == reflect.Slice {
				next = next.Elem()
			}
			if len(prose.Fields(next)) > 0 && !slices.ContainsFunc(queue, func(x reflect.Type) bool { return typeName(x) == typeName(next) }) {
				queue = append(queue, next)
			}
		}
	}
	golden(t, filepath.Join("..", "templates", "CAMPOS.txt"), b.String())
}

func TestTheManualNamesEveryTopicAndFigure(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join("..", "docs", "documentos.md"))
	if err != nil {
		t.Fatal(err)
	}
	names := facts.Figures()
	for _, topic := range record.Topics() {
		names = append(names, string(topic))
	}
	for _, name := range names {
		if !strings.Contains(string(manual), "`"+name+"`") {
			t.Errorf("docs/documentos.md lacks %s", name)
		}
	}
}
