package rows

import (
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Warn warns once of something that several rows have. The message follows what Lines gives.
func Warn(rows []*Row, code, singular, many string) {
	if len(rows) == 0 {
		return
	}
	predicate := singular
	if len(rows) > 1 {
		predicate = many
	}
	first := rows[0]
	first.Owner.File.Faults.Add(fault.Fault{Place: first.At(""), Code: code, Message: Lines(rows) + " " + predicate, Warning: true, Hint: fault.Hint{AboutRow: true}})
}

// Lines names some rows in a message: "a linha 3", "as linhas 3, 4 e 9 a 12", or, in a PDF,
// "as linhas 3 e 4 da página 1 e 9 da página 2". After a dozen, it only counts the rest.
func Lines(rows []*Row) string {
	if len(rows) == 1 {
		return "a " + rows[0].Line()
	}
	const most = 12
	var pages, runs []string
	named, page := 0, 0
	for count := 0; named < len(rows) && count+len(runs) < most; {
		if next := rows[named].Place().Page; next != page && runs != nil {
			pages, count, runs = append(pages, phrase.List(runs, "e")+grid.OfPage(page)), count+len(runs), nil
		}
		length := runLength(rows[named:])
		page, runs = rows[named].Place().Page, append(runs, lineRun(rows[named].Place().Line, length)...)
		named += length
	}
	if page > 0 {
		runs = []string{phrase.List(runs, "e") + grid.OfPage(page)}
	}
	runs = slices.Concat(pages, runs)
	if named < len(rows) {
		runs = append(runs, "mais "+phrase.Count(len(rows)-named))
	}
	return "as linhas " + phrase.List(runs, "e")
}

// runLength counts the first rows that stand one right below the other.
func runLength(rows []*Row) int {
	first, n := rows[0].Place(), 1
	for n < len(rows) && rows[n].Place().Page == first.Page && rows[n].Place().Line == first.Line+n {
		n++
	}
	return n
}

// lineRun writes consecutive lines as "3", as "3" and "4", or as "9 a 12".
func lineRun(first, length int) []string {
	ends := []string{strconv.Itoa(first), strconv.Itoa(first + length - 1)}
	if length > 2 {
		return []string{strings.Join(ends, " a ")}
	}
	return ends[:length]
}
