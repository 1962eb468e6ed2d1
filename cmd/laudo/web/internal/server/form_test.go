package server

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/engine/term"
)

// yamlOnly are the keys that have no field. The form shows a button that opens the YAML,
// in place of the key's usual shape or under "Outras chaves".
var yamlOnly = []string{
	`formato`,
	// Rows typed one by one, where the form takes a pasted table or a file.
	`(planilha_do_credor|lancamentos|esclarecimentos\.calculos\[\])\.lista\[\]\..*`, `pagamentos\.lista\[\]\.(vencimento|competencia|situacao)`,
	// The longer shapes of keys whose usual shape has a field.
	`contrato\.limite\[\]\..*`,
	// What only a scenario has a use for.
	`contrato\.juros\.(acima_de|limitada_a_cobrada)`,
	`processo\.(exequente|executado)\[\]\..*`, `textos\.\w+\.substituir`,
}

// fieldPaths lists the key of each field, with [] for an item of a list or of a mapping by names.
func fieldPaths(fields []field, under string) (paths []string) {
	for _, f := range fields {
		path := strings.Trim(under+"."+f.Key, ".")
		switch {
		case slices.Contains([]string{"list", "grid", "named", "pairs", "contracts"}, f.Type):
			path += "[]"
		case f.Fields == nil:
			paths = append(paths, path)
		}
		paths = append(paths, fieldPaths(f.Fields, path)...)
	}
	return paths
}

// leafPaths lists the keys under one, or itself, that have no subkeys. It leaves out those
// that only repeat another, as a listed contract's do, and a list that is short for its subkey lista.
func (s *schema) leafPaths(path string) (paths []string) {
	if s.Ref != "" {
		return nil
	}
	isLeaf, hasList := true, s.shape(func(shape *schema) *schema { return shape.Properties["lista"] }) != nil
	for _, shape := range append([]*schema{s}, s.AnyOf...) {
		for _, name := range slices.Sorted(maps.Keys(shape.Properties)) {
			isLeaf, paths = false, append(paths, shape.Properties[name].leafPaths(strings.TrimPrefix(path+"."+name, "."))...)
		}
		for _, item := range []*schema{shape.Items, shape.PatternProperties["^"]} {
			if item == nil || hasList {
				continue
			}
			if under := item.leafPaths(path + "[]"); !slices.Equal(under, []string{path + "[]"}) {
				isLeaf, paths = false, append(paths, under...)
			}
		}
	}
	if isLeaf {
		return []string{path}
	}
	return paths
}

func TestEveryKeyHasAField(t *testing.T) {
	var root *schema
	if err := json.Unmarshal(cases.Schema(), &root); err != nil {
		t.Fatal(err)
	}
	offered, keys := fieldPaths(form(), ""), root.leafPaths("")
	keys = slices.DeleteFunc(keys, func(key string) bool { return slices.Contains(offered, key) || slices.Contains(offered, key+"[]") })
	for _, pattern := range yamlOnly {
		before := len(keys)
		keys = slices.DeleteFunc(keys, regexp.MustCompile(`^(cenarios\[\]\.(contratos\[\]\.)?)?(`+pattern+`)$`).MatchString)
		if len(keys) == before {
			t.Errorf("%s has a field, or is no key; take it out of yamlOnly", pattern)
		}
	}
	for _, key := range keys {
		t.Errorf("%s has no field on the page; add it to form.yaml or, for a term, to its Form in engine/term", key)
	}
}

func TestAFieldIsForTheContractsThatHaveItsTerm(t *testing.T) {
	for path, want := range map[string]string{
		"prazo": "instalments", "assinatura": "instalments account", "liberacoes": "flows", "nulidade": "loan",
		"limite": "account", "arredondamento": "", "apuracao.compensacao": "loan", "apuracao.juros": "",
	} {
		if got := kindsWith(term.Find(path)); got != want {
			t.Errorf("%s is for %q, want %q", path, got, want)
		}
	}
}
