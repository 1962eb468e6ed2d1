package spreadsheet

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Tab is one sheet of a workbook.
type Tab struct {
	Name   string
	Hidden bool
	Read   func(most int) (*grid.Sheet, error) // it may stop after that many rows
}

// TabOf is the Tab of a sheet that has been read.
func TabOf(s *grid.Sheet) Tab {
	return Tab{Name: s.Name, Read: func(int) (*grid.Sheet, error) { return s, nil }}
}

// Choose reads the sheet that the user named, or the only visible one that holds the table. If none
// does, it reads the closest, whose own faults will say what it lacks. There must be some tab.
func Choose(file grid.File, tabs []Tab, rate grid.Rater) (*grid.Sheet, error) {
	t, err := choose(file, tabs, rate)
	if err != nil {
		return nil, err
	}
	s, err := t.Read(grid.MaxRows + 1)
	if err != nil {
		return nil, err
	}
	s.Name = t.Name
	if len(tabs) > 1 {
		s.Prefix = t.Name + "!"
	}
	return s, nil
}

func choose(file grid.File, tabs []Tab, rate grid.Rater) (Tab, error) {
	if file.Sheet != "" {
		return named(file, tabs)
	}
	visible := slices.DeleteFunc(slices.Clone(tabs), func(t Tab) bool { return t.Hidden })
	if len(visible) == 0 {
		visible = tabs
	}
	if len(visible) == 1 {
		return visible[0], nil
	}
	var complete, filled []Tab
	closest, score := visible[0], -1
	for _, t := range visible {
		s, err := t.Read(grid.HeadRows + 1)
		if err != nil {
			return Tab{}, err
		}
		if len(s.Rows) == 0 {
			continue
		}
		h := rate(s)
		filled = append(filled, t)
		if h.Complete {
			complete = append(complete, t)
		}
		if h.Headings > score {
			closest, score = t, h.Headings
		}
	}
	switch {
	case len(complete) == 1:
		return complete[0], nil
	case len(complete) > 1:
		return Tab{}, grid.Refuse(file.Name, fault.AmbiguousSheet, "mais de uma aba pode ser a tabela: %s; indique qual, com a chave aba", grid.ListOf(tabNames(complete)))
	case score == 0 && len(filled) > 1:
		return Tab{}, grid.Refuse(file.Name, fault.AmbiguousSheet, "nenhuma das abas (%s) traz o cabeçalho esperado; indique qual é a tabela, com a chave aba", grid.ListOf(tabNames(filled)))
	}
	return closest, nil
}

func named(file grid.File, tabs []Tab) (Tab, error) {
	name, names := file.Sheet, tabNames(tabs)
	if i := slices.Index(names, name); i >= 0 {
		return tabs[i], nil
	}
	alike := slices.DeleteFunc(slices.Clone(tabs), func(t Tab) bool { return typed.Fold(t.Name) != typed.Fold(name) })
	if len(alike) == 1 {
		return alike[0], nil
	}
	remedy := "escreva o nome de uma delas"
	if near := typed.Nearest(name, names); near != "" {
		remedy = "quis dizer " + typed.Quote(near) + "?"
	}
	return Tab{}, grid.Refuse(file.Name, fault.MissingSheet, "a planilha não tem a aba %s, e sim %s; %s", typed.Quote(name), grid.ListOf(names), remedy)
}

func tabNames(tabs []Tab) []string {
	names := make([]string, len(tabs))
	for i, t := range tabs {
		names[i] = t.Name
	}
	return names
}
