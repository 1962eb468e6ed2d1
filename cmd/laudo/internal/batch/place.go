package batch

import (
	"context"
	"fmt"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/engine/fault"
)

// file returns the path of one of a case's documents in the output folder.
func (it *item) file(f job.Format) string {
	return output.Document{Name: it.name, Extension: string(f)}.File()
}

// place writes documents, but never over a file that this case, or any other, reads.
func (b *batch) place(ctx context.Context, documents []output.Document, read fileSet) (notices fault.List, err error) {
	return b.folder.Place(ctx, documents, func(old output.Existing) error {
		if old.Digest != "" && (read[old.Digest] || old.Foreign && b.allInputs()[old.Digest]) {
			return fmt.Errorf("%s: este arquivo, ou um igual, é lido pelo lote e seria sobrescrito; escolha outra pasta com --saida", old.Path)
		}
		return nil
	})
}

// fileSet knows files by their digests, whatever the path that led to them.
type fileSet map[string]bool

func (r *tableRecorder) digests() fileSet {
	set := fileSet{}
	for _, t := range r.read {
		set[t.Digest] = true
	}
	return set
}

func (b *batch) allInputs() fileSet {
	b.inputsOnce.Do(func() {
		tables := &tableRecorder{}
		for _, it := range b.items {
			b.readInputs(it, tables)
		}
		b.inputs = tables.digests()
		if first := b.items[0]; first.row != nil {
			b.inputs[output.FileDigest(first.place.File)] = true
		}
	})
	return b.inputs
}

func (b *batch) readInputs(it *item, tables *tableRecorder) {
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
