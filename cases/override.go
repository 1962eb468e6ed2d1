package cases

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/cases/table"
	"laudo/engine/fault"
)

// Override replaces one value of the case file, or adds it.
type Override struct {
	Key   string      // as ResolveKey takes it
	Text  string      // as it would be typed; blank leaves the file's value
	Place fault.Place // where its faults point
}

var cellKinds = map[keys.Kind]table.Kind{
	keys.Date: table.Date, keys.Month: table.Month, keys.Amount: table.Amount,
	keys.Integer: table.Integer, keys.Number: table.Number, keys.Percent: table.Number,
}

// ResolveKey returns the dotted path of the single value that a heading names,
// and what the value is. It takes contrato.valor, processo.autor or
// contrato.tarifas.tac; a bare key, or a path without its first part, is the
// contract's if it has one, else the only section's that has. The error is a
// fault.Fault with no place.
func ResolveKey(heading string) (path string, kind table.Kind, err error) {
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
		return nil, nil, fault.Fault{Code: "chave-desconhecida", Message: typed.Quote(heading) + " não é uma chave do caso; " + remedy}
	case 1:
		return resolve(paths[0])
	}
	return nil, nil, fault.Fault{Code: "chave-ambigua", Message: fmt.Sprintf("%s pode ser %s; escreva o caminho inteiro", typed.Quote(heading), orList(paths))}
}

func descend(k *keys.Key, parts []string) (names []string, _ *keys.Key) {
	for _, part := range parts {
		switch field := k.Field(fold(part)); {
		case field != nil:
			k, names = field, append(names, field.Name)
		case k.Each != nil && fold(part) != "":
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
	return nil, nil, fault.Fault{Code: "forma-invalida", Message: typed.Quote(heading) + " não guarda um valor só; " + remedy}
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
	return typed.Nearest(fold(heading), names)
}

// override returns the tree with the overrides in it. The tree given is not changed.
func (r *reader) override(root *tree.Node, overrides []Override) *tree.Node {
	if root.Kind != tree.Mapping {
		return root
	}
	for _, o := range overrides {
		names, _, err := resolve(o.Key)
		if err != nil {
			r.add(typed.At(o.Place, err))
		} else if strings.TrimSpace(o.Text) != "" {
			leaf := &tree.Node{Kind: tree.Scalar, Text: o.Text}
			o.Place.File = cmp.Or(o.Place.File, r.file)
			r.overridden[leaf] = o.Place
			root = r.replace(root, keys.File, names, leaf)
		}
	}
	return root
}

// scalarFields name the subkey that a key's short form stands for.
var scalarFields = []string{"nome", "serie", "valor", "texto"}

func (r *reader) replace(n *tree.Node, k *keys.Key, names []string, leaf *tree.Node) *tree.Node {
	if len(names) == 0 {
		return leaf
	}
	changed := &tree.Node{Kind: tree.Mapping, Line: n.Line, Column: n.Column, Fields: slices.Clone(n.Fields)}
	if n.Kind == tree.Null && k != keys.Contract {
		r.overridden[changed] = r.overridden[leaf] // what it lacks is the table's to give
	}
	keep := func(name string) {
		changed.Fields = []tree.Field{{Key: name, Name: name, Line: n.Line, Column: n.Column, Value: n}}
	}
	if i := slices.IndexFunc(scalarFields, func(name string) bool { return k.Field(name) != nil }); i >= 0 && n.Kind == tree.Scalar && k.Kind != keys.Rate && !isNone(fold(n.Text)) {
		keep(scalarFields[i])
	} else if n.Kind == tree.List && k.Field("lista") != nil {
		keep("lista")
	}
	name := fold(names[0])
	field := k.Field(name)
	i := slices.IndexFunc(changed.Fields, func(f tree.Field) bool { return f.Name == name || field != nil && k.Field(f.Name) == field })
	if i < 0 {
		i = len(changed.Fields)
		changed.Fields = append(changed.Fields, tree.Field{Key: names[0], Name: name, Line: n.Line, Column: n.Column, Value: &tree.Node{Line: n.Line, Column: n.Column}})
	}
	changed.Fields[i].Value = r.replace(changed.Fields[i].Value, cmp.Or(field, k.Each), names[1:], leaf)
	return changed
}

// checkStaleInstalment warns when a model's stated instalment outlives the terms that gave it.
func (r *reader) checkStaleInstalment(p premises) {
	overridden := func(name string) bool {
		if p[name] == nil {
			return false
		}
		_, ok := r.overridden[p[name].node]
		return ok
	}
	if i := slices.IndexFunc(redrawing, overridden); i >= 0 && p["prestacao"].given() && !overridden("prestacao") {
		p["prestacao"].warn("prestacao-do-modelo", "a chave %s do modelo foi trocada, mas a prestação continua a do modelo, %s", redrawing[i], p["prestacao"].text())
	}
}
