package cases

import (
	"slices"
	"strings"

	"laudo/engine/record"
)

// recordReadings gives the record the readings that a document must tell of, and each statement what its own says of it.
func (d *Draft) recordReadings() {
	for _, account := range d.file.Readings {
		input, isFile := d.file.InputOf(account.File)
		if !isFile {
			continue
		}
		r := account.Record()
		r.File = input
		for _, p := range d.parts {
			if p.listed() && strings.HasPrefix(r.Key, p.root.Get("contrato").Path()+".") {
				r.Contract = p.id
			}
			if key := p.root.Get("planilha_do_credor"); key != nil && key.Path() == r.Key && p.statement != nil && p.statement.Audit != nil {
				p.statement.Audit.Mended, p.statement.Audit.Interpreted = len(r.Mended) > 0, len(r.Remarks) > 0
			}
		}
		if !isPlain(&r) {
			d.result.Record.Readings = append(d.result.Record.Readings, r)
		}
	}
}

// isPlain reports whether a file was a table of the kind that people type, with every figure read as it stands.
func isPlain(r *record.Reading) bool {
	return (r.Format == "CSV" || r.Format == "XLSX") && len(r.Mended)+len(r.Doubts)+len(r.Remarks) == 0 && r.Footing != record.DoesNotFoot &&
		!slices.ContainsFunc(r.Aside, func(n record.RowNote) bool { return n.Figures }) &&
		!slices.ContainsFunc(r.Columns, func(c record.ReadColumn) bool { return c.Key == "" })
}
