// Package override replaces single values of a case file, as each row of a batch does to its model.
package override

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/typed"
	"laudo/cases/table"
	"laudo/engine/fault"
)

var cellKinds = map[keys.Kind]table.Kind{
	keys.Date: table.Date, keys.Month: table.Month, keys.Amount: table.Amount,
	keys.Integer: table.Integer, keys.Number: table.Number, keys.Percent: table.Number,
}

// Resolve returns the dotted path of the single value that a heading names, and what the value is.
func Resolve(heading string) (path string, kind table.Kind, err error) {
	names, k, err := resolve(heading)
	if err != nil {
		return "", 0, err
	}
	return strings.Join(names, "."), cellKinds[k.Kind], nil
}

func resolve(heading string) ([]string, *keys.Key, error) {
	parts := strings.Split(heading, ".")
	if names, k := descend(keys.Contract, parts); k != nil {
		return single(heading, append([]string{"contrato"}, names...), k)
	}
	if names, k := descend(keys.File, parts); k != nil {
		return single(heading, names, k)
	}
	var paths []string
	for _, section := range keys.File.Fields {
		if names, k := descend(section, parts); k != nil && section.Each == nil {
			paths = append(paths, section.Name+"."+strings.Join(names, "."))
		}
	}
	switch len(paths) {
	case 0:
		remedy := "use o caminho da chave, como contrato.valor ou processo.autor"
		if near := nearestPath(heading); near != "" {
			remedy = "quis dizer " + near + "?"
		}
		return nil, nil, fault.Fault{Code: fault.UnknownKey, Message: typed.Quote(heading) + " não é uma chave do caso; " + remedy}
	case 1:
		return resolve(paths[0])
	}
	return nil, nil, fault.Fault{Code: fault.AmbiguousKey, Message: fmt.Sprintf("%s pode ser %s; escreva o caminho inteiro", typed.Quote(heading), phrase.OrList(paths))}
}

func descend(k *keys.Key, parts []string) (names []string, _ *keys.Key) {
	for _, part := range parts {
		switch field := k.Field(typed.Fold(part)); {
		case field != nil:
			k, names = field, append(names, field.Name)
		case k.Each != nil && typed.Fold(part) != "":
			k, names = k.Each, append(names, strings.TrimSpace(part))
		default:
			return nil, nil
		}
	}
	return names, k
}

func single(heading string, names []string, k *keys.Key) ([]string, *keys.Key, error) {
	if k.Kind != keys.Group {
		return names, k, nil
	}
	remedy := "listas ficam no caso-modelo"
	if i := slices.IndexFunc(k.Fields, func(f *keys.Key) bool { return f.Kind != keys.Group }); i >= 0 {
		remedy = "use uma subchave, como " + strings.Join(names, ".") + "." + k.Fields[i].Name
	} else if k.Each != nil {
		remedy = "acrescente um ponto e o nome do item"
	}
	return nil, nil, fault.Fault{Code: fault.WrongShape, Message: typed.Quote(heading) + " não guarda um valor só; " + remedy}
}

func nearestPath(heading string) string {
	var names []string
	for _, section := range append([]*keys.Key{keys.Contract}, keys.File.Fields...) {
		for _, name := range section.Names() {
			if strings.Contains(heading, ".") {
				name = section.Name + "." + name
			}
			names = append(names, name)
		}
	}
	return typed.Nearest(typed.Fold(heading), names)
}
