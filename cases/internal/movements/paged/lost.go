// Package paged deals with what a PDF's pages do to a table: a page that is lost, and an instalment printed on two lines.
package paged

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// keyed is a row with its day or its number.
type keyed struct {
	*rows.Row
	key int
}

// NoteLost warns where a table's instalments skip, from one page to another, far more than they ever do within one.
// The table then does not foot, whatever its rows' own sums say.
func NoteLost(all []*rows.Row) {
	const leastSteps = 3
	list, dated := inSequence(all)
	widest, steps := 0, 0
	for i := 1; i < len(list); i++ {
		if list[i].Place().Page == list[i-1].Place().Page {
			widest, steps = max(widest, list[i].key-list[i-1].key), steps+1
		}
	}
	for i := 1; i < len(list) && steps >= leastSteps && widest > 0; i++ {
		before, after := list[i-1], list[i]
		if 4*(after.key-before.key) <= 7*widest {
			continue
		}
		skip := "da parcela " + strconv.Itoa(before.key) + " para a " + strconv.Itoa(after.key)
		if dated {
			skip = "de " + calendar.Date(before.key).String() + " para " + calendar.Date(after.key).String()
		}
		text := fmt.Sprintf("entre as páginas %d e %d, a tabela salta %s", before.Place().Page, after.Place().Page, skip)
		after.Warn("", fault.LostPage, "%s, e nada foi lido desse intervalo; veja se falta uma página no arquivo ou em paginas", text)
		account := after.Owner.Reading()
		account.Footing, account.FootingText = reading.DoesNotFoot, strings.TrimSuffix(text+"; "+account.FootingText, "; ")
	}
}

// inSequence sorts a PDF's rows by the first of the due date, the number and the day of payment that most of them have.
func inSequence(all []*rows.Row) (list []keyed, dated bool) {
	if len(all) == 0 || all[0].Place().Page == all[len(all)-1].Place().Page {
		return nil, false
	}
	for _, column := range []string{"vencimento", "parcela", "data"} {
		list, dated = nil, column != "parcela"
		for _, r := range all {
			if day, err := r.Cell(column).Date(); dated && err == nil {
				list = append(list, keyed{r, int(day)})
			} else if n, err := r.Cell(column).Integer(); !dated && err == nil {
				list = append(list, keyed{r, n})
			}
		}
		if 2*len(list) > len(all) {
			slices.SortStableFunc(list, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
			return list, dated
		}
	}
	return nil, false
}
