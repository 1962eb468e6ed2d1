package table

import (
	"fmt"
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// title is what stands over one column, with each label it answers to.
type title struct {
	index  int
	text   string
	labels []string
	group  string // the label above it, in a heading of two rows
}

// widestHeading bounds the columns looked at in a heading.
const widestHeading = 1024

func titlesOf(r *grid.Row) []title {
	var titles []title
	for _, c := range r.Cells[:min(len(r.Cells), widestHeading)] {
		titles = append(titles, title{index: int(c.Column), text: c.Text, labels: []string{label(c.Text)}})
	}
	return titles
}

// stacked joins a heading of two rows: "Saldo" over "Devedor", or a group's name over several columns.
func stacked(upper, lower []title) []title {
	var titles []title
	var group title
	for len(upper) > 0 || len(lower) > 0 {
		if len(upper) > 0 && (len(lower) == 0 || upper[0].index <= lower[0].index) {
			group, upper = upper[0], upper[1:]
			if len(lower) == 0 || group.index < lower[0].index {
				titles = append(titles, group)
			}
			continue
		}
		t := lower[0]
		lower = lower[1:]
		switch {
		case group.text == "":
		case group.index == t.index && len(group.text)+len(t.text) < grid.LongestLabel && label(group.text+" "+t.text) == group.labels[0]: // only a unit
			t = group
		default:
			t.group = group.labels[0]
			t.labels = []string{t.labels[0], t.group + "_" + t.labels[0]}
		}
		titles = append(titles, t)
	}
	return titles
}

func (t title) describe() string {
	if t.text == "" {
		return "a coluna " + grid.Letters(t.index)
	}
	return fmt.Sprintf("%s (%s)", typed.Quote(t.text), grid.Letters(t.index))
}

func hasOnlyWords(r *grid.Row) bool {
	return !slices.ContainsFunc(r.Cells[:min(len(r.Cells), widestHeading)], grid.IsValue)
}

// withSubheading adds the next row to a heading when it completes a title or changes which columns
// are meant: "Valor" merged over "Devido" and "Pago" is not the first of the two. It returns the titles to use.
func (w wantedColumns) withSubheading(s *grid.Sheet, h *heading, upper []title) []title {
	if h.end != h.start+1 || h.end == len(s.Rows) {
		return upper
	}
	next := &s.Rows[h.end]
	if next.Number != s.Rows[h.start].Number+1 || len(next.Cells) < 2 || !hasOnlyWords(next) || next.Table > 0 && !next.Heading {
		return upper
	}
	both := stacked(upper, titlesOf(next))
	before, named := w.candidates(s, upper), false
	for i, found := range w.candidates(s, both) {
		if len(found) > 0 {
			named = named || found[0].group != "" && !w[i].lettered(s)
			continue
		}
		// No subheading names the wanted column, so each column under the group's title is a candidate.
		for j, t := range both {
			if slices.ContainsFunc(before[i], func(u title) bool { return slices.Contains(u.labels, t.group) }) {
				both[j].labels = append(both[j].labels, t.group)
			}
		}
	}
	same := func(a, b []title) bool {
		return slices.EqualFunc(a, b, func(x, y title) bool { return x.index == y.index })
	}
	if !named && !next.Heading && slices.EqualFunc(before, w.candidates(s, both), same) {
		return upper
	}
	h.end++
	return both
}
