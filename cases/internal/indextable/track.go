package indextable

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// point is a figure with its month.
type point struct {
	month      calendar.Month
	day        calendar.Date // if the table gives days
	when, cell table.Cell
	row        *grid.Row
	column     int
	// label is the words of its row and caption those above its block. Either may tell series apart.
	label, caption string
}

func (p point) text() string { return p.row.At(p.column).Text }

// shape is how a track lies in the sheet.
type shape uint8

const (
	inColumn shape = iota
	inRow
	inGrid
	inSummary // beside or below a grid, with one figure for each year
)

// track is the figures under one title, through all the blocks. It may be the series.
type track struct {
	title     string
	qualifier string // the label or caption that tells it from others of its title
	shape     shape
	points    []point
	columns   []int

	values  map[calendar.Month]decimal.Decimal // see read
	percent bool                               // some value has the sign %
}

var ignoredInTitle = typed.Pattern(`(?:^|_)(?:varia[a-z0-9]*|%)(?:_|$)`)

// trackFor returns the track of a title, which other blocks may spell a little differently.
func (l *layout) trackFor(kind, title string, s shape) *track {
	exact := kind + "\n" + title
	if t := l.byTitle[exact]; t != nil {
		return t
	}
	key := kind + " " + table.Label(title)
	if bare := strings.Trim(ignoredInTitle().ReplaceAllString(table.Label(title), "_"), "_"); bare != "" && roleOf(bare) == roleOf(title) {
		key = kind + " " + bare
	}
	t := l.byTitle[key]
	if t == nil {
		t = &track{title: title, shape: s}
		l.tracks = append(l.tracks, t)
	}
	l.byTitle[key], l.byTitle[exact] = t, t
	return t
}

func (t *track) add(p point) {
	t.points = append(t.points, p)
	if t.shape == inColumn && !slices.Contains(t.columns, p.column) {
		t.columns = append(t.columns, p.column)
	}
}

// trackAt returns the one track in a column, or nil.
func (l *layout) trackAt(column int) *track {
	found := filter(l.tracks, func(t *track) bool { return slices.Contains(t.columns, column) })
	if len(found) != 1 {
		return nil
	}
	return found[0]
}

func filter[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(one T) bool { return !keep(one) })
}

// splitTracks drops the columns of words, and parts a track that has several values for its months, one for each region or index.
func (l *layout) splitTracks() {
	var tracks []*track
	for _, t := range l.tracks {
		figures := len(filter(t.points, func(p point) bool { return p.row.At(p.column).MayBeValue() && !hasWords(p.text()) }))
		if 2*figures < len(t.points) && t.shape == inColumn || figures == 0 {
			continue
		}
		parts := t.splitBy(func(p point) string { return p.label })
		if parts == nil {
			parts = t.splitBy(func(p point) string { return p.caption })
		}
		if parts == nil {
			parts = []*track{t}
		}
		tracks = append(tracks, parts...)
	}
	l.tracks = tracks
}

var word = typed.Pattern(`\pL{4}`)

func hasWords(text string) bool { return word().MatchString(text) }

// splitBy parts a track by a text of its points, if that explains its repeated months or tells figures of two kinds; otherwise it returns nil.
func (t *track) splitBy(text func(point) string) (parts []*track) {
	type period struct {
		month calendar.Month
		day   calendar.Date
	}
	first, clashes := map[period]string{}, 0
	for _, p := range t.points {
		if earlier, seen := first[period{p.month, p.day}]; !seen {
			first[period{p.month, p.day}] = text(p)
		} else if earlier != text(p) {
			clashes++
		}
	}
	if (clashes < 2 || 4*clashes < len(first)) && !t.changesKind(text) {
		return nil
	}
	byText := map[string]*track{}
	for _, p := range t.points {
		if byText[text(p)] == nil {
			byText[text(p)] = &track{title: t.title, qualifier: text(p), shape: t.shape}
			parts = append(parts, byText[text(p)])
		}
		byText[text(p)].add(p)
	}
	return parts
}

// changesKind reports whether a text of the points says that some are accumulated, and not all.
func (t *track) changesKind(text func(point) string) bool {
	last := text(t.points[0])
	first := captionsAccumulated(last)
	for _, p := range t.points {
		if text(p) != last && captionsAccumulated(text(p)) != first {
			return true
		}
		last = text(p)
	}
	return false
}

// name is what the user calls the track.
func (t *track) name() string { return typed.Tidy(t.qualifier + " " + t.title) }

// describe names the track in a message.
func (t *track) describe() string {
	switch name := t.name(); {
	case t.shape == inColumn && name == "":
		return grid.Letters(t.columns[0]) + " (sem título)"
	case t.shape == inColumn:
		return typed.Quote(name) + " (" + grid.Letters(t.columns[0]) + ")"
	case name == "" && t.shape == inGrid:
		return "a grade"
	case name == "":
		return "a linha " + grid.LineNumber(t.points[0].cell.Place())
	default:
		return typed.Quote(name)
	}
}

// read fills in the values that can be read, unless the track has several for a month, as one of days does.
func (t *track) read() {
	cells := make([]table.Cell, len(t.points))
	for i, p := range t.points {
		cells[i] = p.cell
	}
	table.Check(table.Level, cells)
	t.values = map[calendar.Month]decimal.Decimal{}
	days := map[calendar.Month]calendar.Date{}
	for i, p := range t.points {
		value, err := cells[i].Level()
		if err != nil {
			var percent bool
			value, percent, err = cells[i].Number()
			t.percent = t.percent || percent
		}
		if days[p.month] = cmp.Or(days[p.month], p.day); days[p.month] != p.day {
			clear(t.values)
			return
		}
		if err == nil {
			t.values[p.month] = value
		}
	}
}

// isMonthly reports whether most of the track's values follow one of the month before.
func (t *track) isMonthly() bool {
	following := 0
	for m := range t.values {
		if _, ok := t.values[m-1]; ok {
			following++
		}
	}
	return following > 0 && 2*following >= len(t.values)-1
}
