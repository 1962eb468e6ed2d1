package server

import (
	"cmp"
	"strconv"
	"strings"

	"laudo/cases/edit"
	"laudo/engine"
	"laudo/engine/fault"
)

// notice is a fault, placed for a form.
type notice struct {
	Key     string `json:"key,omitempty"`   // of the field that it is about
	Line    int    `json:"line,omitempty"`  // in the case file
	Table   string `json:"table,omitempty"` // the file sent that it is about, in place of Key and Line
	Message string `json:"message"`
	Warning bool   `json:"warning,omitempty"`
	Missing bool   `json:"missing,omitempty"` // nothing is wrong yet: something awaits its value
	// Blank says that the field of Key is empty, which a form can tell without the message's words on YAML.
	Blank bool `json:"blank,omitempty"`
	// AboutRow says that the message opens by speaking of its row, so the page puts no line number before it.
	AboutRow bool `json:"aboutRow,omitempty"`
}

// awaitedKeys are the fields that mend some faults, which a file places at the key that needs them.
var awaitedKeys = map[engine.Code]string{engine.ClosingNeedsThesis: "tese", engine.ClosingNeedsBase: "apuracao.data"}

func notices(found fault.List, u *upload) []notice {
	list := make([]notice, len(found))
	for i, f := range found {
		n := notice{Key: f.Key, Line: f.Line, Message: f.Message, Warning: f.Warning}
		n.Missing = f.Code == fault.MissingKey || f.Code == fault.MissingValue
		n.Blank, n.AboutRow = f.Code == fault.BlankKey || f.Hint.Blank, f.Hint.AboutRow
		if key := f.Hint.MissingKey; key != "" { // a file can only point at the mapping, and a form at the empty field
			n.Key, n.Blank = strings.TrimPrefix(f.Key+"."+key, "."), true
		}
		if key := awaitedKeys[engine.Code(f.Code)]; key != "" {
			n.Key, n.Missing = key, true
		}
		if f.File != u.name && f.File != "" {
			n = notice{Table: f.File, Message: inTable(f.Place) + ": " + f.Message, Warning: f.Warning}
		}
		list[i] = n
	}
	return list
}

func inTable(p fault.Place) string {
	where := "em " + p.File
	if p.Page > 0 {
		where += ", página " + strconv.Itoa(p.Page)
	}
	if p.Line > 0 {
		where += ", linha " + strconv.Itoa(p.Line)
	}
	if p.Key != "" {
		where += " (" + p.Key + ")"
	}
	return where
}

// pastedLines lets the page number a pasted table's rows as the faults do.
func pastedLines(root *edit.Node) map[string]int {
	lines := map[string]int{}
	var visit func(n *edit.Node, path string)
	visit = func(n *edit.Node, path string) {
		for i, child := range n.Children {
			name := cmp.Or(child.Name, child.Key)
			switch {
			case n.Kind == edit.List:
				visit(child, path+"["+strconv.Itoa(i+1)+"]")
			case name == "tabela":
				lines[strings.TrimPrefix(path+"."+name, ".")] = child.Line + 1
			default:
				visit(child, strings.TrimPrefix(path+"."+name, "."))
			}
		}
	}
	if root != nil {
		visit(root, "")
	}
	return lines
}
