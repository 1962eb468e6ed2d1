package main

import (
	"path/filepath"
	"slices"

	"github.com/xuri/excelize/v2"
)

// listSummary lists the sheets of a batch's summary, and the place of each of their columns.
func listSummary(p *program) (listing, error) {
	dir, err := p.newDir()
	if err != nil {
		return nil, err
	}
	if _, err := p.run("lote", filepath.Join(p.files, samplesDir), "--formatos", "json", "--saida", dir); err != nil {
		return nil, err
	}
	book, err := excelize.OpenFile(filepath.Join(dir, "resumo.xlsx"))
	if err != nil {
		return nil, err
	}
	defer book.Close()
	l := listing{}
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		if err != nil {
			return nil, err
		}
		l.add(sheet)
		// The headings are the first row that is more than a title.
		at := slices.IndexFunc(rows, func(row []string) bool { return len(row) > 1 })
		if at < 0 {
			continue
		}
		for i, heading := range rows[at] {
			column, err := excelize.ColumnNumberToName(i + 1)
			if err != nil {
				return nil, err
			}
			l.add(sheet+"!"+heading, column)
		}
	}
	return l, nil
}
