package batch

import (
	"bytes"
	"context"
	"fmt"
	"io"

	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/report/xlsx"
)

const (
	summaryName = "resumo"
	summaryFile = summaryName + ".xlsx"
)

// writeSummary gives the same bytes whether a case was done now or skipped.
func (b *batch) writeSummary(ctx context.Context, outcomes []outcome, stderr io.Writer) error {
	in := xlsx.Batch{Version: job.Version(), Legend: b.legend, Faults: b.found, Cases: make([]xlsx.BatchCase, len(outcomes))}
	for i, o := range outcomes {
		in.Cases[i] = xlsx.BatchCase{Name: b.items[i].label, Files: b.items[i].name, Result: o.result, Faults: o.found}
	}
	var out bytes.Buffer
	if err := xlsx.WriteBatch(&out, in); err != nil {
		return err
	}
	notices, err := b.place(ctx, []output.Document{{Name: summaryName, Extension: string(job.XLSX), Data: out.Bytes()}}, nil)
	if err != nil {
		return fmt.Errorf("%w\nO resumo não foi atualizado; ao repetir o comando, os casos já gerados não são refeitos", err)
	}
	if notices != nil {
		fmt.Fprintln(stderr, notices)
	}
	return nil
}
