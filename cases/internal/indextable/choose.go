package indextable

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/series"
)

var unitScales = map[series.Unit]scale{series.Percent: asPercent, series.Factor: asFactor, series.Level: asLevel, series.Amount: asLevel, series.Multiplier: asMultiplier}

// choose returns the track that is the series, or why none is. Usual is the one that a plain table's heading gives, or nil.
func (l *layout) choose(usual *track) (*track, fault.List) {
	for _, t := range l.tracks {
		t.read()
	}
	tracks := filter(l.tracks, func(t *track) bool { return t.shape != inSummary })
	if l.want.ValueAt != "" {
		named := l.namedByUser(tracks)
		switch {
		case len(named) == 0:
			return l.refuse(tracks, fault.MissingColumn, "nenhuma coluna ou linha de valores é %s; a tabela traz %s; corrija o título ou a letra", typed.Quote(l.want.ValueAt), describeAll(tracks))
		case len(named) == 1:
			l.warnIfAccumulated(named[0])
			return named[0], nil
		}
		tracks = named
	}
	if len(tracks) == 0 {
		return l.refuse(l.tracks, fault.SeriesNotChosen, "a tabela só traz %s, e nenhum valor de um mês", describeAll(l.tracks))
	}
	if l.want.Unit == "" {
		return l.chooseWithoutUnit(tracks)
	}
	switch fit := l.fitting(tracks, l.want.Unit, usual); {
	case len(fit) == 1:
		return fit[0], nil
	case len(fit) > 1:
		return l.ask(fit)
	}
	return l.refuseUnit(tracks)
}

// namedByUser finds tracks by their whole name, their column's letter, or some of their words.
func (l *layout) namedByUser(tracks []*track) []*track {
	at := l.want.ValueAt
	for _, is := range []func(*track) bool{
		func(t *track) bool { return typed.Fold(t.name()) == typed.Fold(at) },
		func(t *track) bool {
			return slices.ContainsFunc(t.columns, func(c int) bool { return isLetterOf(at, c) })
		},
		func(t *track) bool { return typed.Fold(t.choice(l.tracks)) == typed.Fold(at) },
		func(t *track) bool {
			return table.Label(t.title) == table.Label(at) || table.Label(t.qualifier) == table.Label(at)
		},
		func(t *track) bool { return strings.Contains(typed.WholeWords(t.name()), typed.WholeWords(at)) },
	} {
		if found := filter(tracks, is); len(found) > 0 {
			return found
		}
	}
	return nil
}

// fitting rules out the tracks that cannot be a series in a unit, and then prefers the one that is plainly meant.
func (l *layout) fitting(tracks []*track, unit series.Unit, usual *track) []*track {
	if len(tracks) == 1 {
		return filter(tracks, func(t *track) bool { return hasLevels(unit) || !l.isAccumulated(t) })
	}
	fit := filter(tracks, func(t *track) bool { return l.mayBe(t, unit) })
	if len(fit) == 0 && usual != nil && !l.isAccumulated(usual) && l.proven(usual) == nil {
		return []*track{usual}
	}
	longest, someProven := 0, false
	for _, t := range fit {
		longest, someProven = max(longest, len(t.points)), someProven || l.proven(t) != nil
	}
	for _, prefer := range []func(*track) bool{
		func(t *track) bool { return t == usual && !l.printed && !l.want.NameFirst },
		func(t *track) bool { return len(t.points) > 3 || longest < 12 || t.shape == inRow }, // not a stray line among the notes
		func(t *track) bool { return l.want.Name != "" && table.Label(t.name()) == table.Label(l.want.Name) },
		func(t *track) bool { return !isCounter(t) },
		func(t *track) bool {
			return l.proven(t) != nil || !someProven || !genericTitle().MatchString(table.Label(t.name()))
		},
	} {
		if preferred := filter(fit, prefer); len(preferred) > 0 {
			fit = preferred
		}
	}
	return fit
}

// genericTitle is one that cannot be another index's name.
var genericTitle = typed.Pattern(`^(?:|%|\(%\)|varia[a-z0-9]*|indice|valor|percentual|peso(?:_mensal)?)$`)

// isCounter reports whether a track is a column of codes or of line numbers.
func isCounter(t *track) bool {
	cells := make([]table.Cell, len(t.points))
	for i, p := range t.points {
		cells[i] = p.cell
	}
	return t.shape == inColumn && t.role() == unstated && !table.HoldAmounts(t.title, cells)
}

// proven returns the scale in which the arithmetic shows a track to give each month's change, or nil.
func (l *layout) proven(t *track) *scale {
	for _, r := range l.relations() {
		switch {
		case !r.proves():
		case r.from.track == t:
			return &r.from.scale
		case r.to.track == t && r.window == 1:
			return &r.to.scale
		}
	}
	return nil
}

// isAccumulated reports whether a track's title or the arithmetic shows it to span several months.
// Raises that come once a year may well be titled so.
func (l *layout) isAccumulated(t *track) bool {
	if l.want.Daily {
		return !l.want.Yearly && t.role() == accumulated || accumulates().MatchString(typed.WholeWords(t.name()))
	}
	if l.isCaptionedAccumulated(t) {
		return true
	}
	if t.role() == accumulated {
		return t.isMonthly() || len(l.tracks) > 1 && accumulates().MatchString(typed.WholeWords(t.name()))
	}
	return l.proven(t) == nil && slices.ContainsFunc(l.relations(), func(r *relation) bool { return r.to.track == t && r.window != 1 && r.proves() })
}

// isCaptionedAccumulated reports whether the title over a track's table says so, and nothing in the table says otherwise.
func (l *layout) isCaptionedAccumulated(t *track) bool {
	caption := t.points[0].caption
	return captionsAccumulated(caption) && t.isMonthly() && t.role() != level && l.proven(t) == nil && !ofOneMonth().MatchString(typed.WholeWords(t.name())) &&
		!slices.ContainsFunc(l.tracks, func(other *track) bool {
			return other != t && other.points[0].caption == caption && roleOf(other.title) == accumulated
		})
}

// mayBe reports whether nothing shows a track to be in another unit.
func (l *layout) mayBe(t *track, unit series.Unit) bool {
	if l.isAccumulated(t) {
		return false
	}
	if proven := l.proven(t); proven != nil {
		return *proven == unitScales[unit]
	}
	switch role := t.role(); {
	case l.want.Yearly && typed.HasWord(t.name(), "dia", "diaria", "diario", "daily"):
		return false
	case unit == series.Percent:
		return role != level && role != factor && (role == change || !t.isLarge())
	case unit == series.Factor:
		return role != level && !t.percent && !strings.Contains(t.title, "%") && !t.isLarge() && t.isPositive()
	default:
		return role != change && !t.percent && t.isPositive()
	}
}

// isLarge reports whether every value is above any month's change but those of the worst inflation.
func (t *track) isLarge() bool {
	for _, value := range t.values {
		if value.IntPart() < 90 {
			return false
		}
	}
	return len(t.values) > 0
}

func (t *track) isPositive() bool {
	for _, value := range t.values {
		if !value.IsPositive() {
			return false
		}
	}
	return true
}

// chooseWithoutUnit asks for the unit only if it decides the track.
func (l *layout) chooseWithoutUnit(tracks []*track) (*track, fault.List) {
	var found []*track
	for _, unit := range []series.Unit{series.Percent, series.Factor, series.Level, series.Multiplier} {
		for _, t := range l.fitting(tracks, unit, nil) {
			if !slices.Contains(found, t) && !l.isAccumulated(t) {
				found = append(found, t)
			}
		}
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) == 0 || len(l.unitsOffered(tracks)) > 1:
		return l.refuseUnit(tracks)
	}
	return l.ask(found)
}

// unitsOffered words each unit that would decide the track, with that track.
func (l *layout) unitsOffered(tracks []*track) (offers []string) {
	var taken []*track
	for _, unit := range []series.Unit{series.Percent, series.Factor, series.Level, series.Multiplier} {
		fit := l.fitting(tracks, unit, nil)
		if len(fit) == 1 && l.want.HowToSetUnit != "" && unit != l.want.Unit && !slices.Contains(taken, fit[0]) && l.isPlainly(fit[0], unit) {
			taken = append(taken, fit[0])
			offers = append(offers, fmt.Sprintf(l.want.HowToSetUnit, unit)+" para "+fit[0].describe())
		}
	}
	return offers
}

// isPlainly reports whether a track's title or the arithmetic gives it a unit, so that it is safe to advise.
func (l *layout) isPlainly(t *track, unit series.Unit) bool {
	if proven := l.proven(t); proven != nil {
		return *proven == unitScales[unit]
	}
	return unit == series.Percent && t.role() == change || unit == series.Level && (t.role() == level && !typed.HasWord(t.title, "multiplicador", "fator") || t.role() == unstated && t.isLarge())
}

func (l *layout) refuseUnit(tracks []*track) (*track, fault.List) {
	offers := l.unitsOffered(tracks)
	switch {
	case l.want.Unit == "" && offers != nil:
		return l.refuse(tracks, fault.MissingUnit, "a coluna a ler depende da unidade da série; informe %s", phrase.List(offers, "ou"))
	case offers != nil:
		return l.refuse(tracks, fault.SeriesNotChosen, "a tabela não traz o valor de cada mês na unidade %s; informe %s", l.want.Unit, phrase.List(offers, "ou"))
	case slices.ContainsFunc(tracks, l.isCaptionedAccumulated):
		return l.refuse(tracks, fault.AccumulatedSeries, "o título da tabela, %s, fala em variação acumulada, que não serve como a de um só mês; use a tabela da variação mensal", typed.Quote(tracks[0].points[0].caption))
	case slices.ContainsFunc(tracks, l.isAccumulated):
		return l.refuse(tracks, fault.AccumulatedSeries, "a tabela traz %s, e o que acumula vários meses não serve como a variação de um só; use uma tabela com a variação de cada mês ou com o número-índice", describeAll(tracks))
	}
	return l.refuse(tracks, fault.SeriesNotChosen, "a tabela traz %s, e nada disso parece estar na unidade da série; confira a unidade", describeAll(tracks))
}

func (l *layout) ask(tracks []*track) (*track, fault.List) {
	advice := fmt.Sprintf(l.want.HowToChoose, tracks[0].choice(l.tracks))
	if l.printed {
		advice += ", ou informe as páginas da tabela"
	}
	return l.refuse(tracks, fault.SeriesNotChosen, "a tabela traz mais de uma série: %s; indique qual ler, como em %s", describeAll(tracks), advice)
}

// choice is a text that names the track alone among others.
func (t *track) choice(all []*track) string {
	namesakes := filter(all, func(other *track) bool { return typed.Fold(other.name()) == typed.Fold(t.name()) })
	switch {
	case t.name() != "" && len(namesakes) == 1 && !strings.ContainsAny(t.name(), `"\`):
		return `"` + t.name() + `"`
	case t.shape == inColumn && len(filter(all, func(other *track) bool { return slices.Contains(other.columns, t.columns[0]) })) == 1:
		return grid.Letters(t.columns[0])
	}
	return "linha " + grid.LineNumber(t.points[0].cell.Place())
}

func (l *layout) refuse(tracks []*track, code, format string, args ...any) (*track, fault.List) {
	place := fault.Place{File: l.sheet.File}
	if len(tracks) > 0 {
		place = l.sheet.Place(tracks[0].points[0].row, -1)
	}
	return nil, fault.List{grid.Fail(place, code, format, args...)}
}

func describeAll(tracks []*track) string {
	const most = 12
	var names []string
	for _, t := range tracks[:min(len(tracks), most)] {
		names = append(names, t.describe())
	}
	if len(tracks) > most {
		names = append(names, "mais "+phrase.Count(len(tracks)-most))
	}
	return phrase.List(names, "e")
}

// warnIfAccumulated doubts the user's own choice, which stands.
func (l *layout) warnIfAccumulated(t *track) {
	if !hasLevels(l.want.Unit) && l.isAccumulated(t) {
		l.doubted = append(l.doubted, grid.Warn(t.points[0].cell.Place(), fault.AccumulatedSeries, "%s foi lida como a variação de cada mês, como foi indicado, mas parece acumular vários meses; confira a escolha", t.describe()))
	}
}
