// Package rows reads the rows of a key alike from its list, its pasted table and its file.
package rows

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table"
	"laudo/cases/internal/tree"
	"laudo/engine/fault"
)

// Read returns the rows of a key: those of its list, then those of its pasted
// table, then those of its file. Check, if not nil, sees each table.
func Read(v *bound.Value, columns []table.Column, check func(*table.Table)) []*Row {
	return append(OfList(v, columns), fromTables(v, columns, check)...)
}

// Release frees the items of a key's list, which are nearly all of a long file's tree.
// It is for when the rows have been read and checked.
func Release(v *bound.Value) {
	if list := listOf(v); list != nil {
		list.DropItems()
	}
}

// listOf returns the list of a key, which may stand right under it.
func listOf(v *bound.Value) *bound.Value {
	if v.Is(tree.List) {
		return v
	}
	return v.Get("lista")
}

// OfList returns the rows of a key's list alone.
func OfList(v *bound.Value, columns []table.Column) []*Row {
	items := listOf(v).All()
	rows := make([]*Row, 0, len(items))
	for _, item := range items {
		if item.Is(tree.Mapping) {
			rows = append(rows, &Row{Cells: listItem{item}, Owner: v, Faulty: item.Failed()})
		}
	}
	for _, c := range columns {
		if c.Kind != table.Amount && c.Kind != table.Date {
			continue
		}
		column := make([]table.Cell, 0, len(rows))
		for _, r := range rows {
			if cell := r.Cell(c.Name); !cell.Empty() {
				column = append(column, cell)
			}
		}
		v.ReportAll(table.Check(c.Kind, column))
	}
	return rows
}

func fromTables(v *bound.Value, columns []table.Column, check func(*table.Table)) []*Row {
	return EachTable(v, func(src table.Source) []*Row {
		t, faults := table.Read(src, Mapped(v, columns))
		v.ReportAll(faults)
		if t != nil && check != nil && len(t.Rows) > 0 {
			check(t)
		}
		return Of(v, t)
	})
}

// Mapped returns the columns with the user's own choice of each.
func Mapped(v *bound.Value, columns []table.Column) []table.Column {
	columns = slices.Clone(columns)
	for i, c := range columns {
		columns[i].At = v.Get("colunas").Get(c.Name).Text()
	}
	return columns
}

// Of returns the rows of a table that belongs to a key, or nil for a table that could not be read.
// It adds the table to the key's Reading, and warns of the columns of amounts that were not read. So its
// columns must have been settled, and those that only enter a sum or a check given to table.Use.
func Of(v *bound.Value, t *table.Table) []*Row {
	if t == nil {
		return nil
	}
	table.Describe(t, v.Reading())
	noteUnread(v, t)
	rows, block := make([]*Row, len(t.Rows)), make([]Row, len(t.Rows))
	for i := range t.Rows {
		block[i] = Row{Cells: &t.Rows[i], Owner: v}
		rows[i] = &block[i]
	}
	return rows
}

// EachTable joins the rows of the pasted table and of the file.
func EachTable(v *bound.Value, read func(table.Source) []*Row) []*Row {
	var rows []*Row
	for _, src := range tableSources(v) {
		rows = append(rows, read(src)...)
		if len(rows)+len(v.Get("lista").All()) > table.MaxRows {
			v.Fail(fault.OutOfRange, "a lista e as tabelas somam mais de %s linhas, que é o limite", phrase.Count(table.MaxRows))
			return nil
		}
	}
	return rows
}

func tableSources(v *bound.Value) []table.Source {
	var sources []table.Source
	pasted, file := v.Get("tabela"), v.Get("arquivo")
	if pasted.Is(tree.Scalar) {
		sources = append(sources, table.Source{File: v.File.Name, Data: pasted.PastedTable()})
	}
	if file.Is(tree.Scalar) {
		if name, data, ok := file.ReadFile(table.SizeLimit(file.Text())); ok {
			sources = append(sources, table.Source{File: name, Data: data, Whole: true, Sheet: v.Get("aba").Text(), Pages: v.Get("paginas").Text(), HasOpening: v.Get("saldo_inicial") != nil})
		}
	}
	if option := v.Get("aba").Or(v.Get("paginas"), v.Get("colunas")); option != nil && file == nil && pasted == nil && !v.Failed() {
		option.Fail(fault.MissingKey, "%s descreve uma tabela, mas falta a chave arquivo; acrescente-a ou retire %s", option.Name, option.Name)
	}
	return sources
}

// HasSource reports whether a key says where its rows are.
func HasSource(v *bound.Value) bool {
	return v.Is(tree.List) || v.Get("lista").Or(v.Get("arquivo"), v.Get("tabela")) != nil
}
