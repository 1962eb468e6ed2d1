package layout

import (
	"slices"
	"strings"
)

// withPeriodsWhole settles the titles of a series that wrap after a figure or before one, which would pass for data.
func withPeriodsWhole(lines []*line) []*line {
	for i := 0; i+1 < len(lines); i++ {
		l, below := lines[i], lines[i+1]
		if l.gapTo(below) < 0.8*l.height() && joinYears(l, below) {
			lines = slices.Delete(lines, i+1, i+2)
			continue
		}
		for _, below := range lines[i+1 : min(i+4, len(lines))] {
			if l.gapTo(below) < 0.8*l.height() {
				markCountsOfMonths(l, below)
			}
		}
	}
	return lines
}

// joinYears puts with each month's name the year that stands under it, if a line has nothing but such years.
func joinYears(l, below *line) bool {
	if len(below.words) < 3 || slices.ContainsFunc(below.words, func(w token) bool { return w.kind != number || !yearPattern().MatchString(w.text) }) {
		return false
	}
	words := slices.Clone(l.words)
	for _, year := range below.words {
		i := slices.IndexFunc(words, func(w token) bool {
			return w.meets(year.span) && monthPattern().MatchString(strings.TrimSuffix(w.text, "/"))
		})
		if i < 0 {
			return false
		}
		words[i].text = strings.TrimSuffix(words[i].text, "/")
		words[i] = joined([]token{words[i], year}, " ", date)
	}
	l.words, l.bottom = slices.DeleteFunc(words, func(w token) bool { return w.text == "/" }), below.bottom
	return true
}

// markCountsOfMonths makes a text of the 12 that stands over MESES.
func markCountsOfMonths(l, below *line) {
	for i, w := range l.words {
		if w.kind == number && len(w.text) <= 2 && slices.ContainsFunc(below.words, func(o token) bool { return strings.EqualFold(o.text, "meses") && o.meets(w.span) }) {
			l.words[i].kind = text
		}
	}
}
