package server

import (
	"slices"
	"strings"
	"testing"

	"laudo/engine/term"
)

// yamlOnly are the longer shapes of terms whose usual shape has a field. The form
// shows a button in that field's place, which opens the YAML.
var yamlOnly = []string{
	"contrato.juros.taxa_media", "contrato.juros.serie", "contrato.juros.defasagem", "contrato.juros.limitada_a_cobrada",
	"contrato.limite[].desde", "contrato.limite[].valor",
	"apuracao.correcao[].de", "apuracao.correcao[].ate", "apuracao.correcao[].serie", "apuracao.correcao[].defasagem",
	"apuracao.juros[].de", "apuracao.juros[].ate", "apuracao.juros[].taxa",
}

// fieldPaths lists the key of each field, with [] for an item of a list or of a mapping by names.
func fieldPaths(fields []field, under string) (paths []string) {
	for _, f := range fields {
		path := strings.Trim(under+"."+f.Key, ".")
		switch {
		case slices.Contains([]string{"list", "grid", "named", "pairs"}, f.Type):
			paths = append(paths, path)
			path += "[]"
		case f.Fields == nil:
			paths = append(paths, path)
		}
		paths = append(paths, fieldPaths(f.Fields, path)...)
	}
	return paths
}

// leafPaths lists the keys under one, or itself, that have no subkeys.
func leafPaths(k *term.Key, path string) (paths []string) {
	for i := range k.Fields {
		paths = append(paths, leafPaths(&k.Fields[i], path+"."+k.Fields[i].Name)...)
	}
	for _, item := range []*term.Key{k.Item, k.Each} {
		if item != nil && item.Fields != nil {
			paths = append(paths, leafPaths(item, path+"[]")...)
		}
	}
	if paths == nil {
		return []string{path}
	}
	return paths
}

func TestEveryKeyThatCanMoveAFigureHasAField(t *testing.T) {
	offered := fieldPaths(form(), "")
	var missing []string
	for _, declared := range slices.Concat(term.Contract(), term.Settlement()) {
		path := declared.Path
		switch {
		case declared.Label == "":
			continue // a fact, which enters no calculation
		case declared.ScenarioOnly:
			path = "cenarios[]." + path
		case path == declared.Name:
			path = "contrato." + path
		}
		if !slices.ContainsFunc(offered, func(p string) bool { return strings.HasPrefix(p+".", path+".") }) {
			t.Errorf("%s has no field on the page; give it a Form in engine/term or, if only a scenario states it, a ScenarioForm", path)
			continue
		}
		for _, leaf := range leafPaths(&declared.Key, path) {
			if !slices.Contains(offered, leaf) {
				missing = append(missing, leaf)
			}
		}
	}
	for _, path := range missing {
		if !slices.Contains(yamlOnly, path) {
			t.Errorf("%s has no field on the page; add it to its term's Form", path)
		}
	}
	for _, path := range yamlOnly {
		if !slices.Contains(missing, path) {
			t.Errorf("%s has a field, or is no key; take it out of yamlOnly", path)
		}
	}
}
