package layout

import "slices"

// markDatesInTexts makes a text of the date with which a wrapped description goes on: it opens
// a line that has no amount of its own, just where the descriptions of the dated rows start.
func markDatesInTexts(lines []*line) {
	const enough = 40 // rows to compare with
	hasSum := func(l *line) bool {
		return slices.ContainsFunc(l.words, func(w token) bool { return w.kind == amount && !w.clings })
	}
	var rows []*line
	for _, l := range lines {
		if len(rows) < enough && len(l.words) > 2 && l.words[0].kind == date && hasSum(l) {
			rows = append(rows, l)
		}
	}
	for _, l := range lines {
		first := &l.words[0]
		if first.kind != date || hasSum(l) {
			continue
		}
		texts, dates := 0, false
		for _, r := range rows {
			texts += int(oneIf(slices.ContainsFunc(r.words, func(w token) bool { return w.kind == text && near(w.left, first.left, l.slack()) })))
			dates = dates || r.words[0].meets(first.span) || slices.ContainsFunc(r.words, func(w token) bool { return w.kind == date && !w.clings && w.meets(first.span) })
		}
		if !dates && 2*texts > len(rows) {
			first.kind = text
		}
	}
}
