package indices

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"laudo/cases/indices/internal/sgs"
	"laudo/cases/indices/internal/store"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// batch is the values that one update or import brings to one series.
type batch struct {
	entry
	values   map[store.Period]decimal.Decimal
	notes    []string      // what was left out, and why
	lastRow  calendar.Date // of those that came, even if left out
	unproven bool          // nothing but the user's word says they are this series'
}

func (b batch) hasValues() bool { return len(b.values) > 0 }

// dayInBrasilia is the day by the Banco Central's clock: a month is not over
// just because it is over in the user's time zone.
func dayInBrasilia(t time.Time) calendar.Date {
	year, month, day := t.In(time.FixedZone("", -3*60*60)).Date()
	return calendar.NewDate(year, int(month), day)
}

// newBatch picks from rows, obtained on the given day, the values of e.
func newBatch(e entry, rows []sgs.Row, obtained calendar.Date) (batch, error) {
	if e.Kind == Other && e.Unit == series.Percent && !e.daily {
		e.daily = slices.ContainsFunc(rows, func(r sgs.Row) bool { return r.Start.Day() != 1 && r.End != 0 })
	}
	b := batch{entry: e, values: map[store.Period]decimal.Decimal{}}
	byDay := e.daily || e.Code == codeTR
	ambiguous := map[store.Period]bool{}
	for _, r := range b.admit(rows, obtained) {
		p := store.Period{Start: r.Start}
		if byDay && !coversMonth(r) {
			p.End = r.End
		}
		if !byDay && r.Start.Day() != 1 {
			return b, faultf(fault.SeriesNotMonthly, "%s: há um valor para %s, e só servem séries mensais, datadas do dia 1º, ou percentuais por aniversário, como a TR. Escolha no SGS a série mensal correspondente", e.Name, r.Start)
		}
		if !e.daily && p != (store.Period{Start: r.Start.Month().First()}) {
			continue
		}
		if err := e.checkValue(r); err != nil {
			return b, err
		}
		if other, ok := b.values[p]; ok && !other.Equal(r.Value) {
			if !byDay {
				return b, faultf(fault.TwoValuesForMonth, "%s: há dois valores para %s, %s e %s. Obtenha a série de novo", e.Name, r.Start.Month(), Figure(other), Figure(r.Value))
			}
			ambiguous[p] = true
		}
		b.values[p] = r.Value
	}
	b.drop(ambiguous)
	return b, nil
}

// coversMonth reports whether a row runs to its next anniversary, which is the
// 1st that follows when the next month lacks the day. After a short month the
// TR has further rows from day 1, to the 29th, 30th or 31st; those do not.
func coversMonth(r sgs.Row) bool {
	next := r.Start.AddMonths(1)
	return r.End == 0 || r.End == next || next.Day() != r.Start.Day() && r.End == next+1
}

// admit leaves out, with a note, what is not yet a fact (future months, which
// the minimum wage has, and the unfinished month of a rate that accrues day by
// day) and what comes before the series' first month.
func (b *batch) admit(rows []sgs.Row, obtained calendar.Date) []sgs.Row {
	var kept []sgs.Row
	for _, r := range rows {
		b.lastRow = max(b.lastRow, r.Start)
		var note string
		switch m := r.Start.Month(); {
		case r.Start > obtained:
			note = fmt.Sprintf("os valores com data posterior a %s ficaram de fora", obtained)
		case b.accrues && !b.daily && m == obtained.Month():
			note = fmt.Sprintf("%s ficou de fora, pois o mês não tinha terminado em %s", m, obtained)
		case m < b.since:
			note = fmt.Sprintf("os valores anteriores a %s ficaram de fora, pois o programa só usa a série desde esse mês", b.since)
		default:
			kept = append(kept, r)
			continue
		}
		if !slices.Contains(b.notes, note) {
			b.notes = append(b.notes, note)
		}
	}
	return kept
}

// checkValue refuses a value that would make a factor zero or negative.
func (e entry) checkValue(r sgs.Row) error {
	floor := decimal.Zero
	if e.Unit == series.Percent {
		floor = decimal.NewFromInt(-100)
	}
	if r.Value.GreaterThan(floor) {
		return nil
	}
	return faultf(fault.ImpossibleIndexValue, "%s: o valor de %s é %s, e na unidade %s espera-se um maior que %s. Confira a série e a unidade",
		e.Name, e.label(store.Period{Start: r.Start}), Figure(r.Value), e.Unit, floor)
}

// drop leaves out the days that have two values and nothing to choose by.
func (b *batch) drop(ambiguous map[store.Period]bool) {
	var labels []string
	for _, p := range slices.SortedFunc(maps.Keys(ambiguous), store.Period.Compare) {
		delete(b.values, p)
		labels = append(labels, b.label(p))
	}
	if len(labels) > 0 {
		b.notes = append(b.notes, "ficou de fora o que tem dois valores sem data final que os distinga ("+some(labels)+"); o JSON do serviço traz essa data")
	}
}

// label writes a period as the user knows it.
func (e entry) label(p store.Period) string {
	switch {
	case p.End != 0:
		return p.Start.String() + " a " + p.End.String()
	case e.daily:
		return p.Start.String()
	}
	return p.Start.Month().String()
}
