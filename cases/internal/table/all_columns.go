package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// allColumns finds a heading whose columns are not known beforehand. It holds the labels expected, if any.
type allColumns []string

func newAllColumns(expected []string) allColumns { return labels(expected) }

// find takes, among the rows with no number or date, the one with most expected headings and then
// most cells. Of equals the first wins, unless a blank row sets it apart as a title.
func (e allColumns) find(s *grid.Sheet) heading {
	best, bestRank := -1, []int{0, 0}
	seenValues := false
	for i := range min(len(s.Rows), grid.HeadRows) {
		r := &s.Rows[i]
		cells := r.Cells[:min(len(r.Cells), widestHeading)]
		if slices.ContainsFunc(cells, grid.IsValue) {
			seenValues = seenValues || best >= 0 && len(cells) >= bestRank[1] && s.Rows[i-1].Number+1 == r.Number && grid.IsValue(cells[0])
			continue
		}
		rank := []int{0, len(cells)}
		for _, c := range cells {
			if slices.Contains(e, label(c.Text)) {
				rank[0]++
			}
		}
		order := slices.Compare(rank, bestRank)
		if rank[0] > bestRank[0] || !seenValues && (order > 0 && (bestRank[0] < 2 || rank[0] > bestRank[0]) || order == 0 && best == i-1 && s.Rows[best].Number+1 < r.Number && rank[1] <= 2) {
			best, bestRank = i, rank
		}
	}
	if best < 0 {
		return noHeading(s, "; acrescente, acima dos dados, uma linha com o nome de cada coluna")
	}
	r := &s.Rows[best]
	h := heading{start: best, end: best + 1, score: bestRank[0]}
	h.complete = best+1 < len(s.Rows) && (h.score > 0 || len(e) == 0 && len(r.Cells) > 1)
	if len(r.Cells) > widestHeading {
		h.faults = append(h.faults, grid.Fail(s.Place(r, -1), fault.TooManyColumns, "o cabeçalho passa do limite de 1.024 colunas; apague as que não são usadas"))
		return h
	}
	seen := map[string]int{}
	for _, c := range r.Cells {
		name, index := typed.Fold(c.Text[:min(len(c.Text), grid.LongestLabel)]), int(c.Column)
		if first, repeated := seen[name]; repeated {
			h.faults = append(h.faults, grid.Fail(s.Place(r, index), fault.RepeatedHeading, "o título %s já está na coluna %s; mude ou apague uma das duas", typed.Quote(c.Text), grid.Letters(first)))
		}
		seen[name] = index
		h.columns = append(h.columns, column{name: name, index: index, heading: c.Text})
	}
	return h
}

// untitled warns of the first value in each column that has no heading, since ReadAll leaves it out.
func (t *Table) untitled() (faults fault.List) {
	seen := make([]bool, t.sheet.Width)
	for _, c := range t.columns {
		seen[c.index] = true
	}
	for _, r := range t.Rows {
		for _, c := range r.raw.Cells {
			if !seen[c.Column] && len(faults) < 10 {
				seen[c.Column] = true
				faults = append(faults, grid.Warn(t.sheet.Place(r.raw, int(c.Column)), fault.UntitledColumn, "a coluna %s traz %s, mas não tem título e não foi lida; dê-lhe um título ou apague-a", grid.Letters(int(c.Column)), typed.Quote(c.Text)))
			}
		}
	}
	return faults
}
