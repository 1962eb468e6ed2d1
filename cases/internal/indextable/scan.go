package indextable

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// scanReview checks the figures that were recognised in a picture. A series has few sums, so where
// there are none it looks for what breaks the run of the values.
type scanReview struct {
	*layout
	track     *track
	levels    bool // its values are index numbers
	confirmed map[calendar.Month]bool
	doubtful  []calendar.Month
	mended    []calendar.Month
}

// reviewScan mends and doubts the chosen track's figures, and returns its footing after that.
func (l *layout) reviewScan(t *track) footing {
	s := scanReview{layout: l, track: t}
	s.dropGiven()
	slices.SortStableFunc(t.points, func(a, b point) int { return cmp.Or(cmp.Compare(a.month, b.month), cmp.Compare(a.day, b.day)) })
	s.dropBlankEnds()
	guesses := s.guessIllFormed()
	s.levels = s.ofLevels()
	sums := l.check(t)
	s.mendBySums(sums)
	sums = l.check(t)
	s.confirm(sums)
	for i := range t.points {
		if t.points[i].row.Scanned {
			s.review(i, guesses[i], sums)
		}
	}
	s.report()
	return sums
}

// dropGiven leaves out the months that the user typed apart.
func (s *scanReview) dropGiven() {
	if len(filter(s.track.points, func(p point) bool { return !s.want.Given[p.month] })) == 0 {
		return
	}
	s.track.points = slices.DeleteFunc(s.track.points, func(p point) bool {
		if s.want.Given[p.month] {
			delete(s.track.values, p.month)
			s.reading.Aside = append(s.reading.Aside, reading.Note{Place: p.cell.Place(), Text: p.text(), Reason: "de um mês informado em valores"})
		}
		return s.want.Given[p.month]
	})
}

// dropBlankEnds leaves out the cells with no digit before the first value and after the last, which are what became of a grid's dashes.
func (s *scanReview) dropBlankEnds() {
	hasDigit := func(p point) bool { return !p.row.Scanned || strings.ContainsAny(p.text(), grid.Digits) }
	points := s.track.points
	first, last := slices.IndexFunc(points, hasDigit), len(points)-1
	if first < 0 {
		return
	}
	for !hasDigit(points[last]) {
		last--
	}
	for _, p := range slices.Concat(points[:first], points[last+1:]) {
		s.doubt(p, "não tem algarismos, e "+p.month.String()+" foi tido por mês sem valor")
	}
	s.track.points = points[first : last+1]
}

// placesOf counts the decimals of a well-formed figure, or returns -1.
func placesOf(text string) int32 {
	value, _, err := typed.Number(text)
	if err != nil {
		return -1
	}
	return -value.Exponent()
}

// usualPlaces returns the decimals that a point's neighbours have, above and below it.
func (s *scanReview) usualPlaces(i int) (usual []int32) {
	points := s.track.points
	for _, side := range [][]point{points[max(i-5, 0):i], points[i+1 : min(i+6, len(points))]} {
		counts := map[int32]int{}
		for _, p := range side {
			places := placesOf(p.text())
			if counts[places]++; places >= 0 && counts[places] == len(side)/2+1 && len(side) > 1 {
				usual = append(usual, places)
			}
		}
	}
	return usual
}

// guessIllFormed reads, with its neighbours' decimals, each figure that lacks them. It reports which ones it guessed.
func (s *scanReview) guessIllFormed() map[int]bool {
	guessed := map[int]bool{}
	for i, p := range s.track.points {
		usual := s.usualPlaces(i)
		if !p.row.Scanned || usual == nil || slices.Contains(usual, placesOf(p.text())) {
			continue
		}
		guessed[i] = true
		delete(s.track.values, p.month)
		if value, ok := misread.Number(p.text(), usual[0]); ok && p.day <= p.month.First() {
			s.track.values[p.month] = value
		}
	}
	return guessed
}

// mendBySums corrects a month's change where the index numbers leave it one value, which recognition may have misread.
func (s *scanReview) mendBySums(sums footing) {
	for _, r := range sums.relations {
		if r.to.track != s.track || r.window != 1 || r.to.scale != asPercent || !r.proves() {
			continue
		}
		for _, m := range r.differ {
			i := slices.IndexFunc(s.track.points, func(p point) bool { return p.month == m })
			ratio, _, _ := r.expected(m)
			places := slices.Max(append(s.usualPlaces(i), 2))
			low, high := ratio.low.Sub(one).Shift(2).Round(places), ratio.high.Sub(one).Shift(2).Round(places)
			// The months around it vouch for the two index numbers.
			if s.track.points[i].row.Scanned && low.Equal(high) && slices.Contains(r.agree, m-1) && slices.Contains(r.agree, m+1) && misread.OfNumber(s.track.points[i].text(), low, places).Likely() {
				s.mend(i, low, "é a variação de "+r.from.describe())
			}
		}
	}
}

func (s *scanReview) mend(i int, value decimal.Decimal, reason string) {
	p := &s.track.points[i]
	text := Digits(value)
	s.track.values[p.month], p.cell = value, table.WithText(p.cell, text)
	s.mended = append(s.mended, p.month)
	s.reading.Mended = append(s.reading.Mended, reading.Note{Place: p.cell.Place(), Text: p.text(), Reason: "lido como " + text + ", que " + reason})
}

// Digits writes a value with a decimal comma, and every digit that it was read with.
func Digits(value decimal.Decimal) string {
	return strings.Replace(value.StringFixed(max(-value.Exponent(), 0)), ".", ",", 1)
}

// confirm marks the months whose figures enter a sum that holds.
func (s *scanReview) confirm(sums footing) {
	s.confirmed = map[calendar.Month]bool{}
	for _, r := range sums.relations {
		for _, m := range r.agree {
			for _, entered := range r.monthsOf(s.track, m) {
				s.confirmed[entered] = true
			}
		}
	}
}

// monthsOf lists the months of one of the relation's tracks that enter its sum for a month.
func (r *relation) monthsOf(t *track, m calendar.Month) (months []calendar.Month) {
	if r.to.track == t {
		return []calendar.Month{m}
	}
	m += r.lag
	first := m - calendar.Month(r.window) + 1
	if r.window < 0 {
		first = calendar.NewMonth(m.Year(), 1)
	}
	if r.from.scale >= asLevel {
		return []calendar.Month{first - 1, m}
	}
	for ; first <= m; first++ {
		months = append(months, first)
	}
	return months
}

// review settles one figure: by the sums if it has any, and else by its neighbours.
func (s *scanReview) review(i int, guessed bool, sums footing) {
	p := s.track.points[i]
	value, read := s.track.values[p.month]
	contradicted := slices.ContainsFunc(sums.relations, func(r *relation) bool {
		return r.proves() && slices.ContainsFunc(r.differ, func(m calendar.Month) bool { return slices.Contains(r.monthsOf(s.track, m), p.month) })
	})
	switch {
	case slices.Contains(s.mended, p.month):
	case guessed && read && s.confirmed[p.month]:
		s.mend(i, value, "confere com as somas da tabela")
	case guessed && read && !contradicted && s.liesBetween(p.month):
		s.mend(i, value, "tem as casas decimais dos meses vizinhos e fica entre eles")
	case guessed:
		s.refuse(p, "não tem a forma dos valores vizinhos")
	case s.confirmed[p.month]:
	case contradicted:
		s.refuse(p, "não confere com as somas da tabela")
	case s.breaksRun(p.month):
		s.doubt(p, "destoa dos meses vizinhos")
	}
	if i > 0 && s.track.isMonthly() && !s.want.Given[p.month-1] {
		s.reviewGap(s.track.points[i-1].month, p)
	}
}

// reviewGap doubts the months that are missing before a point. A whole year of them is a year misread, which moves the values that are there.
func (s *scanReview) reviewGap(last calendar.Month, p point) {
	const year = 12
	switch missing := p.month - last - 1; {
	case missing >= year:
		s.reading.Doubts = append(s.reading.Doubts, reading.Note{Place: p.cell.Place(), Text: p.text(), Reason: "a série salta de " + last.String() + " para " + p.month.String()})
		s.faults = append(s.faults, grid.Fail(p.cell.Place(), fault.SeriesValueInDoubt,
			"na digitalização, a série salta de %s para %s: um ano foi mal reconhecido, ou faltam linhas; copie a tabela para uma planilha, confira-a e use-a no lugar do PDF", last, p.month))
	case missing > 0:
		s.doubt(p, "segue-se a um mês sem valor, que pode não ter sido reconhecido")
	}
}

// liesBetween reports whether an index number is between those of the months around it, give or take 1%.
func (s *scanReview) liesBetween(m calendar.Month) bool {
	before, after, value := s.track.values[m-1], s.track.values[m+1], s.track.values[m]
	slack := value.Shift(-2)
	return s.levels && before.IsPositive() && after.IsPositive() &&
		value.Add(slack).GreaterThan(decimal.Min(before, after)) && value.Sub(slack).LessThan(decimal.Max(before, after))
}

func (s *scanReview) ofLevels() bool {
	return s.want.Unit != "" && hasLevels(s.want.Unit) || s.want.Unit == "" && (s.track.role() == level || s.track.isLarge() || s.mostlyRises())
}

// mostlyRises reports whether the values grow nearly every month, as index numbers do and their changes do not.
func (s *scanReview) mostlyRises() bool {
	rises := 0
	for m, value := range s.track.values {
		if before, ok := s.track.values[m-1]; ok && value.GreaterThan(before) {
			rises++
		}
	}
	return rises >= 12 && 5*rises >= 4*len(s.track.values)
}

// step is how much a month differs from the one before: as a ratio less one between index numbers, and otherwise as a difference.
func (s *scanReview) step(m calendar.Month) (decimal.Decimal, bool) {
	now, known := s.track.values[m]
	before, knownBefore := s.track.values[m-1]
	if !known || !knownBefore || s.levels && !before.IsPositive() {
		return decimal.Zero, false
	}
	if s.levels {
		return now.DivRound(before, workingPlaces).Sub(one), true
	}
	return now.Sub(before), true
}

// breaksRun reports whether a value leaps from the month before and back in the next, by far more than the months around it move.
func (s *scanReview) breaksRun(m calendar.Month) bool {
	var around []decimal.Decimal
	for other := m - 6; other <= m+7; other++ {
		if step, ok := s.step(other); ok && other != m && other != m+1 {
			around = append(around, step.Abs())
		}
	}
	if len(around) < 3 {
		return false
	}
	slices.SortFunc(around, decimal.Decimal.Cmp)
	usual := around[len(around)*3/4]
	in, hasIn := s.step(m)
	out, hasOut := s.step(m + 1)
	if hasIn && hasOut {
		limit := usual.Mul(decimal.New(3, 0))
		if s.levels {
			limit = usual.Mul(decimal.New(15, -1)) // an index number seldom turns back
		}
		sharpest := !s.bend(m).LessThan(decimal.Max(s.bend(m-1), s.bend(m+1)))
		return sharpest && in.Sign()*out.Sign() < 0 && decimal.Max(in.Abs(), out.Abs()).GreaterThan(limit) && decimal.Min(in.Abs(), out.Abs()).GreaterThan(limit.Mul(half))
	}
	return in.Add(out).Abs().GreaterThan(usual.Mul(decimal.New(3, 0)))
}

// bend is how much the run turns at a month. A wrong value also bends it at both neighbours, by half as much.
func (s *scanReview) bend(m calendar.Month) decimal.Decimal {
	in, _ := s.step(m)
	out, _ := s.step(m + 1)
	return in.Sub(out).Abs()
}

func (s *scanReview) doubt(p point, reason string) {
	s.doubtful = append(s.doubtful, p.month)
	s.reading.Doubts = append(s.reading.Doubts, reading.Note{Place: p.cell.Place(), Text: p.text(), Reason: reason})
}

func (s *scanReview) refuse(p point, reason string) {
	s.reading.Doubts = append(s.reading.Doubts, reading.Note{Place: p.cell.Place(), Text: p.text(), Reason: reason})
	s.faults = append(s.faults, grid.Fail(p.cell.Place(), fault.SeriesValueInDoubt, "o valor de %s foi reconhecido como %s e %s; confira-o na imagem e %s",
		p.month, typed.Quote(p.text()), reason, s.want.HowToMend))
}

func (s *scanReview) report() {
	place := s.sheet.Place(s.track.points[0].row, -1)
	for _, note := range s.mendedMonths {
		if i := slices.IndexFunc(s.track.points, func(p point) bool { return p.row.Page == note.Place.Page && p.row.Line == note.Place.Line }); i >= 0 {
			s.reading.Mended, s.mended = append(s.reading.Mended, note), append(s.mended, s.track.points[i].month)
		}
	}
	if s.mended != nil {
		slices.Sort(s.mended)
		s.faults = append(s.faults, grid.Warn(s.reading.Mended[0].Place, fault.SeriesValueMended, "o reconhecimento da imagem foi corrigido em %s; confira na imagem", listMonths(slices.Compact(s.mended))))
	}
	if s.doubtful != nil {
		s.faults = append(s.faults, grid.Warn(s.reading.Doubts[0].Place, fault.SeriesValueInDoubt, "a sequência da série se quebra em %s, e o valor foi lido como reconhecido; confira-o na imagem e, se estiver errado, %s", listMonths(slices.Compact(s.doubtful)), s.want.HowToMend))
	}
	text := "as somas só conferem os valores da digitalização até o arredondamento, e um último algarismo trocado pode passar despercebido"
	if unchecked := len(filter(s.track.points, func(p point) bool { return p.row.Scanned && !s.confirmed[p.month] })); unchecked > 0 {
		text = "nenhuma soma confere " + phrase.Plural(unchecked, "valor", "valores") + " da digitalização, e um algarismo trocado pode passar despercebido"
	}
	s.reading.Remarks = append(s.reading.Remarks, phrase.Sentence(text))
	s.faults = append(s.faults, grid.Warn(place, fault.ScannedSeries, "%s; compare a série com a imagem", text))
}
