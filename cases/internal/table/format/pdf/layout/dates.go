package layout

// joinDates gives a line that has a date and no amount to the row whose first or second date it is.
func (s *stacker) joinDates() {
	groups := s.groups()
	onlyDate := func(b band) bool { return s.has(b, date, hasDigit) && !s.hasAmount(b) && !s.hasKey(b) }
	followers, dated := 0, 0
	for i, b := range groups {
		if s.hasAmount(b) && s.hasDate(b) {
			dated++
			followers += int(oneIf(i+1 < len(groups) && onlyDate(groups[i+1])))
		}
	}
	habit := followers >= 2 && 10*followers >= 6*dated
	for i, b := range groups {
		if !onlyDate(b) {
			continue
		}
		if i > 0 && s.hasDate(groups[i-1]) && s.hasAmount(groups[i-1]) && s.isWithinReach(b.start-1) && (habit || s.isLesserDate(groups[i-1], b)) && s.join(b.start-1) {
			continue
		}
		if i+1 < len(groups) && s.hasAmount(groups[i+1]) && s.isWithinReach(b.end-1) && s.isLesserDate(b, groups[i+1]) && s.join(b.end-1) {
			continue
		}
		end := i + 1
		for end < len(groups) && end < i+5 && !s.isRow(groups[end]) && s.isWithinReach(groups[end].start-1) {
			end++
		}
		if end < len(groups) && s.hasAmount(groups[end]) && !s.hasDate(groups[end]) && !s.hasKey(groups[end]) && s.isWithinReach(groups[end].start-1) {
			for _, next := range groups[i+1 : end+1] {
				s.join(next.start - 1)
			}
		}
	}
}

// isLesserDate reports whether the lower group has only a time, or a date that is written otherwise than the one above it.
func (s *stacker) isLesserDate(above, below band) bool {
	for i, c := range s.columns {
		if x, y := s.parts(above, i), s.parts(below, i); c.kind == date && y != nil {
			return timePattern().MatchString(y[0]) || len(x) == 1 && isDate(x[0]) && len(x[0]) != len(y[0]) && (len(y[0]) <= 5 || hasTime(y[0]) && !hasTime(x[0]))
		}
	}
	return false
}
