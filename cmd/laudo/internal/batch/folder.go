package batch

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// plan is the cases of a batch, in the order of the summary.
type plan struct {
	items  []*item
	found  fault.List // about the batch as a whole
	legend string     // how a table's columns were understood
}

// item is one case to do.
type item struct {
	label  string      // what the summary calls it
	place  fault.Place // its file, or its row
	wanted []string    // the folders and the name asked for its documents
	name   string      // the one allocated, with / between folders and no extension
	found  fault.List  // known before the case is read

	// source reads the case. Its Library is left for the caller.
	source func() (cases.Source, fault.List)
	// row is what the laudo records of a table's row; nil in a folder.
	row *record.Input
}

func warning(place fault.Place, code, message string) fault.Fault {
	return fault.Fault{Place: place, Code: code, Message: message, Warning: true}
}

func isCase(name string) bool {
	ext := strings.ToLower(filepath.Ext(name))
	return ext == ".yaml" || ext == ".yml"
}

// listFolder finds the cases under root. out is left out, unless it is root itself.
func listFolder(root, out string) plan {
	w := walker{}
	w.out, _ = os.Stat(out) // nil until the first batch creates it
	w.walk(root, nil)
	if len(w.items) == 0 {
		w.found = append(w.found, fault.Fault{
			Place: fault.Place{File: root}, Code: fault.EmptyBatch,
			Message: "não há casos (.yaml) nesta pasta nem nas subpastas; confira o nome, ou crie um com laudo novo",
		})
	}
	return w.plan
}

type walker struct {
	plan
	out fs.FileInfo
}

func (w *walker) walk(folder string, parents []string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		it := w.add(folder, parents, "")
		it.found = fault.List{{Place: it.place, Code: fault.FolderUnreadable, Message: "não foi possível listar os casos desta pasta; confira a permissão de leitura"}}
	}
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(sortKey(a.Name()), sortKey(b.Name())) })
	for _, e := range entries {
		// Hidden files, the ._ twins that macOS leaves, and Office's ~$ locks.
		if !strings.HasPrefix(e.Name(), ".") && !strings.HasPrefix(e.Name(), "~$") {
			w.visit(filepath.Join(folder, e.Name()), parents, e)
		}
	}
}

func (w *walker) visit(path string, parents []string, e fs.DirEntry) {
	name, place := e.Name(), fault.Place{File: path}
	info, err := os.Stat(path)
	switch folder := err == nil && info.IsDir(); {
	case folder && w.out != nil && os.SameFile(info, w.out):
	case folder && e.IsDir():
		w.walk(path, append(slices.Clone(parents), name))
	case folder:
		w.found = append(w.found, warning(place, fault.LinkIgnored, "é um atalho para outra pasta, e o lote não o segue; se há casos nela, faça outro lote"))
	case isCase(name):
		it := w.add(path, parents, name)
		if err == nil && !info.Mode().IsRegular() {
			it.found = fault.List{{Place: place, Code: fault.FileUnreadable, Message: "não é um arquivo comum; retire-o da pasta"}}
		}
	case isCase(strings.TrimSuffix(strings.ToLower(name), ".txt")):
		w.found = append(w.found, warning(place, fault.TxtExtension, "o arquivo não foi lido; se é um caso, retire o .txt do fim do nome"))
	}
}

func (w *walker) add(path string, parents []string, name string) *item {
	it := &item{
		label:  strings.Join(append(slices.Clone(parents), name), "/"),
		place:  fault.Place{File: path},
		wanted: append(slices.Clone(parents), strings.TrimSuffix(name, filepath.Ext(name))),
		source: func() (cases.Source, fault.List) { return job.Open(path, nil) },
	}
	w.items = append(w.items, it)
	return it
}
