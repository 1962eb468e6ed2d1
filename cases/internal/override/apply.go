package override

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Tree is the tree of a case file as overrides change it. The nodes first given are not changed.
type Tree struct {
	Root   *tree.Node
	Places map[*tree.Node]fault.Place // where the faults of each new node point
}

// Set replaces or adds the value that a heading names. A blank text leaves the file's value.
func (t *Tree) Set(heading, text string, place fault.Place) error {
	if t.Root.Kind != tree.Mapping {
		return nil // it is no case, which is reported when it is bound
	}
	names, _, err := resolve(heading)
	if err != nil || strings.TrimSpace(text) == "" {
		return err
	}
	if t.Places == nil {
		t.Places = map[*tree.Node]fault.Place{}
	}
	leaf := &tree.Node{Kind: tree.Scalar, Text: text}
	t.Places[leaf] = place
	t.Root = t.replace(t.Root, keys.File, names, leaf)
	return nil
}

// scalarFields name the subkey that a key's short form stands for.
var scalarFields = []string{"nome", "serie", "valor", "texto"}

func (t *Tree) replace(n *tree.Node, k *keys.Key, names []string, leaf *tree.Node) *tree.Node {
	if len(names) == 0 {
		return leaf
	}
	changed := &tree.Node{Kind: tree.Mapping, Line: n.Line, Column: n.Column, Fields: slices.Clone(n.Fields)}
	if n.Kind == tree.Null && k != keys.Contract {
		t.Places[changed] = t.Places[leaf] // what it lacks is the table's to give
	}
	keep := func(name string) {
		changed.Fields = []tree.Field{{Key: name, Name: name, Line: n.Line, Column: n.Column, Value: n}}
	}
	if i := slices.IndexFunc(scalarFields, func(name string) bool { return k.Field(name) != nil }); i >= 0 && n.Kind == tree.Scalar && k.Kind != keys.Rate && !bound.IsNone(typed.Fold(n.Text)) {
		keep(scalarFields[i])
	} else if n.Kind == tree.List && k.Field("lista") != nil {
		keep("lista")
	}
	name := typed.Fold(names[0])
	field := k.Field(name)
	i := slices.IndexFunc(changed.Fields, func(f tree.Field) bool { return f.Name == name || field != nil && k.Field(f.Name) == field })
	if i < 0 {
		i = len(changed.Fields)
		changed.Fields = append(changed.Fields, tree.Field{Key: names[0], Name: name, Line: n.Line, Column: n.Column, Value: &tree.Node{Line: n.Line, Column: n.Column}})
	}
	changed.Fields[i].Value = t.replace(changed.Fields[i].Value, cmp.Or(field, k.Each), names[1:], leaf)
	return changed
}
