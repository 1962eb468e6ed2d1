package batch

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"laudo/cases"
	"laudo/cases/disk"
	"laudo/cmd/laudo/internal/interrupt"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/engine/fault"
	"laudo/report/xlsx"
)

// preparedCase is a case ready to be written. With no documents, it is up to date or at fault.
type preparedCase struct {
	record    *output.CaseRecord
	documents []output.Document
	read      fileSet
	found     fault.List
	reminders fault.List // they depend on the clock, so only the terminal shows them
}

// do takes one case to its documents. Only a full disk, through stop, touches the others.
func (b *batch) do(ctx context.Context, it *item, stop context.CancelCauseFunc) (o outcome) {
	defer func() {
		if cause := recover(); cause != nil {
			o = b.failed(it, fault.List{job.InternalFault(it.place.File, fmt.Sprint(cause))})
		}
	}()
	if it.found.Failed() {
		return b.failed(it, nil)
	}
	p, err := interrupt.Await(ctx, func() preparedCase { return b.prepareCase(it) })
	switch {
	case err != nil:
		return outcome{status: pending}
	case p.found.Failed():
		return b.failed(it, p.found)
	case p.documents == nil:
		return outcome{status: current, result: p.record.Result, found: slices.Concat(it.found, p.found)}
	}
	notices, err := b.place(ctx, p.documents, p.read)
	switch {
	case disk.Full(err):
		stop(errDiskFull)
		return outcome{status: pending}
	case errors.Is(err, context.Canceled):
		return outcome{status: pending}
	case err != nil:
		return b.failed(it, append(p.found, fault.Fault{Code: fault.FileNotWritten, Message: err.Error()}))
	}
	b.folder.SetRecord(it.name, p.record)
	return outcome{status: written, result: p.record.Result, found: slices.Concat(it.found, p.found), notices: slices.Concat(p.reminders, notices)}
}

// prepareCase does all of a case's work that writes nothing.
func (b *batch) prepareCase(it *item) preparedCase {
	src, found := it.source()
	if found.Failed() {
		return preparedCase{found: found}
	}
	record := b.identify(it, src)
	if old := b.folder.Record(it.name); stillHolds(old, record, src.Files) {
		if !b.redo && b.intact(it, old) {
			return preparedCase{record: old, found: old.Warnings}
		}
		record.Formats = slices.Clone(old.Formats) // the documents of other formats still hold
	}
	return b.render(it, src, record)
}

// render computes and renders a case, and fills in its record.
func (b *batch) render(it *item, src cases.Source, record *output.CaseRecord) preparedCase {
	tables := &tableRecorder{Files: src.Files}
	src.Files, src.Library = tables, b.library
	p := preparedCase{record: record}
	var contents [][]byte
	p.found = job.Within(job.BudgetFor(b.formats), src, func(j *job.Job) (found fault.List) {
		if it.row != nil {
			j.Case.Record.Inputs = append(j.Case.Record.Inputs, *it.row)
		}
		p.reminders, record.Result = j.Reminders(), xlsx.Summarise(j.Result, j.Case.Record)
		contents, found = j.RenderLast(b.formats, b.templates)
		return found
	})
	if p.found.Failed() {
		return p
	}
	record.Tables, record.Warnings, p.read = tables.read, p.found, tables.digests()
	for i, f := range b.formats {
		p.documents = append(p.documents, output.Document{Name: it.name, Extension: string(f), Data: contents[i]})
		if !slices.Contains(record.Formats, f) {
			record.Formats = append(record.Formats, f)
		}
	}
	return p
}

// failed leaves earlier documents where they are, and says that they are not this case's any more.
func (b *batch) failed(it *item, found fault.List) outcome {
	found = slices.Concat(it.found, found)
	for _, f := range b.formats {
		if info, err := os.Stat(b.folder.Path(it.file(f))); err == nil && info.Mode().IsRegular() {
			found = append(found, warning(it.place, fault.StaleDocuments, "os documentos deste caso na pasta de saída são de antes; não os use sem corrigir o erro e repetir o lote"))
			break
		}
	}
	return outcome{status: faulty, found: found}
}
