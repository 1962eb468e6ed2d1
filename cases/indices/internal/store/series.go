package store

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

// Series is what the store holds of one series.
type Series struct {
	Title  string // only for a code that the catalogue lacks
	Unit   string
	Daily  bool
	Values map[Interval]Value
}

// Interval is the time a value covers: the month that begins on Start. End is
// set only for the shorter intervals that the TR also has, from day 1 to a day
// 29, 30 or 31 that the month before lacked.
type Interval struct{ Start, End calendar.Date }

// Compare orders intervals by their start, then their end.
func (p Interval) Compare(q Interval) int {
	return cmp.Or(cmp.Compare(p.Start, q.Start), cmp.Compare(p.End, q.End))
}

// Value is a figure and where it came from.
type Value struct {
	Number decimal.Decimal
	Origin Origin
}

// Origin is one update or import.
type Origin struct {
	Date calendar.Date
	File string // base name of the imported file; empty if fetched
	Host string // where it was fetched, if not from the Banco Central
}

// Compare orders origins by date.
func (o Origin) Compare(p Origin) int {
	return cmp.Or(cmp.Compare(o.Date, p.Date), cmp.Compare(o.File, p.File), cmp.Compare(o.Host, p.Host))
}

type seriesJSON struct {
	Title   string       `json:"titulo,omitempty"`
	Unit    string       `json:"unidade"`
	Daily   bool         `json:"diaria,omitempty"`
	Origins []originJSON `json:"lotes"`
}

// originJSON holds the values of one origin, keyed 2024-10-01 or, for a short
// interval, 2024-10-01/2024-10-31.
type originJSON struct {
	Date   string            `json:"em"`
	File   string            `json:"arquivo,omitempty"`
	Host   string            `json:"endereco,omitempty"`
	Values map[string]string `json:"valores"`
}

func encode(s Series) (json.RawMessage, error) {
	byOrigin := map[Origin]map[string]string{}
	for p, v := range s.Values {
		if byOrigin[v.Origin] == nil {
			byOrigin[v.Origin] = map[string]string{}
		}
		key := p.Start.ISO()
		if p.End != 0 {
			key += "/" + p.End.ISO()
		}
		byOrigin[v.Origin][key] = v.Number.StringFixed(max(0, -v.Number.Exponent()))
	}
	out := seriesJSON{Title: s.Title, Unit: s.Unit, Daily: s.Daily}
	for _, o := range slices.SortedFunc(maps.Keys(byOrigin), Origin.Compare) {
		out.Origins = append(out.Origins, originJSON{o.Date.ISO(), o.File, o.Host, byOrigin[o]})
	}
	return json.Marshal(out)
}

func decode(raw json.RawMessage) (Series, error) {
	var in seriesJSON
	if err := json.Unmarshal(raw, &in); err != nil {
		return Series{}, err
	}
	s := Series{Title: in.Title, Unit: in.Unit, Daily: in.Daily, Values: map[Interval]Value{}}
	for _, b := range in.Origins {
		date, err := isoDate(b.Date)
		if err != nil {
			return Series{}, err
		}
		for key, text := range b.Values {
			p, intervalErr := isoInterval(key)
			number, numberErr := decimal.NewFromString(text)
			if err := errors.Join(intervalErr, numberErr); err != nil {
				return Series{}, err
			}
			s.Values[p] = Value{number, Origin{date, b.File, b.Host}}
		}
	}
	return s, nil
}

func isoInterval(key string) (p Interval, err error) {
	start, end, short := strings.Cut(key, "/")
	p.Start, err = isoDate(start)
	if err == nil && short {
		p.End, err = isoDate(end)
	}
	return p, err
}

func isoDate(s string) (calendar.Date, error) {
	t, err := time.Parse(time.DateOnly, s)
	return calendar.NewDate(t.Year(), int(t.Month()), t.Day()), err
}
