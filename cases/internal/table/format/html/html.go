// Package html reads the tables of a web page, which banks' sites hand out under the name .xls.
//
// It gives them one under the other, as a spreadsheet program opens them, with the text between
// them as rows of one cell. No script is run and no link is followed.
package html

import (
	"fmt"
	"slices"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Read is the grid.Reader of HTML. The user may name one of the page's tables, as "tabela 2".
func Read(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	p, err := parse(file.Name, file.Text, newBudget())
	if err != nil {
		return nil, err
	}
	if file.Sheet == "" || p.sheetNames[""] == file.Sheet && !p.framed {
		return p.whole(rate)
	}
	if err := p.check(); err != nil {
		return nil, err
	}
	var tabs []spreadsheet.Tab
	for i, lines := range p.tables() {
		tabs = append(tabs, spreadsheet.Tab{Name: fmt.Sprint("tabela ", i+1), Read: func(int) (*grid.Sheet, error) { return p.sheet(lines) }})
	}
	return spreadsheet.Choose(file, tabs, rate)
}

// check refuses a page that has no table.
func (p *page) check() error {
	switch {
	case p.framed:
		return grid.Refuse(p.file, fault.FormatHTML, "o arquivo é só o índice de uma planilha salva como página da internet, e os dados ficaram em uma pasta ao lado dele (terminada em _arquivos ou _files); "+
			"use o sheet001.htm dessa pasta ou, com ela no lugar, abra o arquivo no Excel e salve como .xlsx")
	case !slices.ContainsFunc(p.lines, func(l line) bool { return l.table != nil }):
		return grid.Refuse(p.file, fault.FormatHTML, "o arquivo é uma página da internet (HTML) sem nenhuma tabela; baixe o extrato de novo, ou imprima a página em PDF e use-o no lugar dela")
	}
	return nil
}

// tables returns the lines of each table, in the order in which they start.
func (p *page) tables() [][]line {
	var all [][]line
	position := map[*table]int{}
	for _, l := range p.lines {
		if l.table == nil {
			continue
		}
		i, seen := position[l.table]
		if !seen {
			i, all = len(all), append(all, nil)
			position[l.table] = i
		}
		all[i] = append(all[i], l)
	}
	return all
}

// whole gives all the page. Below the wanted table, a box of another shape, such as a summary, is
// made into notes, so that its figures are not read under columns that are not theirs.
func (p *page) whole(rate grid.Rater) (*grid.Sheet, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	tables := p.tables()
	wanted := -1
	if len(tables) > 1 {
		wanted = slices.IndexFunc(tables[:min(len(tables), grid.HeadRows)], func(lines []line) bool {
			s, err := p.sheet(lines[:min(len(lines), grid.HeadRows)])
			return err == nil && rate(s).Complete
		})
	}
	boxes := map[*table]bool{}
	for _, lines := range tables[wanted+1:] {
		t := lines[0].table
		boxes[t] = wanted >= 0 && t.width != tables[wanted][0].table.width && !slices.ContainsFunc(lines, line.mayBeData)
	}
	for i, l := range p.lines {
		if boxes[l.table] {
			p.lines[i].cells, p.lines[i].spans = []grid.Cell{{Text: joined([]line{l}, " ")}}, nil
		}
	}
	return p.sheet(p.lines)
}

// sheet numbers some lines as rows.
func (p *page) sheet(lines []line) (*grid.Sheet, error) {
	s := &grid.Sheet{File: p.file, Format: "HTML"}
	if p.unfinished {
		s.Warnings = fault.List{grid.Warn(fault.Place{File: p.file}, fault.FileDamaged, "a página acaba sem fechar a tabela, e pode estar incompleta; confira a última linha com o extrato")}
	}
	number := 0
	for _, l := range lines {
		number += l.gap + 1
		if err := s.Add(grid.Row{Line: number, Number: number, Hidden: l.hidden, Cells: l.cells}); err != nil {
			return nil, err
		}
		for _, m := range l.spans {
			spreadsheet.AddMerge(s, grid.Merge{Column: m.Column, Top: number, Bottom: number + min(m.Bottom, l.table.rows) - m.Top})
		}
	}
	return s, nil
}
