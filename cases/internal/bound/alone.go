package bound

import (
	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/engine/fault"
)

// BindAlone binds one key with no case around it. Places say where the faults of its nodes point.
func (f *File) BindAlone(k *keys.Key, name string, node *tree.Node, places map[*tree.Node]fault.Place) *Value {
	f.overridden = places
	f.Root = &Value{File: f, Key: keys.File, Node: &tree.Node{Kind: tree.Mapping}}
	v := f.Root.Child(k, name, tree.Field{Value: node})
	v.bind()
	f.AddField(v)
	return v
}
