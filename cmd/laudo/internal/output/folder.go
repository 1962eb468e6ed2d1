package output

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"laudo/engine/fault"
)

// Folder is where gerar and lote put documents. It knows which of its files are
// as the program wrote them. It is safe for concurrent use.
type Folder struct {
	// Reserved, if not nil, tells the names that no kept file may take.
	Reserved func(name string) bool
	// Rename is os.Rename, unless a test makes it fail.
	Rename func(from, to string) error

	root    string
	mu      sync.Mutex
	history history
	lines   int                // of the history's file
	unsaved error              // why a change is not in that file
	others  map[string]history // of other folders, by their paths
}

// Open reads what is known of a folder, which need not exist.
func Open(root string) *Folder {
	f := &Folder{Rename: os.Rename, root: root, others: map[string]history{}}
	f.history, f.lines = readHistory(f.Path(HistoryFile))
	return f
}

// Path returns where a file of the folder is.
func (f *Folder) Path(file string) string { return filepath.Join(f.root, filepath.FromSlash(file)) }

// Document is a file for a Folder.
type Document struct {
	Name      string // with / between folders
	Extension string
	Data      []byte
}

// File returns the document's path in its folder.
func (d Document) File() string { return d.Name + "." + d.Extension }

// Existing is a file that a document is about to replace.
type Existing struct {
	Path, Digest string
	Foreign      bool // edited, or of unknown origin
}

// Place writes documents, all or none. A file that already holds the right
// bytes is left alone, so it may stay open in Excel. A foreign one is kept under
// another name, with a warning. An error of mayReplace stops everything.
func (f *Folder) Place(ctx context.Context, documents []Document, mayReplace func(Existing) error) (fault.List, error) {
	var files []File
	var warnings fault.List
	change := newHistory()
	for _, d := range documents {
		file := File{Path: f.Path(d.File()), Data: d.Data}
		old, exists := f.inspect(d)
		digest := Digest(d.Data)
		if old.Digest != digest || !f.knows(d.File(), digest) {
			change.Files[d.File()], change.Cases[d.Name] = digest, nil
		}
		if old.Digest == digest {
			continue
		}
		if exists {
			if err := mayReplace(old); err != nil {
				return nil, err
			}
		}
		if old.Foreign {
			file.keepAs = f.spareName(d)
			warnings = append(warnings, keptWarning(file))
		} else if exists {
			change.Replaced[d.File()] = old.Digest
		}
		files = append(files, file)
	}
	if len(change.Files) == 0 {
		return nil, nil
	}
	if err := write(ctx, files, f.Rename, func() { f.save(change) }); err != nil {
		return nil, err
	}
	return warnings, nil
}

func keptWarning(file File) fault.Fault {
	return fault.Fault{
		Place: fault.Place{File: file.Path}, Code: fault.FileSetAside, Warning: true,
		Message: "o arquivo que havia aqui foi editado, ou é de origem desconhecida; ficou guardado como " + filepath.Base(file.keepAs),
	}
}

// inspect looks at what has a document's name. A file that cannot be read is foreign.
func (f *Folder) inspect(d Document) (old Existing, exists bool) {
	old.Path = f.Path(d.File())
	if _, err := os.Lstat(old.Path); err != nil {
		return old, false
	}
	old.Digest = FileDigest(old.Path)
	f.mu.Lock()
	defer f.mu.Unlock()
	old.Foreign = !f.history.wrote(d.File(), old.Digest) && !f.wroteFromElsewhere(old)
	return old, true
}

// wroteFromElsewhere asks every folder above a file, since a run may have had
// any of them as its output folder: lote writes to subfolders, and gerar to one.
func (f *Folder) wroteFromElsewhere(old Existing) bool {
	path, err := filepath.Abs(old.Path)
	if err != nil {
		return false
	}
	file := filepath.Base(path)
	for folder := filepath.Dir(path); ; folder = filepath.Dir(folder) {
		if _, read := f.others[folder]; !read {
			h, _ := readHistory(filepath.Join(folder, HistoryFile))
			f.others[folder] = history{Files: h.Files, Replaced: h.Replaced}
		}
		if f.others[folder].wrote(file, old.Digest) {
			return true
		}
		if folder == filepath.Dir(folder) {
			return false
		}
		file = filepath.Base(folder) + "/" + file
	}
}

// spareName is a path that no file has and that is not reserved.
func (f *Folder) spareName(d Document) string {
	base := d.Name
	d.Name = base + " (anterior)"
	for n := 2; ; n++ {
		_, err := os.Lstat(f.Path(d.File()))
		if err != nil && (f.Reserved == nil || !f.Reserved(d.Name)) {
			return f.Path(d.File())
		}
		d.Name = fmt.Sprintf("%s (anterior %d)", base, n)
	}
}

// save leaves a failure for Close to report: no document is held back for it.
func (f *Folder) save(change history) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.history.apply(change)
	f.lines++
	if err := change.appendTo(f.Path(HistoryFile)); err != nil {
		f.unsaved = explain(f.Path(HistoryFile), err)
	}
}

// Close rewrites the history as one line if it has more than so many. Its error
// says that some of this run is missing from the history.
func (f *Folder) Close(mostLines int) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.lines > mostLines {
		h, _ := readHistory(f.Path(HistoryFile)) // with what other processes have added
		if data, err := json.Marshal(h); err == nil {
			// If this fails, the lines are still there.
			_ = Write(context.Background(), []File{{Path: f.Path(HistoryFile), Data: data}})
		}
	}
	return f.unsaved
}
