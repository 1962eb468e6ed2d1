package layout

import "slices"

// markBoxes turns into notes the labels and amounts that stand under a table of dated rows and are none of them,
// such as a summary of the account, or the charges of a card's bill.
func (s *stacker) markBoxes(rows []row) {
	dates := slices.IndexFunc(s.columns, func(c column) bool { return c.kind == date })
	if dates < 0 {
		return
	}
	keyed := func(r row) bool { return !r.note && (s.hasDate(r.band) || s.hasKey(r.band)) }
	proper := make([]bool, len(s.columns)) // the column has a title, or a part of a dated row
	for i, c := range s.columns {
		proper[i] = c.title != nil || slices.ContainsFunc(rows, func(r row) bool { return keyed(r) && s.parts(r.band, i) != nil })
	}
	for start := 0; start < len(rows); start++ {
		end := start
		for end < len(rows) && !rows[end].note && !keyed(rows[end]) {
			end++
		}
		if end == start {
			continue
		}
		underTitle := start > 0 && rows[start-1].note && rows[start-1].lines[0].page == rows[start].lines[0].page && (end == len(rows) || !keyed(rows[end]) || !s.isWithinReach(rows[end].start-1))
		for i := start; i < end; i++ {
			first := rows[i].lines[0].words[0]
			overDates := first.kind == text && first.left < s.columns[dates].centre() && s.columns[0].kind != text
			rows[i].note = underTitle && overDates || !s.hasAmountIn(rows[i].band, proper)
		}
		start = end - 1
	}
}

func (s *stacker) hasAmountIn(b band, columns []bool) bool {
	for i, is := range columns {
		if is && slices.ContainsFunc(s.parts(b, i), func(part string) bool { return s.columns[i].kind == amount && hasDigit(part) || isAmount(part) }) {
			return true
		}
	}
	return false
}
