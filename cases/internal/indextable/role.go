package indextable

import (
	"strconv"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// role is what a title says of its figures.
type role uint8

const (
	unstated    role = iota
	change           // the month's, as a percentage
	factor           // the month's, or a multiplier
	level            // an index number or an amount
	accumulated      // the change of several months
)

// These match a title's words, each between spaces.
var (
	ofSeveralMonths = typed.Pattern(` (?:(\d+|tres|seis|doze|three|six|twelve) ?(?:m|meses|months?)|(?:no|do|ao) ano|a a|aa|anual|anualizada|annual|yearly|ytd|yoy|year to date|trimestral|trimestre|semestral|semestre|meses) `)
	accumulates     = typed.Pattern(` (?:acum[a-z]*|accum[a-z]*|cumulative) `)
	ofOneMonth      = typed.Pattern(` (?:(?:no|do|ao) mes|mensal|monthly|mom|a m|1 ?(?:mes|month)) `)
	ofLevel         = typed.Pattern(` (?:(?:numero|no|n|num) indice|index(?: number)?|100|salario|remuneracao|multiplicador) `)
	ofChange        = typed.Pattern(` (?:varia[a-z0-9]*|var|percentual|reajuste|aumento|taxa|change|rate|percent) `)
	ofFactor        = typed.Pattern(` (?:fator|fatores|coeficiente|factor) `)
)

func roleOf(title string) role {
	if title == "" {
		return unstated
	}
	words, percent := typed.WholeWords(title[:min(len(title), grid.LongestLabel)]), strings.Contains(title, "%")
	monthly, changes := ofOneMonth().MatchString(words), percent || ofChange().MatchString(words)
	switch {
	case monthsIn(words) > 1 || !monthly && ofSeveralMonths().MatchString(words):
		return accumulated
	case !monthly && accumulates().MatchString(words):
		if !changes && (ofFactor().MatchString(words) || strings.Contains(words, " indice ") || ofLevel().MatchString(words)) {
			return level
		}
		return accumulated
	case ofFactor().MatchString(words) && !percent:
		return factor
	case ofLevel().MatchString(words) && (!changes || strings.Contains(words, " 100 ")):
		return level
	case changes || strings.TrimSpace(words) == "no mes" || strings.TrimSpace(words) == "mensal":
		return change
	}
	return unstated
}

var countInWords = map[string]int{"tres": 3, "three": 3, "seis": 6, "six": 6, "doze": 12, "twelve": 12}

// monthsIn returns how many months some words speak of, as in "12 meses", or 0.
func monthsIn(words string) int {
	for _, m := range ofSeveralMonths().FindAllStringSubmatch(strings.ReplaceAll(words, " anual ", " "), -1) {
		if n, err := strconv.Atoi(m[1]); err == nil {
			return n
		} else if m[1] != "" {
			return countInWords[m[1]]
		}
	}
	return 0
}

// role is that of the track's title, or else that of the text that tells it apart.
func (t *track) role() role {
	own, qualified := roleOf(t.title), roleOf(t.qualifier)
	switch {
	case t.shape == inSummary || own == accumulated || qualified == accumulated:
		return accumulated
	case own == unstated && t.percent:
		return change
	case own == unstated:
		return qualified
	}
	return own
}

var accumulatedCaption = typed.Pattern(` (?:variacao acumulada|variacoes acumuladas|acumulad[oa]s? (?:em|no|nos) (?:ano|\d+|doze|ultimos)|(?:em|ultimos) (?:12|doze) meses) `)

// captionsAccumulated reports whether a table's title says that all of it spans several months.
func captionsAccumulated(caption string) bool {
	words := typed.WholeWords(caption[:min(len(caption), grid.LongestLabel)])
	return accumulatedCaption().MatchString(words) && !ofOneMonth().MatchString(words) && !strings.Contains(words, " mensais ")
}
