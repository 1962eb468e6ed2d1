package batch

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/engine/fault"
)

// document is a file for the output folder.
type document struct {
	name   string // with / between folders
	format job.Format
	data   []byte
}

func (d document) file() string { return d.name + "." + string(d.format) }

func (b *batch) path(file string) string { return filepath.Join(b.out, filepath.FromSlash(file)) }

// place writes documents, all or none. A file that already holds the right
// bytes is left alone, so it may stay open in Excel. One that the user wrote or
// edited is kept under another name, and one that a case reads is never replaced.
func (b *batch) place(ctx context.Context, documents []document, read fileSet) (notices fault.List, err error) {
	var files []output.File
	digests := make([]string, len(documents))
	for i, d := range documents {
		path := b.path(d.file())
		there := fileDigest(path)
		if digests[i] = digest(d.data); there == digests[i] {
			continue
		}
		foreign := there != "" && !b.state.wrote(d.file(), there)
		if read[there] || foreign && b.allInputs()[there] {
			return nil, fmt.Errorf("%s: este arquivo, ou um igual, é lido pelo lote e seria sobrescrito; escolha outra pasta com --saida", path)
		}
		if foreign {
			kept := output.File{Path: b.spareName(d)}
			if kept.Data, err = os.ReadFile(path); err != nil {
				return nil, fmt.Errorf("%s: não foi possível guardar uma cópia do arquivo; feche-o, se estiver aberto (%w)", path, err)
			}
			files = append(files, kept)
			notices = append(notices, warning(fault.Place{File: path}, "arquivo-guardado", "o arquivo que havia aqui foi editado, ou não é do lote; ficou guardado como "+filepath.Base(kept.Path)))
		}
		files = append(files, output.File{Path: path, Data: d.data})
	}
	if err := b.write(ctx, files); err != nil {
		return nil, err
	}
	for i, d := range documents {
		b.state.setFile(d.file(), digests[i])
	}
	return notices, nil
}

// spareName is a path that neither a file nor a case has.
func (b *batch) spareName(d document) string {
	for n, base := 1, d.name; ; n++ {
		if d.name = base + " (anterior)"; n > 1 {
			d.name = fmt.Sprintf("%s (anterior %d)", base, n)
		}
		if _, err := os.Lstat(b.path(d.file())); err != nil && !b.names[fold(d.name)] {
			return b.path(d.file())
		}
	}
}

// fileSet knows files by their digests, whatever the path that led to them.
type fileSet map[string]bool

func (r *recorder) digests() fileSet {
	set := fileSet{}
	for _, t := range r.read {
		set[t.Digest] = true
	}
	return set
}

func (b *batch) allInputs() fileSet {
	b.inputsOnce.Do(func() {
		tables := &recorder{}
		for _, it := range b.items {
			b.readInputs(it, tables)
		}
		b.inputs = tables.digests()
		if first := b.items[0]; first.row != nil {
			b.inputs[fileDigest(first.place.File)] = true
		}
	})
	return b.inputs
}

func (b *batch) readInputs(it *item, tables *recorder) {
	defer func() { _ = recover() }() // the case's own run reports it
	if it.found.Failed() {
		return
	}
	if src, found := it.source(); !found.Failed() {
		tables.Files = src.Files
		src.Files, src.Library = tables, b.library
		cases.Read(src)
	}
}

func (b *batch) saveState(ctx context.Context) error {
	data, err := b.state.encode()
	if err != nil {
		return err
	}
	return b.write(ctx, []output.File{{Path: b.path(stateFile), Data: data}})
}
