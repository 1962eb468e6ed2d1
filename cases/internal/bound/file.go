// Package bound binds the nodes of a case file to the keys that they stand for,
// and reads each as a text, a date, an amount or a rate. A fault is reported at
// its value, which then counts as failed, so that nothing is concluded from it.
package bound

import (
	"laudo/cases/internal/faultlog"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// File is one case file being read.
type File struct {
	Name   string // as the faults show it
	Root   *Value
	Faults *faultlog.Log
	Inputs []record.Input // the file itself, then the tables that were read
	// Attached are the files that were read, as the case names them.
	Attached []string
	Readings []*reading.Reading // one for each key that has a table

	data        []byte
	lines       []string // of data, once they were asked for
	attachments Attachments
	inputOf     map[string]record.Input // by the names in Attached
	overridden  map[*tree.Node]fault.Place
	misplaced   map[string]bool // keys found in the wrong mapping, and so not missed in the right one
	pasted      []*Value        // tables written in the case file
}

// NewFile starts the reading of a file. Attachments may be nil.
func NewFile(name string, data []byte, attachments Attachments) *File {
	f := &File{Name: name, Faults: faultlog.New(), data: data, attachments: attachments, inputOf: map[string]record.Input{}, misplaced: map[string]bool{}}
	f.addInput(name, data)
	return f
}

// NewArguments starts the reading of a command's arguments, as if they were the fields of a key.
func NewArguments(key *keys.Key) *File {
	f := &File{Faults: faultlog.New(), overridden: map[*tree.Node]fault.Place{}}
	f.Root = &Value{File: f, Key: key, Node: &tree.Node{Kind: tree.Mapping}}
	return f
}

// Argument returns the value of an argument, whose faults point at its flag.
func (f *File) Argument(flag string, k *keys.Key, text string) *Value {
	v := f.Root.Child(k, k.Name, tree.Field{Value: &tree.Node{Kind: tree.Scalar, Text: text}})
	f.overridden[v.Node] = fault.Place{Key: flag}
	return v
}

// AddField makes an argument one of the fields of the root.
func (f *File) AddField(v *Value) { f.Root.children = append(f.Root.children, v) }

// Bind checks the whole tree against the keys, and reports whether the file is a case
// at all, in a format that this program knows. Overridden gives the places of the
// nodes that did not come from the file.
func (f *File) Bind(root *tree.Node, overridden map[*tree.Node]fault.Place) bool {
	f.overridden = overridden
	f.Root = &Value{File: f, Key: keys.File, Node: root, Line: max(root.Line, 1), Column: max(root.Column, 1)}
	if root.Kind != tree.Mapping {
		f.Root.Fail(fault.NotACase, "o arquivo não é um caso: esperam-se chaves como contrato e pagamentos, seguidas de dois-pontos. Comece de um modelo, com `laudo novo`")
		return false
	}
	if n := root.Get("formato"); n != nil && !blank(n) {
		if version, err := typed.Integer(n.Text); err == nil && version != 1 {
			f.Faults.Fail(fault.Place{File: f.Name, Line: n.Line, Column: n.Column, Key: "formato"}, fault.UnknownFormat,
				"o caso está no formato %d, e este programa só lê o 1; corrija o número ou atualize o programa", version)
			return false
		}
	}
	f.Root.bind()
	f.Root.Get("formato").Integer(1, 1)
	return true
}

// Misplaced reports whether a key was found, and reported, in the wrong mapping.
func (f *File) Misplaced(name string) bool { return f.misplaced[name] }

// Result returns all the faults and warnings, in the order of the lines.
func (f *File) Result() fault.List {
	faults := f.Faults.Sorted(f.Name)
	f.PlacePasted(faults)
	return faults
}
