package table

import (
	"slices"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// everything finds a heading whose columns are not known beforehand. It holds the labels expected, if any.
type everything []string

func newEverything(expected []string) everything { return labels(expected) }

// find takes, among the rows with no number or date, the one with most expected headings and then
// most cells. Of equals the first wins, unless a blank row sets it apart as a title.
func (e everything) find(s *sheet) heading {
	best, bestRank := -1, []int{0, 0}
	seenValues := false
	for i := range min(len(s.rows), headRows) {
		r := &s.rows[i]
		cells := r.cells[:min(len(r.cells), widestHeading)]
		if slices.ContainsFunc(cells, isValue) {
			seenValues = seenValues || best >= 0 && len(cells) >= bestRank[1] && s.rows[i-1].number+1 == r.number && isValue(cells[0])
			continue
		}
		rank := []int{0, len(cells)}
		for _, c := range cells {
			if slices.Contains(e, label(c.text)) {
				rank[0]++
			}
		}
		order := slices.Compare(rank, bestRank)
		if rank[0] > bestRank[0] || !seenValues && (order > 0 && (bestRank[0] < 2 || rank[0] > bestRank[0]) || order == 0 && best == i-1 && s.rows[best].number+1 < r.number && rank[1] <= 2) {
			best, bestRank = i, rank
		}
	}
	if best < 0 {
		return noHeading(s, "; acrescente, acima dos dados, uma linha com o nome de cada coluna")
	}
	r := &s.rows[best]
	h := heading{start: best, end: best + 1, score: bestRank[0]}
	h.complete = best+1 < len(s.rows) && (h.score > 0 || len(e) == 0 && len(r.cells) > 1)
	if len(r.cells) > widestHeading {
		h.faults = append(h.faults, newFault(s.place(r, -1), fault.TooManyColumns, "o cabeçalho passa do limite de 1.024 colunas; apague as que não são usadas"))
		return h
	}
	seen := map[string]int{}
	for _, c := range r.cells {
		name, index := typed.Fold(c.text[:min(len(c.text), longestLabel)]), int(c.column)
		if first, repeated := seen[name]; repeated {
			h.faults = append(h.faults, newFault(s.place(r, index), fault.RepeatedHeading, "o título %s já está na coluna %s; mude ou apague uma das duas", typed.Quote(c.text), letters(first)))
		}
		seen[name] = index
		h.columns = append(h.columns, column{name: name, index: index, heading: c.text})
	}
	return h
}

// untitled warns of the first value in each column that has no heading, since ReadAll leaves it out.
func (t *Table) untitled() (faults fault.List) {
	seen := make([]bool, t.sheet.width)
	for _, c := range t.columns {
		seen[c.index] = true
	}
	for _, r := range t.Rows {
		for _, c := range r.raw.cells {
			if !seen[c.column] && len(faults) < 10 {
				seen[c.column] = true
				faults = append(faults, newWarning(t.sheet.place(r.raw, int(c.column)), fault.UntitledColumn, "a coluna %s traz %s, mas não tem título e não foi lida; dê-lhe um título ou apague-a", letters(int(c.column)), typed.Quote(c.text)))
			}
		}
	}
	return faults
}
